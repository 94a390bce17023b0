package org.tfp;

import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Result;
import org.tfp.problem.Revision;

/** Finds what a revision would gain by moving a few more people. */
public final class MoreMoves {
    private MoreMoves() {}

    /**
     * Solves again with one more move allowed, then two, and so on, each time from the last teams. The runs share the
     * options' time limit, and none begins once they are cancelled.
     *
     * @param answer of the instance, which must have a revision. The first run allows one move more than it makes, or
     *     than the revision's limit
     * @param more how many runs
     * @return each result under its limit on moves; empty if the answer has no teams
     */
    public static SortedMap<Integer, Result> explore(Instance instance, Result answer, int more, Options options) {
        Revision revision = instance.revision()
                .orElseThrow(
                        () -> new InvalidProblemException("more moves need published teams; give the teams to revise"));
        if (more < 0) {
            throw new InvalidProblemException("the number of further moves is " + more + "; use 0 or more");
        }
        long began = System.nanoTime();
        SortedMap<Integer, Result> results = new TreeMap<>();
        Optional<Evaluation> last = answer.best();
        int allowed = Math.max(
                revision.maxMoves().orElse(0),
                last.map(teams -> teams.moves().size()).orElse(0));
        // Nobody moves twice, so a limit above the head count gains nothing.
        int runs = Math.min(more, instance.people().size() - allowed);
        for (int run = 0;
                run < runs && last.isPresent() && !options.cancellation().getAsBoolean();
                run++) {
            Duration left = options.timeLimit().minusNanos(System.nanoTime() - began);
            int limit = allowed + run + 1;
            Result result = Tfp.solve(
                    instance.withRevision(revision.withMaxMoves(limit)),
                    options.withStart(last.orElseThrow().formation())
                            .withTimeLimit(left.isNegative() ? Duration.ZERO : left.dividedBy(runs - run)));
            last = result.best();
            last.ifPresent(any -> results.put(limit, result));
        }
        return Collections.unmodifiableSortedMap(results);
    }
}
