package org.tfp.io.internal.result;

import java.util.List;
import java.util.OptionalDouble;
import org.tfp.io.internal.format.Text;
import org.tfp.problem.Metrics;

/** One of the paper's metrics, with its JSON field and its meaning in plain words. */
public record Metric(String field, String label, OptionalDouble ratio, String meaning) {
    public static List<Metric> of(Metrics metrics) {
        return List.of(
                new Metric(
                        "efficiency",
                        "Efficiency",
                        metrics.efficiency(),
                        "mean share of a person's best possible team"),
                new Metric(
                        "individualInequity",
                        "Individual inequity",
                        metrics.individualInequity(),
                        "gap from the most to the least satisfied person"),
                new Metric(
                        "teamInequity",
                        "Team inequity",
                        metrics.teamInequity(),
                        "gap from the most to the least satisfied team"),
                new Metric(
                        "individualInstability",
                        "Individual instability",
                        metrics.individualInstability(),
                        "mean of the most a person gains by breaking away"),
                new Metric(
                        "teamInstability",
                        "Team instability",
                        metrics.teamInstability(),
                        "mean of the most their break-away gains in all"));
    }

    public String percent() {
        return ratio.isPresent() ? Text.number(100 * ratio.getAsDouble(), 1) + "%" : "out of time";
    }
}
