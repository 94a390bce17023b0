package org.tfp.io.reading;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Someone who is in the class whatever its files say. As text: {@code Lou Park; gender=F; wishes=Ann, Bo; avoid=Cy;
 * places=Kiln, Loom}.
 *
 * @param facts by column; they replace what the files have
 * @param wishes best first; like the places, they give way to the person's own answers
 */
public record Newcomer(
        String name, Map<String, String> facts, List<String> wishes, List<String> avoids, List<String> places) {
    private static final List<String> LISTS = List.of("wishes", "avoid", "places");
    private static final String FORM = "; write it as: Lou Park; gender=F; wishes=Ann Lee, Bo Chen";

    public Newcomer {
        name = name.strip();
        if (name.isEmpty()) {
            throw new InputException("the person to add has no name");
        }
        facts = Collections.unmodifiableMap(new LinkedHashMap<>(facts));
        wishes = List.copyOf(wishes);
        avoids = List.copyOf(avoids);
        places = List.copyOf(places);
    }

    public static Newcomer named(String name) {
        return new Newcomer(name, Map.of(), List.of(), List.of(), List.of());
    }

    /** Reads a value of {@link Setting#ADD}. */
    public static Newcomer parse(String text) {
        List<String> parts = Quoting.split(text, ';');
        if (Quoting.split(parts.get(0), '=').size() > 1) {
            throw new InputException("the name comes first, with a semicolon after it" + FORM);
        }
        Map<String, String> facts = new LinkedHashMap<>();
        Map<String, List<String>> lists = new HashMap<>();
        for (String part : parts.subList(1, parts.size())) {
            List<String> sides = Quoting.split(part, '=');
            String key = sides.get(0).strip().toLowerCase(Locale.ROOT);
            if (sides.size() == 2 && LISTS.contains(key)) {
                lists.put(key, items(sides.get(1)));
            } else if (sides.size() == 2 && !key.isEmpty()) {
                facts.put(Quoting.unquoted(sides.get(0)), Quoting.unquoted(sides.get(1)));
            } else if (!part.isBlank()) {
                throw new InputException("each part after the name needs one = sign, and a list needs commas" + FORM);
            }
        }
        List<List<String>> given =
                LISTS.stream().map(key -> lists.getOrDefault(key, List.of())).toList();
        return new Newcomer(Quoting.unquoted(parts.get(0)), facts, given.get(0), given.get(1), given.get(2));
    }

    public SettingValue setting() {
        StringJoiner text = new StringJoiner("; ").add(Quoting.quoted(name));
        facts.forEach((column, value) ->
                text.add((LISTS.contains(column.toLowerCase(Locale.ROOT)) ? '"' + column + '"' : Quoting.quoted(column))
                        + "=" + Quoting.quoted(value)));
        List<List<String>> given = List.of(wishes, avoids, places);
        for (int list = 0; list < given.size(); list++) {
            if (!given.get(list).isEmpty()) {
                text.add(LISTS.get(list) + "="
                        + given.get(list).stream().map(Quoting::quoted).collect(Collectors.joining(", ")));
            }
        }
        return Setting.ADD.to(text.toString());
    }

    private static List<String> items(String list) {
        return Quoting.split(list, ',').stream()
                .map(Quoting::unquoted)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
