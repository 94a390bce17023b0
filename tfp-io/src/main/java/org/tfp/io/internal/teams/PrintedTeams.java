package org.tfp.io.internal.teams;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tfp.io.internal.table.SourceFile;
import org.tfp.io.internal.words.NameList;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.InputException;

/** The teams in tfp's own plain text: a result or a handout. Neither is a table, since both have sentences with commas. */
final class PrintedTeams {
    private static final Pattern HEADING =
            Pattern.compile("Teams(?: at point \\d[^(]*?)?( \\(each person's .* in brackets\\))?");
    private static final Pattern MEMBER = Pattern.compile("(.+?) \\([^()]*\\)(?:, |$)");
    private static final Pattern SHARING = Pattern.compile(" \\(.+: .*\\)$");
    private static final String INDENT = "  ";

    private final String source;
    private final List<String> lines;
    private final Predicate<String> known;

    private PrintedTeams(SourceFile file, ToIntFunction<String> who) {
        source = file.name();
        lines = file.text()
                .replace('\u00A0', ' ')
                .lines()
                .map(String::stripTrailing)
                .toList();
        known = name -> who.applyAsInt(name) != Names.NOBODY;
    }

    static Optional<Listing> find(SourceFile file, ToIntFunction<String> who) {
        PrintedTeams text = new PrintedTeams(file, who);
        return text.listing("a printed result", text.ofResult())
                .or(() -> text.listing("a list of names for each team", text.ofHandout()));
    }

    private Optional<Listing> listing(String layout, List<Listing.Team> teams) {
        Listing.Round round = new Listing.Round("", teams);
        return Optional.of(new Listing(layout, Listing.Kind.WHOLE, true, List.of(round), List.of()))
                .filter(listing -> listing.members().map(Listing.Member::name).anyMatch(known));
    }

    /** Under the heading, "label: members" lines. Lines that are indented further describe a team. */
    private List<Listing.Team> ofResult() {
        List<Listing.Team> teams = new ArrayList<>();
        for (int at = 2; at < lines.size(); at++) {
            Matcher heading = HEADING.matcher(lines.get(at));
            if (!heading.matches() || !lines.get(at - 1).isEmpty()) {
                continue;
            }
            if (!teams.isEmpty()) {
                throw error(at, "a second result begins here; keep only the one to use");
            }
            for (int line = at + 1; line < lines.size() && lines.get(line).startsWith(INDENT); line++) {
                if (!lines.get(line).startsWith(INDENT + " ")) {
                    if (!lines.get(line).contains(": ")) {
                        return List.of();
                    }
                    teams.add(team(line, heading.group(1) != null));
                }
            }
        }
        return teams;
    }

    /** A label may have a colon of its own, so the split that names the most people is the right one. */
    private Listing.Team team(int line, boolean figures) {
        String text = lines.get(line).strip();
        List<Listing.Team> splits = new ArrayList<>();
        for (int colon = text.indexOf(": "); colon >= 0; colon = text.indexOf(": ", colon + 1)) {
            String list = text.substring(colon + 2);
            List<String> names = figures
                    ? MEMBER.matcher(list)
                            .results()
                            .map(found -> found.group(1))
                            .toList()
                    : List.of(list);
            if (figures && !list.endsWith(")")) {
                throw error(line, "the last name has no figure in brackets after it; add one, such as (0)");
            }
            splits.add(new Listing.Team(
                    text.substring(0, colon),
                    names.stream()
                            .flatMap(name -> namesIn(name).stream())
                            .map(name -> member(name, line))
                            .toList()));
        }
        return Collections.max(splits, Comparator.comparingLong(team -> team.members().stream()
                .map(Listing.Member::name)
                .filter(known)
                .count()));
    }

    /** Where no part is known, "Lee, Ann" is one person who has left. */
    private List<String> namesIn(String text) {
        List<String> names = NameList.split(text, known);
        return known.test(text) || (names.size() == 2 && names.stream().noneMatch(known) && hasSurnamesFirst())
                ? List.of(text)
                : names;
    }

    private boolean hasSurnamesFirst() {
        return lines.stream()
                .flatMap(line -> NameList.split(line.replaceAll(" \\([^()]*\\)", ""), known).stream())
                .anyMatch(name -> name.contains(",") && known.test(name));
    }

    /** After any title, paragraphs of a heading and one indented name a line. Empty for any other text. */
    private List<Listing.Team> ofHandout() {
        List<Listing.Team> teams = new ArrayList<>();
        int at = 0;
        while (at < lines.size()) {
            int start = at++;
            String heading = lines.get(start);
            List<Listing.Member> members = new ArrayList<>();
            for (; at < lines.size() && lines.get(at).startsWith(INDENT); at++) {
                String name = Words.tidy(lines.get(at));
                if (!known.test(name) && NameList.split(name, known).stream().anyMatch(known)) {
                    return List.of();
                }
                members.add(member(name, at));
            }
            String label = SHARING.matcher(Words.tidy(heading)).replaceFirst("");
            if (members.isEmpty()
                    ? !heading.isEmpty() && start > 0
                    : label.isEmpty() || heading.startsWith(" ") || known.test(label)) {
                return List.of();
            }
            if (!members.isEmpty()) {
                teams.add(new Listing.Team(label, members));
            }
        }
        return teams.size() > 1 ? teams : List.of();
    }

    private Listing.Member member(String name, int line) {
        return new Listing.Member(name, problem -> error(line, problem));
    }

    private InputException error(int line, String problem) {
        return new InputException(source + ", line " + (line + 1) + ": " + problem);
    }
}
