package org.tfp.internal.scaled;

import java.util.Optional;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;

/**
 * Sparse scores as a graph. A rater's commonest score is their base, and only departures from it are listed, so a
 * person's utility is {@link #baseUtility} plus their departures for their teammates. Arrays must not be changed.
 */
public final class Network {
    private static final int MOST_DEPARTURES_PER_PERSON = 20;
    private static final double MOST_DENSITY = 0.3;

    /** By person: everyone for whom, or from whom, they have a departure. */
    public final int[][] neighbours;

    /** Beside each neighbour: the person's departure for them, and theirs for the person. */
    public final int[][] given;

    public final int[][] received;

    /** By person: the neighbours for whom, or from whom, they have a departure above 0. */
    public final int[][] links;

    private final ScaledInstance scaled;
    private final int[] bases;

    private Network(ScaledInstance scaled, int[] bases) {
        this.scaled = scaled;
        this.bases = bases;
        neighbours = new int[bases.length][];
        given = new int[bases.length][];
        received = new int[bases.length][];
        links = new int[bases.length][];
        IntList[] linked = IntList.lists(bases.length);
        for (int person = 0; person < bases.length && scaled.hasScores(); person++) {
            int[] scores = scaled.scores().row(person);
            for (int other = 0; other < bases.length; other++) {
                if (scores[other] != bases[person] && other != person) {
                    linked[person].add(other);
                    linked[other].add(person);
                }
            }
        }
        for (int each = 0; each < bases.length; each++) {
            int person = each;
            neighbours[person] =
                    IntStream.of(linked[person].toArray()).sorted().distinct().toArray();
            given[person] = IntStream.of(neighbours[person])
                    .map(other -> departure(person, other))
                    .toArray();
            received[person] = IntStream.of(neighbours[person])
                    .map(other -> departure(other, person))
                    .toArray();
            links[person] = IntStream.of(neighbours[person])
                    .filter(other -> departure(person, other) > 0 || departure(other, person) > 0)
                    .toArray();
        }
    }

    /** Absent if the scores are not sparse. */
    static Optional<Network> of(ScaledInstance scaled) {
        int people = scaled.people();
        return of(scaled, (long) (people * Math.min(MOST_DEPARTURES_PER_PERSON, MOST_DENSITY * people)));
    }

    /** Absent if there are more departures than this. */
    public static Optional<Network> of(ScaledInstance scaled, long mostDepartures) {
        int[] bases = new int[scaled.people()];
        long departures = 0;
        for (int person = 0; person < bases.length && departures <= mostDepartures && scaled.hasScores(); person++) {
            int[] scores = scaled.scores().row(person);
            bases[person] = majority(scores, bases.length, person);
            for (int other = 0; other < bases.length; other++) {
                departures += other != person && scores[other] != bases[person] ? 1 : 0;
            }
        }
        return departures <= mostDepartures ? Optional.of(new Network(scaled, bases)) : Optional.empty();
    }

    /** How far a rater's score for another person is from their base. */
    public int departure(int rater, int rated) {
        return scaled.score(rater, rated) - bases[rater];
    }

    int[] pairScores(int person) {
        int[] pairs = new int[bases.length];
        for (int other = 0; other < pairs.length; other++) {
            pairs[other] = bases[person] + bases[other];
        }
        pairs[person] = 0;
        for (int index = 0; index < neighbours[person].length; index++) {
            pairs[neighbours[person][index]] += given[person][index] + received[person][index];
        }
        return pairs;
    }

    /** A person's utility among strangers in a team of this size. */
    public int baseUtility(int person, int size) {
        return (size - 1) * bases[person] + scaled.emptyWorth(person, size);
    }

    /** The score given to most of the others, if there is one, by the Boyer-Moore vote; else the lowest. */
    private static int majority(int[] scores, int people, int self) {
        int leader = 0;
        int lead = 0;
        int lowest = Integer.MAX_VALUE;
        for (int other = 0; other < people; other++) {
            if (other != self) {
                leader = lead == 0 ? scores[other] : leader;
                lead += scores[other] == leader ? 1 : -1;
                lowest = Math.min(lowest, scores[other]);
            }
        }
        int votes = 0;
        for (int other = 0; other < people; other++) {
            votes += other != self && scores[other] == leader ? 1 : 0;
        }
        return 2 * votes > people - 1 ? leader : people > 1 ? lowest : 0;
    }

    /** Whether a person's utility among strangers depends on the size of the team. */
    public boolean mindsSize(int person) {
        int[] sizes = scaled.padding().sizes();
        return baseUtility(person, sizes[0]) != baseUtility(person, sizes[sizes.length - 1]);
    }
}
