package org.tfp.io.internal.result;

import java.text.Collator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tfp.io.internal.format.Csv;
import org.tfp.io.internal.format.Text;

/** The teams and what each shares, to show to the class. It is given no scores, so it cannot reveal any. */
public final class Handout {
    private final Optional<String> title;
    private final List<LabelledTeam> teams;

    public Handout(List<LabelledTeam> teams, Optional<String> title, boolean namesOnly) {
        this.title = title;
        Collator alphabet = Collator.getInstance(Locale.ROOT);
        // A letter or a number is as likely to be a section as a classmate.
        Set<String> people = teams.stream()
                .flatMap(team -> team.members().stream())
                .filter(name -> !name.matches("(?s).|\\d+"))
                .collect(Collectors.toSet());
        // A survey's own order tells who answered first, or not at all.
        this.teams = teams.stream()
                .map(team -> new LabelledTeam(
                        team.label(),
                        team.members().stream().sorted(alphabet).toList(),
                        namesOnly ? Map.of() : shareable(team, people),
                        team.place()))
                .toList();
    }

    public String title() {
        return title.orElse("Teams");
    }

    public List<LabelledTeam> teams() {
        return teams;
    }

    /** Headed only by a title that was given, so that a script may take each paragraph for a team. */
    public String text() {
        List<String> lines = new ArrayList<>();
        title.ifPresent(lines::add);
        for (LabelledTeam team : teams) {
            if (!lines.isEmpty()) {
                lines.add("");
            }
            lines.add(team.heading() + (team.shared().isEmpty() ? "" : " (" + String.join("; ", team.sharing()) + ")"));
            team.members().forEach(name -> lines.add("  " + name));
        }
        return lines.stream().map(line -> Text.printable(line) + "\n").collect(Collectors.joining());
    }

    /** Two columns and nothing else, because programs read it. */
    public String csv() {
        Csv csv = new Csv("person", "team");
        teams.forEach(team -> team.members().forEach(name -> csv.row(name, team.cell())));
        return csv.toString();
    }

    /** A classmate whom all the members named is a wish, and sharing nothing is a breach. Neither is for the class. */
    private static Map<String, List<String>> shareable(LabelledTeam team, Set<String> people) {
        Map<String, List<String>> shared = new LinkedHashMap<>(team.shared());
        shared.values().removeIf(values -> values.isEmpty() || values.stream().anyMatch(people::contains));
        return shared;
    }
}
