package org.tfp.io.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds a name regardless of case, spacing and accents, and "Surname, Given" as "Given Surname". A closer spelling wins,
 * so José and Jose can be two people.
 */
final class Names {
    static final int NOBODY = -1;
    static final int SEVERAL = -2;

    private final List<String> names;
    private final List<Spelling> spellings = new ArrayList<>();
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> anyCase = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    /** Empty names hold their place and match nothing. */
    Names(List<String> names) {
        this.names = names;
        for (int index = 0; index < names.size(); index++) {
            String name = names.get(index);
            if (!name.isEmpty()) {
                put(exact, name, index);
                put(anyCase, caseKey(name), index);
                put(loose, looseKey(name), index);
            }
        }
    }

    /** One spelling of each person among typed names, preferring capitals and accents, in natural order. */
    static List<String> distinct(Collection<String> typed) {
        Map<String, String> best = new HashMap<>();
        for (String text : typed) {
            String name = Words.tidy(text);
            String key = looseKey(name);
            String earlier = best.get(key);
            if (!name.isEmpty() && (earlier == null || care(name) > care(earlier))) {
                best.put(key, name);
            }
        }
        Map<String, String> sorted = new TreeMap<>();
        for (Map.Entry<String, String> entry : best.entrySet()) {
            sorted.put(sortKey(entry.getValue()) + '\n' + entry.getKey(), entry.getValue());
        }
        return new ArrayList<>(sorted.values());
    }

    /** The name's place in the list, {@link #NOBODY} or {@link #SEVERAL}. */
    int find(String name) {
        Integer index = exact.get(name);
        if (index == null) {
            index = anyCase.get(caseKey(name));
        }
        return index != null ? index : loose.getOrDefault(looseKey(name), NOBODY);
    }

    boolean has(String name) {
        return find(name) != NOBODY;
    }

    /** The names that this one could be a slip or a part of, nearest first. */
    List<String> lookalikes(String name) {
        for (int index = spellings.size(); index < names.size(); index++) {
            spellings.add(Spelling.of(names.get(index)));
        }
        Spelling wanted = Spelling.of(name);
        List<Spelling> lookalikes = new ArrayList<>();
        for (Spelling other : spellings) {
            if (!other.name().isEmpty() && wanted.resembles(other)) {
                lookalikes.add(other);
            }
        }
        lookalikes.sort(Comparator.comparingInt(wanted::distance));
        return lookalikes.stream().map(Spelling::name).toList();
    }

    /** A question that offers the nearest names, with a space before it; empty when there are no names. */
    String suggestion(String name) {
        List<String> lookalikes = lookalikes(name);
        if (!lookalikes.isEmpty()) {
            List<String> quoted = lookalikes.stream().limit(4).map(Words::quote).toList();
            return " (did you mean " + String.join(" or ", quoted) + "?)";
        }
        return spellings.stream()
                .filter(other -> !other.name().isEmpty())
                .min(Comparator.comparingInt(Spelling.of(name)::distance))
                .map(nearest -> " (the nearest is " + Words.quote(nearest.name()) + ")")
                .orElse("");
    }

    static String caseKey(String name) {
        return Words.tidy(name).toLowerCase(Locale.ROOT);
    }

    static String looseKey(String name) {
        String folded = Words.fold(givenNameFirst(name));
        // Between digits a space matters: "1 2" is not person 12.
        if (Words.hasLetter(folded)) {
            return folded.replace(" ", "");
        }
        // A spreadsheet may write the id 12 as 12.0.
        return folded.endsWith(".0") ? folded.substring(0, folded.length() - 2) : folded;
    }

    static String givenNameFirst(String name) {
        int comma = name.indexOf(',');
        if (comma < 0 || comma != name.lastIndexOf(',') || !Words.hasLetter(name.substring(comma))) {
            return name;
        }
        return Words.tidy(name.substring(comma + 1) + " " + name.substring(0, comma));
    }

    /** Pads each run of digits, so that p2 sorts before p10. */
    private static String sortKey(String name) {
        String folded = Words.fold(name);
        StringBuilder key = new StringBuilder();
        int at = 0;
        while (at < folded.length()) {
            int end = at;
            while (end < folded.length() && Character.isDigit(folded.charAt(end))) {
                end++;
            }
            key.append(end == at ? "" : "0".repeat(Math.max(0, 20 - (end - at))));
            end = Math.max(end, at + 1);
            key.append(folded, at, end);
            at = end;
        }
        return key.toString();
    }

    private static int care(String name) {
        int care = 0;
        for (int i = 0; i < name.length(); i++) {
            boolean initial = i == 0 || !Character.isLetter(name.charAt(i - 1));
            if (Character.isUpperCase(name.charAt(i))) {
                care += initial ? 2 : -1;
            }
            care += name.charAt(i) >= 0xC0 ? 1 : 0;
        }
        return care;
    }

    private static void put(Map<String, Integer> index, String key, int place) {
        index.put(key, index.containsKey(key) ? SEVERAL : place);
    }
}
