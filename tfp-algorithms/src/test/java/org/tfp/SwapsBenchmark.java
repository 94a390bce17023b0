package org.tfp;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tfp.generator.PlacedJob;
import org.tfp.generator.WholeJob;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.testing.RandomInstances;

/** Times the best swaps in classes of about 500. It is no part of the build; docs/cli.md has the command. */
class SwapsBenchmark {
    private static final int PEOPLE_ASKED_ABOUT = 30;

    @Test
    void run() {
        time("lab", WholeJob.LAB_100.instance(5, 1));
        time("capstone", WholeJob.CAPSTONE_240.instance(2, 1));
        time("classes", WholeJob.CLASSES_75.instance(7, 1));
        time("cabins", WholeJob.CABINS_100.instance(5, 1));
        time("projects", PlacedJob.PROJECTS_60_FRIENDS.instance(8, 1));
        time("two halves", RandomInstances.withoutRules(new Random(1), 500, 250, 9));
    }

    private static void time(String name, Instance instance) {
        Formation teams = Tfp.solve(instance, Options.defaults().withTimeLimit(Duration.ofSeconds(2)))
                .best()
                .orElseThrow()
                .formation();
        double[] millis = new double[PEOPLE_ASKED_ABOUT];
        int found = 0;
        for (int person = 0; person < millis.length; person++) {
            long began = System.nanoTime();
            found += Swaps.best(instance, teams, instance.people().get(person), 5)
                    .size();
            millis[person] = (System.nanoTime() - began) / 1e6;
        }
        double first = millis[0];
        Arrays.sort(millis);
        System.out.printf(
                "%-10s %d people: first %.0f ms, median %.0f ms, slowest %.0f ms%n",
                name, instance.people().size(), first, millis[millis.length / 2], millis[millis.length - 1]);
        assertThat(found).isPositive();
    }
}
