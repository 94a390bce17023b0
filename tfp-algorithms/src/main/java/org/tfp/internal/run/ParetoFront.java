package org.tfp.internal.run;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The goal of finding every formation that no other beats on both total utility and uplift. */
public final class ParetoFront implements Goal {
    // The share of the heuristics' rounds that seek total utility alone.
    private static final double FOR_TOTAL = 0.25;

    private final Incumbent incumbent;

    /** By rising uplift, and so by rising total. All have the same breaches. */
    private volatile List<Solution> points = List.of();

    public ParetoFront(Incumbent incumbent) {
        this.incumbent = incumbent;
    }

    @Override
    public List<Solution> points() {
        return points;
    }

    @Override
    public long leastTotal(int breaches, long uplift) {
        List<Solution> known = points;
        if (!known.isEmpty() && breaches != known.get(0).breaches()) {
            return breaches < known.get(0).breaches() ? 0 : Objective.UNLIMITED;
        }
        long least = 0;
        for (int index = 0; index < known.size() && known.get(index).uplift().bound() <= uplift; index++) {
            least = known.get(index).total() + 1;
        }
        return least;
    }

    @Override
    public long mostUplift(int breaches, long total) {
        List<Solution> known = points;
        if (!known.isEmpty() && breaches != known.get(0).breaches()) {
            return breaches < known.get(0).breaches() ? Objective.UNLIMITED : -1;
        }
        for (int index = 0; index < known.size(); index++) {
            if (known.get(index).total() >= total) {
                return known.get(index).uplift().bound() - 1;
            }
        }
        return Objective.UNLIMITED;
    }

    @Override
    public boolean ignoresUplift() {
        return false;
    }

    @Override
    public boolean upliftMatters() {
        return true;
    }

    @Override
    public boolean prefers(long total, long uplift, long otherTotal, long otherUplift) {
        int breaches = incumbent.breaches();
        return total - leastTotal(breaches, uplift) > otherTotal - leastTotal(breaches, otherUplift);
    }

    @Override
    public long upliftToAimAt(double draw) {
        List<Solution> known = points;
        if (known.isEmpty() || draw < FOR_TOTAL) {
            return -1;
        }
        double part = (draw - FOR_TOTAL) / (1 - FOR_TOTAL);
        double least = 0.6 * known.get(0).uplift().found();
        return (long)
                (least + part * part * (known.get(known.size() - 1).uplift().found() - least));
    }

    @Override
    public synchronized boolean offer(Solution candidate) {
        long uplift = candidate.uplift().bound();
        if (uplift > mostUplift(candidate.breaches(), candidate.total())) {
            return false;
        }
        // The incumbent comes first, so that it shows fewer breaches before the points prune by them.
        incumbent.offer(candidate);
        Stream<Solution> unbeaten = points.stream()
                .filter(point -> point.breaches() == candidate.breaches())
                .filter(point ->
                        point.total() > candidate.total() || point.uplift().bound() < uplift);
        points = Stream.concat(unbeaten, Stream.of(candidate))
                .sorted(Comparator.comparingLong(Solution::total))
                .toList();

        return true;
    }
}
