package org.tfp.internal.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.run.Agenda;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Objective;
import org.tfp.internal.run.Run;
import org.tfp.internal.schedule.Features;
import org.tfp.problem.Instance;
import org.tfp.testing.BruteForce;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

/** Clause learning alone: below the uplift that it says it has searched, it must have offered the whole frontier. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class StableSearchTest {
    @Property(seed = "1", tries = 1500)
    void agreesWithBruteForce(@ForAll Random random) {
        Instance instance = RandomInstances.inThrees(random, 11, new int[] {3, 25, 1_000_000}[random.nextInt(3)]);
        Trial trial = fromAnyFormation(instance);
        Assume.that(trial.run.incumbent().breaches() == 0);
        assertFindsTheStableEnd(random, trial, new BruteForce(instance).frontier(), 1000);
    }

    /** Brute force reaches only classes that take a few conflicts. These are too easy for the tree to call for help. */
    @Property(seed = "2", tries = 12)
    void agreesWithTheTreeOnLargerClasses(@ForAll Random random) {
        PreferenceModel model = random.nextBoolean() ? PreferenceModel.G1 : PreferenceModel.G3;
        Instance instance = new Generator(model, 24 + random.nextInt(7), 3, 25).instance(random.nextLong());
        List<BruteForce.Outcome> frontier = Tfp.frontier(
                        instance, Options.defaults().withThreads(1))
                .points()
                .stream()
                .map(point -> new BruteForce.Outcome(
                        point.evaluation().totalUtility(), point.evaluation().maxUplift()))
                .toList();
        assertFindsTheStableEnd(random, fromAnyFormation(instance), frontier, 2);
    }

    /** Pieces stop at their first formation, so what they could get wrong is to rule out an uplift that some formation has. */
    @Property(seed = "3", tries = 400)
    void overPiecesItRulesOutOnlyUpliftsThatNoFormationHasAndPacksAStablerOne(@ForAll Random random) {
        Instance plain = random.nextBoolean()
                ? RandomInstances.withAdditions(random, 8, 1)
                : RandomInstances.withoutRules(random, 8 + random.nextInt(2), 2 + random.nextInt(3), 1);
        Trial trial = fromAnyFormation(RandomInstances.sparse(random, plain));
        Run run = trial.run;
        Assume.that(run.incumbent().breaches() == 0);
        StableSearch search = new StableSearch(
                run, Optional.of(new PieceModel(run.scaled(), run.scaled().anyNetwork())));
        assertThat(search.takes(Features.of(run))).isTrue();
        long before = run.goal().points().get(0).uplift().found();
        Learner[] learners = new Learner[1 + random.nextInt(3)];
        for (int turn = 0; !run.isOver(); turn = random.nextInt(learners.length)) {
            learners[turn] = search.aim(run.agenda().searchedBelow(), Objective.UNLIMITED, learners[turn]);
            if (learners[turn] == null) {
                break;
            }
            learners[turn].step();
        }
        trial.assertHonest().expect(Event.LEARNED_LIMIT, 20).expect(Event.CUT, 20);
        Trial.expect("packed", run.goal().points().get(0).uplift().found() < before, 20);
    }

    /** Up to three learners take turns, with aims that rise and fall, for so many exhausted limits. */
    private static void assertFindsTheStableEnd(
            Random random, Trial trial, List<BruteForce.Outcome> truth, int limits) {
        Run run = trial.run;
        Agenda agenda = run.agenda();
        StableSearch search = new StableSearch(run, Optional.empty());
        assertThat(search.takes(Features.of(run))).isTrue();
        Learner[] learners = new Learner[1 + random.nextInt(3)];
        long spread = 1 + (long) run.scaled().scoreSpread();
        for (int left = limits; left > 0 && !run.isOver(); ) {
            long floor = agenda.searchedBelow();
            int turn = random.nextInt(learners.length);
            learners[turn] = search.aim(floor, floor + spread / 2 + random.nextLong(spread), learners[turn]);
            if (learners[turn] == null) {
                break;
            }
            learners[turn].step();
            left -= agenda.searchedBelow() > floor ? 1 : 0;
        }
        BigDecimal searched =
                run.scaled().scores().gainInUserUnits(Math.min(Integer.MAX_VALUE, agenda.searchedBelow()));
        Assume.that(truth.get(0).uplift().compareTo(searched) < 0);
        assertThat(run.goal().points().stream().filter(agenda::isSettled).map(trial::outcome))
                .isEqualTo(truth.stream()
                        .filter(point -> point.uplift().compareTo(searched) < 0)
                        .toList());
    }

    /** At alpha 1 the best formation keeps a high uplift, and so leaves the limit room. */
    private static Trial fromAnyFormation(Instance instance) {
        return Trial.ofFrontier(instance, 1, "highs", tuning -> {}).startFromAny();
    }
}
