package org.tfp.io.internal.result;

import java.text.Collator;
import java.util.List;
import java.util.Locale;
import org.tfp.io.internal.format.Csv;
import org.tfp.io.internal.format.Text;
import org.tfp.problem.Formation;

/** The teams alone, to show to the class. It is given no scores, so it cannot reveal any. */
public final class Handout {
    private Handout() {}

    /** The name of the team at this place in a formation, counting from 0. */
    public static String teamName(int index) {
        return "Team " + (index + 1);
    }

    /** Each team in alphabetical order, because a survey's own order tells who answered first, or not at all. */
    public static List<List<String>> teams(Formation formation) {
        Collator alphabet = Collator.getInstance(Locale.ROOT);
        return formation.teams().stream()
                .map(team -> team.stream().sorted(alphabet).toList())
                .toList();
    }

    public static String text(Formation formation) {
        List<List<String>> teams = teams(formation);
        StringBuilder text = new StringBuilder();
        for (int team = 0; team < teams.size(); team++) {
            text.append(team == 0 ? "" : "\n").append(teamName(team)).append('\n');
            teams.get(team)
                    .forEach(name ->
                            text.append("  ").append(Text.printable(name)).append('\n'));
        }
        return text.toString();
    }

    public static String csv(Formation formation) {
        Csv csv = new Csv("person", "team");
        int number = 0;
        for (List<String> team : teams(formation)) {
            number++;
            for (String name : team) {
                csv.row(name, number);
            }
        }
        return csv.toString();
    }
}
