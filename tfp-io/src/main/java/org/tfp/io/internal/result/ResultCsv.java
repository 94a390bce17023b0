package org.tfp.io.internal.result;

import java.util.List;
import java.util.Objects;
import org.tfp.io.internal.format.Csv;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Frontier;

/** A result as a table: a row for each person, or for each point of a frontier. */
public final class ResultCsv {
    private ResultCsv() {}

    public static String of(Findings outcome) {
        if (outcome.origin() instanceof Findings.Traced traced) {
            return points(traced.points());
        }
        Csv csv = new Csv("person", "team", "utility");
        outcome.result().best().ifPresent(best -> {
            for (int team = 0; team < best.teams().size(); team++) {
                for (String person : best.teams().get(team)) {
                    csv.row(
                            person,
                            team + 1,
                            Objects.requireNonNull(best.utilities().get(person)));
                }
            }
        });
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
