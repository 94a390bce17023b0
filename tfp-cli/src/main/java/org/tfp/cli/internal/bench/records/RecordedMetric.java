package org.tfp.cli.internal.bench.records;

import java.util.Locale;
import java.util.OptionalDouble;
import org.tfp.problem.Metrics;

/** The paper's metrics, with their names in a record. */
public enum RecordedMetric {
    EFFICIENCY("efficiency"),
    INDIVIDUAL_INEQUITY("individualInequity"),
    TEAM_INEQUITY("teamInequity"),
    INDIVIDUAL_INSTABILITY("individualInstability"),
    TEAM_INSTABILITY("teamInstability");

    private final String id;

    RecordedMetric(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public OptionalDouble of(Metrics metrics) {
        return switch (this) {
            case EFFICIENCY -> metrics.efficiency();
            case INDIVIDUAL_INEQUITY -> metrics.individualInequity();
            case TEAM_INEQUITY -> metrics.teamInequity();
            case INDIVIDUAL_INSTABILITY -> metrics.individualInstability();
            case TEAM_INSTABILITY -> metrics.teamInstability();
        };
    }
}
