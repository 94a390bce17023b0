package org.tfp.io;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfp.io.allocation.Allocation;
import org.tfp.io.internal.result.BreakAwayWords;
import org.tfp.io.internal.result.Findings;
import org.tfp.io.internal.result.Gist;
import org.tfp.io.internal.result.LabelledTeam;
import org.tfp.io.internal.result.PlaceNarrative;
import org.tfp.io.internal.result.RevisionWords;
import org.tfp.io.internal.result.Verdict;
import org.tfp.problem.Changes;
import org.tfp.problem.Conflict;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Frontier;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.MakeUp;
import org.tfp.problem.Metrics;
import org.tfp.problem.Result;
import org.tfp.problem.Status;

/**
 * What a run found, with all that is to be said of it, ready for any {@link Output}. Immutable: each {@code with} method
 * returns a changed copy.
 */
public final class Outcome {
    private final Instance instance;
    private final Result result;
    private final Findings.Origin origin;
    private Optional<Metrics> metrics = Optional.empty();
    private Optional<Conflict> conflict = Optional.empty();
    private Optional<Result> comparison = Optional.empty();
    private SortedMap<Integer, Result> moreMoves = Collections.emptySortedMap();
    private boolean fromLists;
    private boolean interrupted;
    private List<String> warnings = List.of();
    private List<String> advice = List.of();

    // Kept, since the page asks for them several times at every edit.
    private final Supplier<List<Team>> teams = once(this::listTeams);
    private final Supplier<Map<String, WishCount>> wishes = once(this::countWishes);
    private final Supplier<Claim> claim = once(this::makeClaim);
    private final Supplier<Optional<Changes>> changes = once(() -> findings().changes());

    private Outcome(Instance instance, Result result, Findings.Origin origin) {
        this.instance = instance;
        this.result = result;
        this.origin = origin;
    }

    /** The result of solving the survey's instance. */
    public static Outcome of(Survey survey, Result result) {
        return of(survey.instance(), result).withSurvey(survey);
    }

    public static Outcome of(Instance instance, Result result) {
        return new Outcome(instance, result, new Findings.Solved());
    }

    /** Teams that were given and scored at this alpha, not looked for. */
    public static Outcome ofGiven(Instance instance, Evaluation teams, double alpha, double seconds) {
        Result result = new Result(Status.FEASIBLE, Optional.of(teams), Optional.empty(), alpha, "", "", seconds);
        return new Outcome(instance, result, new Findings.Given());
    }

    /**
     * A frontier, and the teams of one of its points.
     *
     * @param point numbered from 1; when absent, the best at alpha
     * @throws InvalidProblemException if there is no such point
     */
    public static Outcome ofFrontier(
            Instance instance, Frontier frontier, OptionalInt point, double alpha, String backend) {
        List<Frontier.Point> points = frontier.points();
        int chosen = point.orElseGet(() -> bestAt(alpha, points));
        if (point.isPresent() && (chosen < 1 || chosen > points.size())) {
            throw new InvalidProblemException(
                    "there is no point " + chosen + "; choose one from 1 to " + points.size());
        }
        Result result = new Result(
                frontier.status(),
                chosen == 0
                        ? Optional.empty()
                        : Optional.of(points.get(chosen - 1).evaluation()),
                Optional.empty(),
                alpha,
                "",
                backend,
                frontier.seconds(),
                frontier.breachesBound(),
                frontier.statistics(),
                frontier.notes());
        return new Outcome(instance, result, new Findings.Traced(points, chosen, point.isPresent()));
    }

    /** Takes from the survey what counts as a wish, and the warnings that belong beside the verdict. */
    public Outcome withSurvey(Survey survey) {
        return changed(copy -> {
            copy.fromLists = survey.fromLists();
            copy.warnings = warnings(survey);
        });
    }

    /**
     * What every front adds to a run: the survey's warnings, the rules to blame if no teams are possible, and whether
     * the user stopped it. Where the search for a conflict settles nothing, all the rules are blamed. In a revision whose rules
     * are not found to conflict, its limit on moves is.
     *
     * @param findConflict asked only if no teams are possible
     */
    public Outcome finished(Survey survey, Function<Instance, Conflict> findConflict, BooleanSupplier stopped) {
        Outcome outcome = withSurvey(survey);
        if (result.status() == Status.INFEASIBLE) {
            Conflict found = findConflict.apply(instance);
            outcome = outcome.withConflict(
                    instance.revision()
                                    .filter(revision -> revision.maxMoves().isPresent())
                                    .isPresent()
                            ? found
                            : switch (found.finding()) {
                                case NONE ->
                                    throw new IllegalStateException("rules that were proven to conflict can all hold");
                                case UNKNOWN -> new Conflict(instance.rules(), Conflict.Finding.UNREDUCED);
                                default -> found;
                            });
        }
        return outcome.withInterrupted(stopped.getAsBoolean());
    }

    /** Without them, the outputs have no metrics. */
    public Outcome withMetrics(Metrics measured) {
        return changed(copy -> copy.metrics = Optional.of(measured));
    }

    /** The rules to blame, when no teams are possible. */
    public Outcome withConflict(Conflict rules) {
        return changed(copy -> copy.conflict = Optional.of(rules));
    }

    /** A run at alpha 1, from which the text and the report say what stability cost. */
    public Outcome withComparison(Result atAlphaOne) {
        return changed(copy -> copy.comparison = Optional.of(atAlphaOne));
    }

    /** Further runs of a revision by their limit on moves, as {@code MoreMoves.explore} gives them. */
    public Outcome withMoreMoves(SortedMap<Integer, Result> runs) {
        return changed(copy -> copy.moreMoves = new TreeMap<>(runs));
    }

    /** Whether the user stopped the run. */
    public Outcome withInterrupted(boolean stopped) {
        return changed(copy -> copy.interrupted = stopped);
    }

    /** Sentences to list under "What to try", such as {@link Hints} in the front's own words. */
    public Outcome withAdvice(List<String> sentences) {
        return changed(copy -> copy.advice = List.copyOf(sentences));
    }

    public Instance instance() {
        return instance;
    }

    /** For a frontier, it holds the chosen point's teams. */
    public Result result() {
        return result;
    }

    /** What is proven, then every warning and note on the run, in plain sentences. */
    public List<String> verdict() {
        return Verdict.of(findings());
    }

    /** The gist of the {@link #verdict}, as a heading and a sentence or two. */
    public Claim claim() {
        return claim.get();
    }

    /** Who would gain most by forming their own team, in plain sentences; empty when there are no teams. */
    public String breakAway() {
        return result.best().map(best -> BreakAwayWords.of(instance, best)).orElse("");
    }

    /** What changes from the published teams, and for whom; absent without a revision or without teams. */
    public Optional<Changes> changes() {
        return changes.get();
    }

    /** For each run {@link #withMoreMoves with more moves}, under its limit: a sentence on what it gains. */
    public SortedMap<Integer, String> moreMoves() {
        return RevisionWords.moreMoves(findings());
    }

    /** The last sentences of the {@link #verdict}: the warnings about the input, and the notes on the run. */
    public List<String> notes() {
        return Verdict.notes(findings());
    }

    public List<String> advice() {
        return advice;
    }

    /** Why there are no teams, as a clause; absent when there are some. */
    public Optional<String> whyNoTeams() {
        return result.best().isPresent() ? Optional.empty() : Optional.of(Verdict.whyNoTeams(findings()));
    }

    /** The teams as every output names and orders them; empty when there are none. */
    public List<Team> teams() {
        return teams.get();
    }

    /** Each person's wishes made and met, in the instance's order; empty when there are no teams. */
    public Map<String, WishCount> wishes() {
        return wishes.get();
    }

    /** Who got which place and why, and the demand for each; absent without places or without teams. */
    public Optional<Allocation> allocation() {
        return findings().allocation();
    }

    /** How many got each choice of place, in plain sentences; empty if nobody made one, or there are no teams. */
    public List<String> choices() {
        return result.best().map(best -> PlaceNarrative.choices(instance, best)).orElse(List.of());
    }

    /**
     * What may be said of an outcome at a glance.
     *
     * @param title such as "Proven best" or "Place Lou, move nobody"
     * @param proven whether no better teams exist
     */
    public record Claim(String title, String text, boolean proven) {}

    /**
     * One team.
     *
     * @param label its own or its lock's; or else its place, numbered where several teams sit there; or else a number
     * @param name such as "Team 3" or "Red"
     * @param shared the values that its members share, under the name of each rule that asks for some
     */
    public record Team(
            String label,
            String name,
            List<String> members,
            Map<String, List<String>> shared,
            Optional<String> place,
            MakeUp makeUp) {
        /** Under no sizes or rules. */
        public Team(
                String label,
                String name,
                List<String> members,
                Map<String, List<String>> shared,
                Optional<String> place) {
            this(label, name, members, shared, place, MakeUp.ofSize(members));
        }

        /** At no place. */
        public Team(String label, String name, List<String> members, Map<String, List<String>> shared) {
            this(label, name, members, shared, Optional.empty());
        }
    }

    /** How many classmates someone wished for, and how many of those are in their team. */
    public record WishCount(int made, int met) {}

    Findings findings() {
        return new Findings(
                instance,
                result,
                origin,
                metrics,
                conflict,
                comparison,
                moreMoves,
                fromLists,
                interrupted,
                warnings,
                advice);
    }

    private Claim makeClaim() {
        Findings findings = findings();
        return new Claim(Gist.title(findings), Gist.text(findings), result.status() == Status.OPTIMAL);
    }

    private List<Team> listTeams() {
        List<LabelledTeam> labelled = findings().teams();
        List<MakeUp> makeUp = LabelledTeam.makeUp(instance, labelled);
        return IntStream.range(0, labelled.size())
                .mapToObj(index -> {
                    LabelledTeam team = labelled.get(index);
                    return new Team(
                            team.label(), team.name(), team.members(), team.shared(), team.place(), makeUp.get(index));
                })
                .toList();
    }

    private Map<String, WishCount> countWishes() {
        Map<String, WishCount> counts = new LinkedHashMap<>();
        findings().wishes().ifPresent(own -> instance.people()
                .forEach(person -> counts.put(person, new WishCount(own.made(person), own.met(person)))));
        return Collections.unmodifiableMap(counts);
    }

    private static <T> Supplier<T> once(Supplier<T> make) {
        AtomicReference<@Nullable T> kept = new AtomicReference<>();
        return () -> Objects.requireNonNull(kept.updateAndGet(known -> known == null ? make.get() : known));
    }

    private Outcome changed(Consumer<Outcome> change) {
        Outcome copy = new Outcome(instance, result, origin);
        copy.metrics = metrics;
        copy.conflict = conflict;
        copy.comparison = comparison;
        copy.moreMoves = moreMoves;
        copy.fromLists = fromLists;
        copy.interrupted = interrupted;
        copy.warnings = warnings;
        copy.advice = advice;
        change.accept(copy);
        return copy;
    }

    private static List<String> warnings(Survey survey) {
        if (2L * survey.namesIgnored() <= survey.namesGiven()) {
            return List.of();
        }
        return List.of("most of the answers were discarded (" + survey.namesIgnored() + " of " + survey.namesGiven()
                + "), because they name nobody in the class. This result rests on the others alone");
    }

    /** The number of the point with the best sure objective, or 0 if there is none. */
    private static int bestAt(double alpha, List<Frontier.Point> points) {
        BigDecimal weight = BigDecimal.valueOf(alpha);
        Comparator<Integer> byObjective = Comparator.comparing(number -> {
            Evaluation teams = points.get(number - 1).evaluation();
            return weight.multiply(teams.totalUtility())
                    .subtract(BigDecimal.ONE.subtract(weight).multiply(teams.maxUpliftBound()));
        });
        return IntStream.rangeClosed(1, points.size()).boxed().max(byObjective).orElse(0);
    }
}
