package org.tfp.web.internal.desk;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.io.Outcome;
import org.tfp.io.SavedWork;
import org.tfp.io.Work;
import org.tfp.problem.AllowedSizes;
import org.tfp.problem.Breach;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Result;
import org.tfp.problem.Review;
import org.tfp.problem.Statistics;
import org.tfp.problem.TeamSizes;

/**
 * Teams of a work's class with their figures, and the sizes and rules that they break.
 *
 * @param incomplete whether the class has places and some team has none; the outcome then knows of teammates only
 * @param waiting those who are in no team yet; the outcome has them as a team of their own
 */
public record Scored(Outcome outcome, List<Breach> violations, boolean incomplete, List<String> waiting) {
    /** The work's own teams. The search for break-aways ends at the limit, and the figures then say so. */
    static Scored of(ClassReading reading, Work work, Duration limit, BooleanSupplier stopped) {
        List<String> waiting = Fitting.waiting(work, reading);
        Scored all = of(reading, work, Fitting.withEveryone(work, reading).formation(), limit, stopped);
        if (waiting.isEmpty()) {
            return all;
        }
        Breach unplaced =
                new Breach(waiting, Steps.people(waiting) + (waiting.size() == 1 ? " has" : " have") + " no team yet");
        // Other faults are not told yet, since placing these people may be what mends them.
        return new Scored(all.outcome, List.of(unplaced), all.incomplete, waiting);
    }

    /** Any teams that hold everyone. */
    static Scored of(ClassReading reading, Work work, Formation teams, Duration limit, BooleanSupplier stopped) {
        Instance whole = reading.instance(work);
        boolean incomplete = !whole.places().isEmpty() && teams.places().isEmpty();
        Instance instance = incomplete ? teammatesOnly(whole) : whole;
        Review review =
                Tfp.review(instance, teams, options(work).withTimeLimit(limit).withCancellation(stopped));
        return new Scored(
                given(reading, work, instance, review.evaluation()),
                incomplete ? withoutPlace(work) : review.violations(),
                incomplete,
                List.of());
    }

    /** Teams that a run found, which are legal. */
    static Scored found(ClassReading reading, Work work, Evaluation teams) {
        Instance instance = reading.instance(work);
        return new Scored(given(reading, work, instance, labelled(teams, instance, work)), List.of(), false, List.of());
    }

    /** Each team under the label of the work's team that it overlaps most. A revision has labelled its own. */
    private static Evaluation labelled(Evaluation teams, Instance instance, Work work) {
        if (work.teams().isEmpty() || instance.revision().isPresent()) {
            return teams;
        }
        return new Evaluation(
                teams.formation().labelledAfter(work.formation(), instance.rules()),
                teams.utilities(),
                teams.objective(),
                teams.totalUtility(),
                teams.maxUplift(),
                teams.maxUpliftBound(),
                teams.breakAwayGains(),
                teams.breaches(),
                teams.placeUtility(),
                teams.choicesMet());
    }

    static Options options(Work work) {
        return Options.defaults().withAlpha(work.alpha()).withTimeLimit(Duration.ofSeconds(work.seconds()));
    }

    public Evaluation evaluation() {
        return outcome.result().best().orElseThrow();
    }

    /** Whether everyone has a team, and every team that needs one a place. */
    public boolean isWhole() {
        return !incomplete && waiting.isEmpty();
    }

    public boolean hasTeams(Formation teams) {
        return Fingerprints.unordered(teams)
                .equals(Fingerprints.unordered(evaluation().formation()));
    }

    /** These teams with what a run proved of them, if one found them for just this problem. */
    Optional<Outcome> proven(ClassReading reading, Work work, List<SavedWork.PastRun> runs) {
        String problem = Fingerprints.ofSolve(reading, work);
        Options options = options(work);
        return runs.stream()
                .filter(run -> run.fingerprint().equals(problem) && violations.isEmpty())
                .filter(run ->
                        run.found().size() == 1 && isAsFound(run.found().get(0).formation()))
                .min((one, other) -> one.status().compareTo(other.status()))
                .map(run -> new Result(
                        run.status(),
                        Optional.empty(),
                        run.bound(),
                        options.alpha(),
                        options.algorithm().id(),
                        options.backend(),
                        run.seconds(),
                        run.breachesBound(),
                        Statistics.NONE,
                        List.of(),
                        run.movesBound()))
                .map(result -> vouchedBy(result, reading));
    }

    /** These teams, under their own labels, with all else that the run which found them says. */
    Outcome vouchedBy(Result run, ClassReading reading) {
        Result result = new Result(
                run.status(),
                Optional.of(evaluation()),
                run.bound(),
                run.alpha(),
                run.algorithm(),
                run.backend(),
                run.seconds(),
                run.breachesBound(),
                run.statistics(),
                run.notes(),
                run.movesBound());
        return Outcome.of(outcome.instance(), result).withSurvey(reading.required());
    }

    /** The same teams under other labels may be more moves. */
    private boolean isAsFound(Formation found) {
        return hasTeams(found)
                && outcome.instance().revision().stream()
                        .allMatch(revision ->
                                revision.movesTo(found.withLabels(List.of())).size()
                                        == evaluation().moves().size());
    }

    private static Instance teammatesOnly(Instance instance) {
        AllowedSizes sizes = instance.allowedSizes();
        return Instance.of(instance.people(), instance.scores(), TeamSizes.between(sizes.smallest(), sizes.largest()));
    }

    private static List<Breach> withoutPlace(Work work) {
        return work.teams().stream()
                .filter(team -> team.place().isEmpty())
                .map(team -> new Breach(
                        team.members(), "the team of " + team.members().get(0) + " has no place"))
                .toList();
    }

    private static Outcome given(ClassReading reading, Work work, Instance instance, Evaluation teams) {
        return Outcome.ofGiven(instance, teams, work.alpha(), 0).withSurvey(reading.required());
    }
}
