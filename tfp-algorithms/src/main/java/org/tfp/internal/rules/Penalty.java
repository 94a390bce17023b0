package org.tfp.internal.rules;

import java.util.stream.Stream;

/** What some rules, requests and seats cost one team of a partition. */
final class Penalty {
    // How far the rules and the requests are from being kept, and how many are not.
    double rules;
    double requests;
    int broken;
    int breaches;

    int moves;

    static Penalty[] many(int count) {
        return Stream.generate(Penalty::new).limit(count).toArray(Penalty[]::new);
    }

    void clear() {
        moves = 0;
        rules = 0;
        requests = 0;
        broken = 0;
        breaches = 0;
    }

    void add(Penalty other, int sign) {
        broken += sign * other.broken;
        breaches += sign * other.breaches;
        moves += sign * other.moves;
        rules += sign * other.rules;
        requests += sign * other.requests;
    }

    /** What a person costs in this team whoever else is there: for being away from home, and for its place. */
    void addSeat(Partition partition, int person, int team, int sign) {
        if (partition.homeOf.length > 0 && partition.homeOf[person] != team) {
            moves += sign * partition.awayCost[person];
        }
        PlaceSlots seating = partition.seating;
        if (!seating.isEmpty()) {
            int barred = seating.isBarred(person, seating.placeOf[team]) ? sign : 0;
            int outside = seating.isOutside(person, seating.placeOf[team]) ? sign : 0;
            rules += barred;
            broken += barred;
            requests += outside;
            breaches += outside;
        }
    }

    double cost(Violations.Weights weights) {
        return weights.rule * rules + weights.breach * requests + weights.move * moves;
    }
}
