package org.tfp.problem;

import java.util.List;

/**
 * The formations that no other beats on both total utility and uplift, among those with the fewest breaches.
 *
 * @param status optimal when every point is proven and none is missing
 * @param points from the most stable to the most satisfying
 * @param breachesBound no formation has fewer breaches
 * @param notes as in {@link Result}
 */
public record Frontier(
        Status status,
        List<Point> points,
        double seconds,
        int breachesBound,
        Statistics statistics,
        List<String> notes) {
    public Frontier {
        points = List.copyOf(points);
        notes = List.copyOf(notes);
    }

    /** With no bound on breaches, no statistics and no notes. */
    public Frontier(Status status, List<Point> points, double seconds) {
        this(status, points, seconds, 0, Statistics.NONE, List.of());
    }

    /**
     * One trade-off between satisfaction and stability.
     *
     * @param proven whether it is certain that no formation beats this one on both
     */
    public record Point(Evaluation evaluation, boolean proven) {}
}
