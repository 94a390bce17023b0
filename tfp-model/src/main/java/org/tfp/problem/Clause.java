package org.tfp.problem;

import java.util.List;
import java.util.Map;

/**
 * Internal: what a rule or a request asks of one team, as tallies of which at most so many may fail. The test of a
 * team, the pruning of part of one and the linear rows all come from this.
 */
public record Clause(List<Tally> tallies, int mostFailing) {
    public Clause {
        tallies = List.copyOf(tallies);
    }

    public static Clause allOf(List<Tally> tallies) {
        return new Clause(tallies, 0);
    }

    public static Clause of(Tally tally) {
        return allOf(List.of(tally));
    }

    public boolean allows(int[] members) {
        return tallies.stream().filter(tally -> !tally.allows(members)).count() <= mostFailing;
    }

    /** The person whose wish this is, or -1 if it is anything else. */
    public int wisher() {
        return mostFailing == 0 && tallies.size() == 1 && tallies.get(0).form() == Tally.Form.WISH
                ? tallies.get(0).weights().entrySet().stream()
                        .filter(own -> own.getValue() < 0)
                        .mapToInt(Map.Entry::getKey)
                        .findAny()
                        .orElse(-1)
                : -1;
    }
}
