package org.tfp.io;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.tfp.io.internal.format.Text;
import org.tfp.io.internal.result.Findings;
import org.tfp.io.internal.result.RevisionWords;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Request;
import org.tfp.problem.Revision;
import org.tfp.problem.Status;
import org.tfp.problem.TeamSizes;

/** Finds what to offer with an outcome. */
public final class Hints {
    private static final int SMALLEST_USEFUL_TEAM = 2;

    private Hints() {}

    /**
     * The hints that apply. A range of sizes is offered only if teams are known to exist within it.
     *
     * @param hasTeams whether some formation is known to keep an instance's sizes, rules and limit on moves, as {@code
     *     AnyTeams.areFound} tells; it is asked a few times
     */
    public static List<Hint> of(Outcome outcome, Predicate<Instance> hasTeams) {
        Findings findings = outcome.findings();
        Instance instance = outcome.instance();
        Status status = outcome.result().status();
        boolean fewestMoves = instance.revision()
                .filter(revision -> revision.maxMoves().isEmpty())
                .isPresent();
        List<Hint> hints = new ArrayList<>();
        if (RevisionWords.isToBlame(findings)) {
            noLimit(instance, hasTeams).ifPresent(hints::add);
            nobodyMoves(instance, hasTeams).ifPresent(hints::add);
        } else if (status == Status.INFEASIBLE) {
            widerSizes(instance, hasTeams)
                    .ifPresent(sizes -> hints.add(range("The rules can hold in teams of", sizes)));
        } else if (status == Status.UNKNOWN) {
            hints.add(plain(Hint.Kind.MORE_TIME, "More time may find teams, or prove that there are none."));
            noLimit(instance, hasTeams).ifPresent(hints::add);
        }
        if (!(findings.origin() instanceof Findings.Given)) {
            outcome.result()
                    .best()
                    .filter(best -> !best.moves().isEmpty() && fewestMoves)
                    .flatMap(any -> nobodyMoves(instance, hasTeams))
                    .or(() -> nobodyAlone(findings, hasTeams))
                    .ifPresent(hints::add);
        }
        int unlucky =
                findings.wishes().map(wishes -> wishes.whoGotNone().size()).orElse(0);
        // With the fewest moves, a request moves nobody.
        if (unlucky > 0
                && !fewestMoves
                && instance.requests().stream().noneMatch(Request.WishesEach.class::isInstance)) {
            hints.add(plain(Hint.Kind.WISHES_EACH, Text.count(unlucky, "person has", "people have") + " no wish met."));
        }
        if (findings.shownMetrics().stream().anyMatch(metric -> metric.ratio().isEmpty())) {
            hints.add(plain(Hint.Kind.MORE_TIME_FOR_METRICS, "Not every metric was finished in time."));
        }
        if (findings.origin() instanceof Findings.Traced traced
                && traced.points().size() > 1
                && !traced.chosenByUser()) {
            hints.add(plain(Hint.Kind.OTHER_POINT, "These are the teams of point " + traced.chosen() + "."));
        }
        return hints;
    }

    private static Optional<Hint> noLimit(Instance instance, Predicate<Instance> hasTeams) {
        return instance.revision()
                .filter(revision -> revision.maxMoves().isPresent())
                .filter(revision -> hasTeams.test(instance.withRevision(Revision.of(revision.teams()))))
                .map(any -> plain(Hint.Kind.MORE_MOVES, "The rules can hold with no limit on moves."));
    }

    /** The sizes that the published teams have now, or those and one more, if all can then stay where they are. */
    private static Optional<Hint> nobodyMoves(Instance instance, Predicate<Instance> hasTeams) {
        Revision revision = instance.revision().orElseThrow();
        IntSummaryStatistics sizes = revision.teams().teams().stream()
                .mapToInt(team -> (int) team.stream()
                        .filter(person -> instance.indexOf(person).isPresent())
                        .count())
                .filter(size -> size > 0)
                .summaryStatistics();
        if (sizes.getCount() == 0 || instance.sizes().equals(TeamSizes.any())) {
            return Optional.empty();
        }
        Instance still = instance.withRevision(revision.withMaxMoves(0));
        int min = Math.max(SMALLEST_USEFUL_TEAM, sizes.getMin());
        int max = Math.max(sizes.getMax(), instance.teamSize());
        return working(still, min, max, hasTeams)
                .or(() -> working(still, min, max + 1, hasTeams))
                .map(range -> range("Nobody would have to move in teams of", range));
    }

    // Under a range or a list, a team of one was asked for.
    private static Optional<Hint> nobodyAlone(Findings findings, Predicate<Instance> hasTeams) {
        Instance instance = findings.instance();
        List<String> alone = findings.result().teams().stream()
                .filter(team -> team.size() == 1)
                .map(team -> team.get(0))
                .toList();
        boolean even = instance.sizes() instanceof TeamSizes.AtMost || instance.sizes() instanceof TeamSizes.Count;
        if (!even || alone.isEmpty() || instance.teamSize() != SMALLEST_USEFUL_TEAM) {
            return Optional.empty();
        }
        return working(instance, SMALLEST_USEFUL_TEAM, SMALLEST_USEFUL_TEAM + 1, hasTeams)
                .map(sizes -> range(
                        Text.listed(alone) + (alone.size() == 1 ? " is" : " are")
                                + " alone. Nobody would be alone in teams of",
                        sizes));
    }

    /** The narrowest range that works. Smaller teams are tried before larger ones, since rooms have only so many beds. */
    private static Optional<TeamSizes.Range> widerSizes(Instance instance, Predicate<Instance> hasTeams) {
        // Where the sizes are left to the places, no range is wider.
        if (instance.sizes().equals(TeamSizes.any())) {
            return Optional.empty();
        }
        int largest = instance.teamSize();
        for (int max = Math.max(SMALLEST_USEFUL_TEAM, largest); max <= largest + 1; max++) {
            Optional<TeamSizes.Range> found = working(instance, SMALLEST_USEFUL_TEAM, max, hasTeams);
            int fails = largest + 1;
            while (found.isPresent() && found.get().min() + 1 < fails) {
                int min = (found.get().min() + fails) / 2;
                Optional<TeamSizes.Range> narrower = working(instance, min, max, hasTeams);
                found = narrower.isPresent() ? narrower : found;
                fails = narrower.isPresent() ? fails : min;
            }
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Optional<TeamSizes.Range> working(
            Instance instance, int min, int max, Predicate<Instance> hasTeams) {
        try {
            TeamSizes.Range sizes = new TeamSizes.Range(min, max, OptionalInt.empty());
            return hasTeams.test(instance.withSizes(sizes)) ? Optional.of(sizes) : Optional.empty();
        } catch (InvalidProblemException headCountDoesNotFit) {
            return Optional.empty();
        }
    }

    private static Hint range(String opening, TeamSizes.Range sizes) {
        return new Hint(
                Hint.Kind.SIZE_RANGE, opening + " " + Text.range(sizes.min(), sizes.max()) + ".", Optional.of(sizes));
    }

    private static Hint plain(Hint.Kind kind, String reason) {
        return new Hint(kind, reason, Optional.empty());
    }
}
