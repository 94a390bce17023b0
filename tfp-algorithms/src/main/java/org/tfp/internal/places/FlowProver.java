package org.tfp.internal.places;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tfp.internal.rules.PlaceSlots;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Judge;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.schedule.Features;
import org.tfp.internal.schedule.Outlook;
import org.tfp.internal.schedule.Prover;
import org.tfp.internal.schedule.Turn;

/**
 * Bounds the breaches and the total by the best allocation that keeps the seats and the bars, and nothing else. Where
 * nobody has scores for teammates and no other rule binds, that allocation is the answer. Else it may be near one, once the
 * places with too few people are closed.
 */
public final class FlowProver implements Prover {
    private final Run run;
    private final ScaledInstance scaled;
    private final PlaceSlots places;

    public FlowProver(Run run) {
        this.run = run;
        scaled = run.scaled();
        places = scaled.places();
    }

    @Override
    public boolean takes(Features features) {
        return features.hasPlaces();
    }

    @Override
    public void work(Turn turn) {
        turn.expect(Outlook.BRIGHT);
        Transportation flow = new Transportation(
                costs(),
                IntStream.range(0, places.places())
                        .map(place -> places.mostTeams(place) * places.mostSize(place))
                        .toArray());
        for (int person = 0; person < scaled.people(); person++) {
            if (!flow.add(person)) {
                run.agenda().record(Goal.ANY_BREACHES, -1);
                return;
            }
            if (turn.spend(flow.takeWork())) {
                return;
            }
        }
        int breaches = 0;
        long total = scaled.completions().everyonesBest();
        for (int place = 0; place < places.places(); place++) {
            for (int person : flow.seated[place].toArray()) {
                breaches += places.isOutside(person, place) ? 1 : 0;
                total += scaled.placeWorth(person, place);
            }
        }
        run.agenda().record(breaches - 1, -1);
        if (closeSmallPlaces(flow, turn)) {
            int[][] teams = new int[places.placeOf.length][0];
            IntStream.range(0, places.places()).forEach(place -> deal(flow.seated[place].toArray(), place, teams));
            new Judge(run, turn::spend).judge(teams);
        }
        run.agenda().record(breaches, total);
    }

    /** The smallest first, since its people may fill the others. Returns whether everyone still has a seat. */
    private boolean closeSmallPlaces(Transportation flow, Turn turn) {
        while (true) {
            Optional<Integer> smallest = IntStream.range(0, places.places())
                    .filter(place -> flow.seated[place].size > 0 && flow.seated[place].size < places.leastSize(place))
                    .boxed()
                    .min(Comparator.comparingInt(place -> flow.seated[place].size));
            if (smallest.isEmpty() || !flow.close(smallest.get()) || turn.spend(flow.takeWork())) {
                return smallest.isEmpty();
            }
        }
    }

    /** One breach outweighs any change in the total. */
    private long[][] costs() {
        long breach = scaled.mostFromPlaces() + 1;
        long[][] costs = new long[scaled.people()][places.places()];
        for (int each = 0; each < costs.length; each++) {
            int person = each;
            Arrays.setAll(
                    costs[person],
                    place -> places.isBarred(person, place)
                            ? Transportation.BARRED
                            : (places.isOutside(person, place) ? breach : 0) - scaled.placeWorth(person, place));
        }
        return costs;
    }

    /** Evenly, into as few teams as hold them. */
    private void deal(int[] people, int place, int[][] teams) {
        int count = people.length == 0 ? 0 : -Math.floorDiv(-people.length, places.mostSize(place));
        for (int team = 0; team < count; team++) {
            teams[places.firstSlot(place) + team] =
                    Arrays.copyOfRange(people, team * people.length / count, (team + 1) * people.length / count);
        }
    }
}
