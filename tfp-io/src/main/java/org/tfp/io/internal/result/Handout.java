package org.tfp.io.internal.result;

import java.text.Collator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tfp.io.internal.format.Csv;
import org.tfp.io.internal.format.Text;

/** The teams alone, to show to the class. It is given no scores, so it cannot reveal any. */
public final class Handout {
    private Handout() {}

    /**
     * Each team in alphabetical order, because a survey's own order tells who answered first, or not at all. What a team
     * shares may be private, and is left out.
     */
    public static List<LabelledTeam> alphabetical(List<LabelledTeam> teams) {
        Collator alphabet = Collator.getInstance(Locale.ROOT);
        return teams.stream()
                .map(team -> new LabelledTeam(
                        team.label(), team.members().stream().sorted(alphabet).toList(), Map.of()))
                .toList();
    }

    public static String text(List<LabelledTeam> teams) {
        StringBuilder text = new StringBuilder();
        for (LabelledTeam team : alphabetical(teams)) {
            text.append(text.isEmpty() ? "" : "\n")
                    .append(Text.printable(team.name()))
                    .append('\n');
            team.members()
                    .forEach(name ->
                            text.append("  ").append(Text.printable(name)).append('\n'));
        }
        return text.toString();
    }

    public static String csv(List<LabelledTeam> teams) {
        Csv csv = new Csv("person", "team");
        alphabetical(teams).forEach(team -> team.members().forEach(name -> csv.row(name, team.label())));
        return csv.toString();
    }
}
