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
 */
public record Scored(Outcome outcome, List<Breach> violations, boolean incomplete) {
    /** The search for break-aways ends at the limit, and the figures then say that they are not exact. */
    static Scored of(ClassReading reading, Work work, Formation teams, Duration limit, BooleanSupplier stopped) {
        Instance whole = reading.instance(work);
        boolean incomplete = !whole.places().isEmpty() && teams.places().isEmpty();
        Instance instance = incomplete ? teammatesOnly(whole) : whole;
        Review review =
                Tfp.review(instance, teams, options(work).withTimeLimit(limit).withCancellation(stopped));
        return new Scored(
                given(reading, work, instance, review.evaluation()),
                incomplete ? withoutPlace(work) : review.violations(),
                incomplete);
    }

    /** Teams that a run found, which are legal. */
    static Scored found(ClassReading reading, Work work, Evaluation teams) {
        return new Scored(given(reading, work, reading.instance(work), teams), List.of(), false);
    }

    static Options options(Work work) {
        return Options.defaults().withAlpha(work.alpha()).withTimeLimit(Duration.ofSeconds(work.seconds()));
    }

    public Evaluation evaluation() {
        return outcome.result().best().orElseThrow();
    }

    public boolean hasTeams(Formation teams) {
        return Fingerprints.unordered(teams)
                .equals(Fingerprints.unordered(evaluation().formation()));
    }

    /** These teams with what a run proved of them, if one found them for just this problem. */
    Optional<Outcome> proven(ClassReading reading, SavedWork saved) {
        String problem = Fingerprints.ofSolve(reading, saved.work());
        Options options = options(saved.work());
        return saved.runs().stream()
                .filter(run -> run.fingerprint().equals(problem) && violations.isEmpty())
                .filter(run ->
                        run.found().size() == 1 && hasTeams(run.found().get(0).formation()))
                .min((one, other) -> one.status().compareTo(other.status()))
                .map(run -> new Result(
                        run.status(),
                        Optional.of(evaluation()),
                        run.bound(),
                        options.alpha(),
                        options.algorithm().id(),
                        options.backend(),
                        run.seconds(),
                        run.breachesBound(),
                        Statistics.NONE,
                        List.of()))
                .map(result -> Outcome.of(outcome.instance(), result).withSurvey(reading.required()));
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
