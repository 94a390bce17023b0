package org.tfp.io.internal.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Rename;

/** Every name that each renamed person has had. Any of them may stand in a file or a rule. */
public final class Renames {
    private final List<List<String>> people = new ArrayList<>();
    private final Map<String, List<String>> byName = new HashMap<>();
    private final Map<String, List<String>> byLooseName = new HashMap<>();

    public Renames(List<String> values) {
        for (String value : values) {
            Rename rename = Rename.parse(value);
            List<String> given = List.of(Words.tidy(rename.name()), Words.tidy(rename.newName()));
            List<String> names = new ArrayList<>();
            for (String name : given) {
                List<String> earlier = byName.getOrDefault(Names.caseKey(name), List.of());
                people.remove(earlier);
                names.addAll(earlier);
            }
            names.addAll(given);
            List<String> all = Stream.concat(
                            names.stream().distinct().filter(name -> !name.equals(given.get(1))),
                            Stream.of(given.get(1)))
                    .toList();
            people.add(all);
            for (String name : all) {
                byName.put(Names.caseKey(name), all);
                byLooseName.put(Names.looseKey(name), all);
            }
        }
    }

    /** Each person's names, the latest last. */
    public List<List<String>> all() {
        return List.copyOf(people);
    }

    /** All the names of whoever has had this one, regardless of accents and spaces; empty if they were never renamed. */
    public List<String> namesOf(String name) {
        return people.isEmpty() ? List.of() : byLooseName.getOrDefault(Names.looseKey(name), List.of());
    }

    /** The latest name of the one renamed person who has had this first name. */
    public Optional<String> latestOfShort(String name) {
        List<String> found = people.stream()
                .filter(names -> new Names(names).findShort(name) != Names.NOBODY)
                .map(names -> names.get(names.size() - 1))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** The latest name of whoever has had just this one, or else the name itself. */
    public String latest(String name) {
        List<String> names = people.isEmpty() ? null : byName.get(Names.caseKey(name));
        return names == null ? name : names.get(names.size() - 1);
    }
}
