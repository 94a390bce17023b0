package org.tfp.cli.internal.bench.report;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Locale;
import org.tfp.cli.internal.bench.records.Problem;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.io.internal.format.Text;

/** The fields by which the summary can be split. */
public enum Grouping {
    SET,
    MODEL,
    PEOPLE,
    SIZE,
    ALPHA,
    INSTANCE;

    String of(RunRecord run) {
        Problem problem = run.problem();
        return switch (this) {
            case SET -> problem.set();
            case MODEL -> problem.model() == null ? "other" : problem.model();
            case PEOPLE -> String.valueOf(problem.people());
            case SIZE -> String.valueOf(problem.teamSize());
            case ALPHA -> Text.number(BigDecimal.valueOf(problem.alpha()));
            case INSTANCE -> problem.instance();
        };
    }

    String heading() {
        return name().toLowerCase(Locale.ROOT);
    }

    Comparator<RunRecord> order() {
        return switch (this) {
            case PEOPLE, SIZE, ALPHA -> Comparator.comparingDouble(run -> Double.parseDouble(of(run)));
            case SET, MODEL, INSTANCE -> Comparator.comparing(this::of);
        };
    }
}
