package org.tfp.internal.metrics;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Metrics;

/** Computes {@link Metrics} from the personal bests of a formation. */
public final class MetricsCalculator {
    private MetricsCalculator() {}

    /** The teams must be a legal formation. */
    public static Metrics measure(ScaledInstance scaled, int[][] teams, BooleanSupplier stop) {
        long[] own = Arrays.stream(scaled.utilities(teams))
                .limit(scaled.people())
                .asLongStream()
                .toArray();
        long[] ofTeam = new long[scaled.people()];
        for (int[] team : teams) {
            long utility = scaled.teamUtility(team);
            Arrays.stream(team).filter(seat -> seat < ofTeam.length).forEach(person -> ofTeam[person] = utility);
        }
        PersonalBests bests = new PersonalBests(scaled, teams, stop);
        bests.searchInTurns();
        return new Metrics(
                bests.utility.summarise(most -> mean(own.length, i -> most[i] == 0 ? 1 : (double) own[i] / most[i])),
                bests.utility.summarise(most -> inequity(own, most)),
                bests.teamUtility.summarise(most -> inequity(ofTeam, most)),
                bests.gain.summarise(gains -> instability(gains, own)),
                bests.uplift.summarise(uplifts -> instability(uplifts, ofTeam)));
    }

    private static double inequity(long[] actual, long[] ideal) {
        long range = Arrays.stream(actual).max().orElseThrow()
                - Arrays.stream(actual).min().orElseThrow();
        return range == 0 ? 0 : range / Arrays.stream(ideal).average().orElseThrow();
    }

    private static double instability(long[] gains, long[] current) {
        return mean(gains.length, i -> current[i] == 0 ? Long.signum(gains[i]) : (double) gains[i] / current[i]);
    }

    private static double mean(int people, IntToDoubleFunction ratio) {
        return IntStream.range(0, people).mapToDouble(ratio).average().orElseThrow();
    }
}
