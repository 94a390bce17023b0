package org.tfp.web.internal.desk;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.tfp.AnyTeams;
import org.tfp.MoreMoves;
import org.tfp.Options;
import org.tfp.io.Hint;
import org.tfp.io.Hints;
import org.tfp.io.Outcome;
import org.tfp.io.SavedWork;
import org.tfp.io.Work;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.problem.Instance;
import org.tfp.problem.Result;
import org.tfp.problem.Revision;
import org.tfp.web.internal.desk.Plan.Proposal;

/** Publishes teams, and works out the ways to revise them, as {@code --revise} and {@code --more-moves} do. */
public final class Revising {
    /** For each run of a plan, which nobody asked for and so must be brief. */
    private static final Duration FOR_EACH_RUN = Duration.ofSeconds(5);

    private static final int MORE_MOVES = 3;

    private Revising() {}

    public static void publish(Workbench bench) {
        Work shown = bench.standing().snapshot().work();
        if (shown.teams().isEmpty()) {
            throw new Refused("There are no teams to publish. Form some first.");
        }
        bench.reread("publishing the teams", work -> work.withPublished(shown.teams()), refusal -> false);
    }

    public static void unpublish(Workbench bench) {
        bench.reread("taking back the publication", work -> work.withPublished(List.of()), refusal -> true);
    }

    /** Forms teams with no regard to the published ones, as one step to undo. */
    public static void startAfresh(Workbench bench) {
        bench.reread("starting afresh", work -> work.withPublished(List.of()), refusal -> false);
        Searches.solve(bench, SavedWork::amended);
    }

    /** Takes the teams of a proposal, numbered from 0, and its sizes. */
    public static void take(Workbench bench, int number) {
        bench.change(now -> {
            Proposal proposal = now.learned()
                    .plan()
                    .map(Plan::proposals)
                    .filter(all -> number < all.size())
                    .map(all -> all.get(number))
                    .orElseThrow(() -> new Refused("That choice is out of date. Look at the choices again."));
            Work sized = proposal.stretch().map(now.work()::with).orElse(now.work());
            Work next = TeamEdits.showing(sized, proposal.run());
            SavedWork saved = now.saved().then(next, "revising the teams");
            // What was proven under a limit on moves says nothing of the work's own problem.
            return proposal.gain().isPresent()
                    ? saved
                    : saved.with(Searches.past(
                            now.reading().of(next), next, proposal.run().result()));
        });
    }

    public static void plan(Workbench bench) {
        plan(bench, Duration.ZERO);
    }

    static void plan(Workbench bench, Duration wait) {
        if (!bench.standing().snapshot().isRevising()) {
            throw new Refused("These teams are not published, so there is nothing to revise.");
        }
        bench.start(Job.Kind.PLAN, (job, from) -> {
            if (job.outlasts(wait)) {
                plan(bench, job, from);
            }
        });
    }

    /** Whether published teams need mending or may gain by it, or an edit has cut the last plan short. */
    static boolean needsPlan(Snapshot now) {
        boolean legal =
                now.scored().filter(teams -> teams.violations().isEmpty()).isPresent();
        return now.isRevising()
                && now.learned().plan().map(plan -> !plan.finished()).orElse(!legal || hasLimit(now));
    }

    /** Under a limit on moves, even legal teams may be worth revising. */
    private static boolean hasLimit(Snapshot now) {
        return now.reading()
                .required()
                .instance()
                .revision()
                .filter(revision -> revision.maxMoves().isPresent())
                .isPresent();
    }

    /** Shows each way as soon as it is known. */
    private static void plan(Workbench bench, Job job, Snapshot from) {
        Options usual = Scored.options(from.work()).withTimeLimit(FOR_EACH_RUN).withCancellation(job::isStopped);
        // Edits go on meanwhile, so the page keeps a core.
        Options options = usual.withThreads(Math.max(1, usual.threads() - 1));
        Consumer<Plan> show =
                plan -> bench.publish(job, now -> now.with(now.learned().with(plan)));
        Outcome fewest = from.learned()
                .plan()
                .filter(earlier -> !earlier.finished())
                .map(Plan::fewest)
                .orElseGet(() -> Searches.run(from.reading(), from.work(), options, job));
        Plan plan = new Plan(fewest, List.of(), Optional.empty(), false);
        show.accept(plan);
        for (Cure stretch : plan.leastUpset() > 0 ? stretches(from, fewest, options) : List.<Cure>of()) {
            Work stretched = from.work().with(stretch);
            ClassReading reading = from.reading().of(stretched);
            if (plan.leastUpset() > 0 && reading.survey().isPresent()) {
                Outcome run = Searches.run(reading, stretched, options, job);
                if (Plan.upset(run) < plan.leastUpset()) {
                    plan = plan.with(new Proposal(run, Optional.of(stretch), Optional.empty()));
                    show.accept(plan);
                }
            }
        }
        show.accept(withMoreMoves(plan, from, options));
    }

    /** The sizes that fit the head count, or failing those any under which the rules let everyone stay. */
    private static List<Cure> stretches(Snapshot from, Outcome fewest, Options options) {
        List<Cure> fitting = from.reading().required().stretches();
        if (!fitting.isEmpty()) {
            return fitting;
        }
        List<SettingValue> sizes = from.work().settings().stream()
                .filter(given -> given.setting().topic() == Setting.Topic.SIZES)
                .toList();
        Options brief = options.withTimeLimit(Duration.ofSeconds(1));
        return Hints.of(fewest, other -> AnyTeams.areFound(other, brief)).stream()
                .map(Hint::sizes)
                .flatMap(Optional::stream)
                .map(range -> new Cure("", List.of(Setting.TEAM_SIZE.to(range.min() + ".." + range.max())), sizes))
                .toList();
    }

    private static Plan withMoreMoves(Plan plan, Snapshot from, Options options) {
        Outcome fewest = plan.fewest();
        List<Proposal> others = new ArrayList<>(plan.others());
        Optional<String> noGain = Optional.empty();
        if (fewest.result().best().isPresent()) {
            Instance instance = fewest.instance();
            SortedMap<Integer, Result> results = MoreMoves.explore(instance, fewest.result(), MORE_MOVES, options);
            Map<Integer, String> gains = fewest.withMoreMoves(results).moreMoves();
            int moved = fewest.result().best().get().moves().size();
            for (Map.Entry<Integer, Result> limited : results.entrySet()) {
                int moves = limited.getValue()
                        .best()
                        .map(best -> best.moves().size())
                        .orElse(0);
                Optional<String> gain = Optional.ofNullable(gains.get(limited.getKey()));
                if (moves > moved) {
                    Revision revision = instance.revision().orElseThrow().withMaxMoves(limited.getKey());
                    Outcome run = Outcome.of(instance.withRevision(revision), limited.getValue())
                            .withSurvey(from.reading().required());
                    others.add(new Proposal(run, Optional.empty(), gain));
                    moved = moves;
                }
                noGain = others.size() == plan.others().size() ? gain : Optional.empty();
            }
        }
        return new Plan(fewest, others, noGain, true);
    }
}
