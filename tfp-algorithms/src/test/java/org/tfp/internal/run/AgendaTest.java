package org.tfp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tfp.internal.run.Objective.UNLIMITED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Revision;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

/** Provers that know every formation work through the agenda, so whatever goes wrong is the agenda's doing. */
@PropertyDefaults(tries = 250, shrinking = ShrinkingMode.OFF)
class AgendaTest {
    private static final int MOST_STEPS = 3000;

    @Property(seed = "1")
    void fromBelowItEndsAtTheOptimumAndIsHonestAllTheWay(@ForAll Random random) {
        Trial trial = trial(random);
        Agenda agenda = trial.run.agenda();
        int steps = 0;
        for (Optional<Subproblem> next = agenda.lowest();
                next.isPresent() && !trial.run.isOver();
                next = agenda.lowest()) {
            exhaust(random, trial, next.get());
            assertThat(steps++).isLessThan(MOST_STEPS);
        }
        assertFinished(trial);
        Trial.expect("several subproblems", steps > 3, 20);
    }

    @Property(seed = "4")
    void aSubproblemMayBeClosedBeforeTheOneThatItFollows(@ForAll Random random) {
        Trial trial = trial(random);
        Agenda agenda = trial.run.agenda();
        boolean followed = false;
        for (Optional<Subproblem> next = agenda.lowest();
                next.isPresent() && !trial.run.isOver();
                next = agenda.lowest()) {
            Optional<Subproblem> following = agenda.following(next.get());
            followed |= following.isPresent();
            following.ifPresent(later -> exhaust(random, trial, later));
            exhaust(random, trial, next.get());
        }
        assertFinished(trial);
        Trial.expect("followed", followed, 3);
    }

    @Property(seed = "2")
    void claimsOfSeveralThreadsEndAtTheOptimumAndAreHonestAllTheWay(@ForAll Random random) {
        Trial trial = trial(random);
        Assume.that(!trial.all().isEmpty());
        judge(trial, shuffled(random, trial).get(0));
        Agenda agenda = trial.run.agenda();
        List<Subproblem> claimed = new ArrayList<>();
        boolean together = false;
        for (int steps = 0; !trial.run.isOver(); steps++) {
            assertThat(steps).isLessThan(MOST_STEPS);
            agenda.claim().ifPresent(subproblem -> {
                assertThat(agenda.isOutdated(subproblem)).isFalse();
                assertThat(claimed).doesNotContain(subproblem);
                claimed.add(subproblem);
            });
            together |= claimed.size() > 1;
            if (!claimed.isEmpty() && random.nextBoolean()) {
                Subproblem subproblem = claimed.remove(random.nextInt(claimed.size()));
                Optional<Solution> best = trial.all().stream()
                        .filter(formation -> isIn(formation, subproblem, 0))
                        .max(Comparator.comparingLong(Solution::total));
                boolean finishes = random.nextInt(3) > 0;
                best.filter(found -> finishes).ifPresent(found -> judge(trial, found));
                agenda.record(
                        subproblem.breaches(),
                        0,
                        subproblem.mostUplift(),
                        best.map(Solution::total).orElse(-1L) + (finishes ? 0 : 1));
                agenda.release(subproblem);
                trial.assertHonest();
            }
        }
        assertFinished(trial);
        Trial.expect("claims at once", together, 20);
    }

    @Property(seed = "3")
    void anyTrueRecordsLeaveItHonest(@ForAll Random random) {
        Trial trial = trial(random);
        Assume.that(!trial.all().isEmpty());
        List<Solution> all = shuffled(random, trial);
        for (int step = 0; step < 8 && !trial.run.isOver(); step++) {
            if (random.nextInt(3) == 0) {
                judge(trial, all.get(random.nextInt(all.size())));
            }
            long one = all.get(random.nextInt(all.size())).uplift().found() + random.nextInt(2);
            long least = random.nextBoolean() ? 0 : one;
            long most = random.nextInt(3) == 0 ? UNLIMITED : least + random.nextInt(1 + (int) one);
            int breaches = random.nextInt(2 + all.get(0).breaches());
            Subproblem part = new Subproblem(breaches, least, most, false, 0);
            trial.run
                    .agenda()
                    .record(
                            breaches,
                            least,
                            most,
                            all.stream()
                                    .filter(formation -> isIn(formation, part, least))
                                    .mapToLong(Solution::total)
                                    .max()
                                    .orElse(-1));
            trial.assertHonest();
        }
    }

    @Example
    void provesNothingOfARevisionUntilItsMovesAreSettled() {
        Instance plain = new Generator(PreferenceModel.G1, 4, 2, 25).instance(1);
        List<String> people = plain.people();
        Formation published = new Formation(List.of(people.subList(0, 2), people.subList(2, 4)));
        Run run = Trial.of(plain.withRevision(Revision.of(published)), 0.5).run;
        run.offer(new int[][] {{0, 2}, {1, 3}});

        run.agenda().record(Goal.ANY_BREACHES, -1);
        assertThat(run.incumbent().isOptimal()).isFalse();

        run.incumbent().raiseMovesBound(2);
        run.agenda().review();
        assertThat(run.incumbent().isOptimal()).isTrue();
    }

    private static Trial trial(Random random) {
        Instance instance = RandomInstances.withAdditions(random, 7, random.nextBoolean() ? 3 : 25);
        double alpha = RandomInstances.alpha(random);
        return random.nextInt(4) == 0
                ? Trial.ofFrontier(instance, alpha, "highs", tuning -> {})
                : Trial.of(instance, alpha);
    }

    private static void assertFinished(Trial trial) {
        trial.assertProven();
        if (trial.run.goal() instanceof ParetoFront) {
            trial.assertWholeFrontier();
        }
    }

    private static boolean isIn(Solution formation, Subproblem subproblem, long leastUplift) {
        long uplift = formation.uplift().found();
        return formation.breaches() <= subproblem.breaches()
                && uplift >= leastUplift
                && uplift <= subproblem.mostUplift();
    }

    private static void judge(Trial trial, Solution formation) {
        if (trial.run.goal().mostUplift(formation.breaches(), formation.total())
                >= formation.uplift().found()) {
            new Judge(trial.run, work -> false).judge(formation.teams());
        }
    }

    private static List<Solution> shuffled(Random random, Trial trial) {
        List<Solution> all = new ArrayList<>(trial.all());
        Collections.shuffle(all, random);
        return all;
    }

    private static void exhaust(Random random, Trial trial, Subproblem subproblem) {
        // A tree prunes by the goal for the budget, and so stops seeing fewer breaches once it has met that.
        for (Solution formation : shuffled(random, trial)) {
            if (isIn(formation, subproblem, subproblem.leastUplift())
                    && formation.total()
                            >= trial.run.goal().leastTotal(subproblem.breaches(), subproblem.leastUplift())) {
                judge(trial, formation);
            }
        }
        trial.run.agenda().close(subproblem);
        trial.assertHonest();
        assertSettlesNoUpliftThatCanImprove(trial);
    }

    private static void assertSettlesNoUpliftThatCanImprove(Trial trial) {
        assertThat(trial.all())
                .filteredOn(trial.run.agenda()::isSettled)
                .noneMatch(formation -> trial.run.goal().mostUplift(formation.breaches(), formation.total())
                        >= formation.uplift().found());
    }
}
