package org.tfp.io.internal.result;

import java.util.ArrayList;
import java.util.List;
import org.tfp.io.internal.format.Text;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Frontier;

/** The frontier as the text output and the report show it. */
public final class FrontierTable {
    public static final List<String> HEADER = List.of("Point", "Total satisfaction", "Uplift", "Proven");
    public static final String LEGEND = "The uplift is the most that a group would gain by breaking away. A point is"
            + " proven when no teams can beat it on both figures.";

    private FrontierTable() {}

    public static List<List<String>> rows(List<Frontier.Point> points) {
        List<List<String>> rows = new ArrayList<>();
        for (Frontier.Point point : points) {
            Evaluation teams = point.evaluation();
            rows.add(List.of(
                    Integer.toString(rows.size() + 1),
                    Text.number(teams.totalUtility()),
                    Text.number(teams.maxUplift())
                            + (teams.upliftIsExact() ? "" : " to " + Text.number(teams.maxUpliftBound())),
                    point.proven() ? "yes" : "no"));
        }
        return rows;
    }
}
