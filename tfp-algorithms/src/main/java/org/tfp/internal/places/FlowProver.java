package org.tfp.internal.places;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tfp.internal.rules.PlaceTable;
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
 * nobody has scores for teammates and no other rule binds, that allocation is the answer.
 */
public final class FlowProver implements Prover {
    private final Run run;
    private final ScaledInstance scaled;
    private final PlaceTable places;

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
        int[][] teams = new int[places.placeOf.length][0];
        for (int place = 0; place < places.places(); place++) {
            int[] people = flow.seated[place].toArray();
            for (int person : people) {
                breaches += places.isOutside(person, place) ? 1 : 0;
                total += scaled.placeWorth(person, place);
            }
            deal(people, place, teams);
        }
        run.agenda().record(breaches - 1, -1);
        new Judge(run, turn::spend).judge(teams);
        run.agenda().record(breaches, total);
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
