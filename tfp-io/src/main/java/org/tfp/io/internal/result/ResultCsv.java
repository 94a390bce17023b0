package org.tfp.io.internal.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tfp.io.internal.format.Csv;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Frontier;

/** A result as a table: a row for each person, or for each point of a frontier. */
public final class ResultCsv {
    private ResultCsv() {}

    public static String of(Findings findings) {
        if (findings.origin() instanceof Findings.Traced) {
            return points(findings.points());
        }
        Csv csv = new Csv("person", "team", "utility");
        Map<String, BigDecimal> utilities =
                findings.result().best().map(Evaluation::utilities).orElse(Map.of());
        for (LabelledTeam team : findings.teams()) {
            team.members()
                    .forEach(person -> csv.row(person, team.cell(), Objects.requireNonNull(utilities.get(person))));
        }
        return csv.toString();
    }

    private static String points(List<Frontier.Point> points) {
        Csv csv = new Csv("point", "totalUtility", "maxUplift", "maxUpliftBound", "proven");
        for (int i = 0; i < points.size(); i++) {
            Evaluation teams = points.get(i).evaluation();
            csv.row(
                    i + 1,
                    teams.totalUtility(),
                    teams.maxUplift(),
                    teams.maxUpliftBound(),
                    points.get(i).proven());
        }
        return csv.toString();
    }
}
