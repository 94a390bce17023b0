package org.tfp.io.internal.result;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.tfp.io.allocation.Allocation;
import org.tfp.problem.Changes;
import org.tfp.problem.Conflict;
import org.tfp.problem.Frontier;
import org.tfp.problem.Instance;
import org.tfp.problem.Metrics;
import org.tfp.problem.Result;

/**
 * Everything that a writer may use.
 *
 * @param result its algorithm and backend are empty where none ran
 * @param metrics of the result's formation, if they were asked for
 * @param comparison a run at alpha 1
 * @param moreMoves further runs of a revision, by their limit on moves
 * @param fromLists whether everyone named is a wish
 * @param warnings about the input, to stand beside the verdict
 * @param advice what to try, in the front's words
 */
public record Findings(
        Instance instance,
        Result result,
        Origin origin,
        Optional<Metrics> metrics,
        Optional<Conflict> conflict,
        Optional<Result> comparison,
        SortedMap<Integer, Result> moreMoves,
        boolean fromLists,
        boolean interrupted,
        List<String> warnings,
        List<String> advice) {

    /** Where the teams came from. */
    public sealed interface Origin {}

    /** From an algorithm. */
    public record Solved() implements Origin {}

    /** From the user. */
    public record Given() implements Origin {}

    /** From the frontier: the point numbered {@code chosen}, from 1, which is the user's or else the best at alpha. */
    public record Traced(List<Frontier.Point> points, int chosen, boolean chosenByUser) implements Origin {}

    public List<LabelledTeam> teams() {
        return result.best()
                .map(best -> LabelledTeam.of(instance, best.formation()))
                .orElse(List.of());
    }

    /** Absent when there are no teams. */
    public Optional<Wishes> wishes() {
        return result.best().map(best -> new Wishes(instance, best.formation(), fromLists));
    }

    /** Absent without a revision or without teams. */
    public Optional<Changes> changes() {
        return result.best()
                .filter(any -> instance.revision().isPresent())
                .map(best -> Changes.of(instance, best.formation()));
    }

    /** The frontier's points; empty for any other origin. */
    public List<Frontier.Point> points() {
        return origin instanceof Traced traced ? traced.points() : List.of();
    }

    /** Absent without places or without teams. */
    public Optional<Allocation> allocation() {
        return result.best()
                .filter(best -> !best.teamPlaces().isEmpty())
                .map(best -> Allocation.of(instance, best.formation()));
    }

    /** Without scores for teammates, wishes, stability and the metrics say nothing. */
    public boolean hasScores() {
        return !instance.scores().areAllZero();
    }

    /** Whether anyone lists a place. */
    public boolean hasChoices() {
        return instance.places().lowestRank() > 0;
    }

    /** The metrics that the text and the report show. */
    public List<Metric> shownMetrics() {
        return metrics.filter(any -> hasScores()).map(Metric::of).orElse(List.of());
    }
}
