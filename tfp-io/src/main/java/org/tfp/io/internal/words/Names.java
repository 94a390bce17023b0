package org.tfp.io.internal.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds a name regardless of case, spacing and accents, and "Surname, Given" as "Given Surname". A closer spelling wins,
 * so José and Jose can be two people.
 */
public final class Names {
    public static final int NOBODY = -1;
    public static final int SEVERAL = -2;

    private final List<String> names;
    private final List<NameKey> spellings = new ArrayList<>();
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> anyCase = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    private final Map<String, Integer> shortForms = new HashMap<>();

    /** Empty names hold their place and match nothing. */
    public Names(List<String> names) {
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
    public static List<String> distinct(Collection<String> typed) {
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
    public int find(String name) {
        Integer index = exact.get(name);
        if (index == null) {
            index = anyCase.get(caseKey(name));
        }
        return index != null ? index : loose.getOrDefault(looseKey(name), NOBODY);
    }

    public boolean has(String name) {
        return find(name) != NOBODY;
    }

    /** As {@link #find}, for a first name, or a first name and an initial: "Ann" or "Ann S." for "Ann Sanders". */
    public int findShort(String name) {
        if (shortForms.isEmpty()) {
            shortForms.put("", NOBODY);
            for (int index = 0; index < names.size(); index++) {
                String[] words = spoken(givenNameFirst(names.get(index))).split(" ", -1);
                Set<String> forms = new HashSet<>();
                for (int word = 1; word < words.length && Words.hasLetter(words[word]); word++) {
                    String given = String.join(" ", Arrays.copyOf(words, word));
                    forms.addAll(List.of(
                            given, given + " " + words[word].charAt(0), words[0] + " " + words[word].charAt(0)));
                }
                for (String form : forms) {
                    put(shortForms, form, index);
                }
            }
        }
        return shortForms.getOrDefault(spoken(name), NOBODY);
    }

    private static String spoken(String name) {
        return name.contains("@") ? "" : Words.tidy(Words.fold(name).replace('.', ' '));
    }

    /** The names that this one could be a slip or a part of, nearest first. */
    public List<String> lookalikes(String name) {
        for (int index = spellings.size(); index < names.size(); index++) {
            spellings.add(NameKey.of(names.get(index)));
        }
        NameKey wanted = NameKey.of(name);
        List<NameKey> lookalikes = new ArrayList<>();
        for (NameKey other : spellings) {
            if (!other.name().isEmpty() && wanted.resembles(other)) {
                lookalikes.add(other);
            }
        }
        lookalikes.sort(Comparator.comparingInt(wanted::distance));
        return lookalikes.stream().map(NameKey::name).toList();
    }

    /** A question that offers the nearest names, with a space before it; empty when there are no names. */
    public String suggestion(String name) {
        List<String> nearest = nearest(name);
        String quoted = String.join(" or ", nearest.stream().map(Words::quote).toList());
        if (!lookalikes(name).isEmpty()) {
            return " (did you mean " + quoted + "?)";
        }
        // A name that has little in common with this one would only mislead.
        NameKey key = NameKey.of(name);
        boolean near = !nearest.isEmpty()
                && 2 * key.distance(NameKey.of(nearest.get(0))) <= key.key().length();
        return near ? " (the nearest is " + quoted + ")" : "";
    }

    /** The first few lookalikes, or else the one name that is fewest edits away. */
    public List<String> nearest(String name) {
        List<String> lookalikes = lookalikes(name);
        if (!lookalikes.isEmpty()) {
            return lookalikes.subList(0, Math.min(4, lookalikes.size()));
        }
        return spellings.stream()
                .filter(other -> !other.name().isEmpty())
                .min(Comparator.comparingInt(NameKey.of(name)::distance))
                .map(NameKey::name)
                .stream()
                .toList();
    }

    public static String caseKey(String name) {
        return Words.tidy(name).toLowerCase(Locale.ROOT);
    }

    public static String looseKey(String name) {
        String folded = Words.fold(givenNameFirst(name));
        // Between digits a space matters: "1 2" is not person 12.
        if (Words.hasLetter(folded)) {
            return folded.replace(" ", "");
        }
        // A spreadsheet may write the id 12 as 12.0, and show it as 0012.
        String id = folded.endsWith(".0") ? folded.substring(0, folded.length() - 2) : folded;
        return id.startsWith("0") ? id.replaceFirst("^0+(?=\\d+$)", "") : id;
    }

    public static String givenNameFirst(String name) {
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
