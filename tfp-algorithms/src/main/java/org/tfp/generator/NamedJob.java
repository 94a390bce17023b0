package org.tfp.generator;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;

/**
 * Internal: one of the benchmark's made-up jobs. Each always has a legal formation. The same job, scale and seed give
 * the same instance on every platform.
 */
public sealed interface NamedJob permits WholeJob, PlacedJob {
    int LARGEST_SCALE = 20;

    /** The job with this {@link #id} at scale 1. */
    static NamedJob ofId(String id) {
        List<NamedJob> all = Stream.<NamedJob>concat(Stream.of(WholeJob.values()), Stream.of(PlacedJob.values()))
                .toList();
        return all.stream()
                .filter(job -> job.id(1).equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InvalidProblemException("there is no job '" + id + "'; use one of "
                        + String.join(", ", all.stream().map(job -> job.id(1)).toList())));
    }

    /** Words joined by underscores, the second of which is the head count at scale 1. */
    String name();

    /** With {@code scale} times the people, in teams of the same sizes. */
    Instance instance(int scale, long seed);

    /** Such as capstone-120, or capstone-1200 at scale 10. */
    default String id(int scale) {
        return name().replaceFirst("\\d+", Integer.toString(people(scale)))
                .replace('_', '-')
                .toLowerCase(Locale.ROOT);
    }

    default int people(int scale) {
        if (scale < 1 || scale > LARGEST_SCALE) {
            throw new InvalidProblemException("the job's scale is " + scale + "; use 1 to " + LARGEST_SCALE);
        }
        return scale * Integer.parseInt(name().split("_", -1)[1]);
    }
}
