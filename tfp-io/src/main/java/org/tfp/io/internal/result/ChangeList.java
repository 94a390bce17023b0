package org.tfp.io.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tfp.io.internal.format.Csv;
import org.tfp.io.internal.format.Text;
import org.tfp.problem.Changes;

/** The changes alone, as a list of whom to tell. It is given no scores, so it cannot reveal any. */
public final class ChangeList {
    private ChangeList() {}

    public static String text(Changes changes, Optional<String> title) {
        List<String> lines = new ArrayList<>();
        title.ifPresent(words -> lines.addAll(List.of(words, "")));
        if (changes.people().isEmpty()) {
            lines.add("Nothing changes.");
        } else {
            changes.people().forEach(change -> lines.add(change.sentence()));
            lines.add("");
            changes.teams().forEach(team -> lines.add(team.sentence()));
        }
        return lines.stream().map(line -> Text.printable(line) + "\n").collect(Collectors.joining());
    }

    /** A row for everyone concerned, for a mail merge. */
    public static String csv(Changes changes) {
        Csv csv = new Csv("person", "change", "from", "to", "news");
        for (Changes.Change change : changes.people()) {
            String kind = change.from().isEmpty() ? "joins" : change.to().isEmpty() ? "leaves" : "moves";
            csv.row(change.person(), kind, change.from().orElse(""), change.to().orElse(""), change.sentence());
        }
        for (Changes.TeamChange team : changes.teams()) {
            team.stay().forEach(person -> csv.row(person, "stays", team.name(), team.name(), team.news()));
        }
        return csv.toString();
    }
}
