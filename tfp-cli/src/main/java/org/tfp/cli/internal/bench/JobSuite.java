package org.tfp.cli.internal.bench;

import java.util.ArrayList;
import java.util.List;
import org.tfp.Options;
import org.tfp.cli.internal.bench.records.Problem;
import org.tfp.generator.NamedJob;

/** The tasks of {@code --suite jobs} and {@code --suite places}. */
final class JobSuite {
    private JobSuite() {}

    /** Each job is drawn from {@code draws} seeds, counting up from the first. */
    static List<BenchTask> tasks(
            String set, List<NamedJob> jobs, TaskFilter filter, int draws, long firstSeed, int scale) {
        List<BenchTask> tasks = new ArrayList<>();
        for (NamedJob job : jobs) {
            for (int draw = 0; draw < draws; draw++) {
                String name = job.id(scale) + "-k" + (firstSeed + draw);
                if (filter.allowsName(set, name) && filter.allowsPeople(job.people(scale))) {
                    add(InstanceSource.ofJob(job, scale, firstSeed + draw), set, name, filter, tasks);
                }
            }
        }
        return tasks;
    }

    private static void add(InstanceSource source, String set, String name, TaskFilter filter, List<BenchTask> tasks) {
        var problems = source.problems(set, name);
        for (double alpha : filter.alphas(List.of(Options.defaults().alpha()))) {
            Problem problem = problems.apply(alpha, null);
            if (filter.allowsKind(problem) && filter.allowsShape(problem, true)) {
                tasks.add(new BenchTask(problem, source));
            }
        }
    }
}
