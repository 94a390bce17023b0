package org.tfp.io.internal.places;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.io.internal.words.NameList;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.PlaceTable;
import org.tfp.problem.Place;

/** The places of a class, and which of them a name means. */
public final class PlaceList {
    public static final PlaceList NONE = of("", List.of());

    private static final Pattern DESCRIBED = Pattern.compile("(.+?)(?: [-–—] |: )(.+)|([^(]+) \\(([^(]+)\\)");
    private static final Pattern LOOSE_MARK = Pattern.compile("(?<=\\p{L})(-(?=\\p{L})|\\.$)");
    private static final Pattern TIE = Pattern.compile("[;|\\n；]");

    private final String source;
    private final PlaceTable table;
    private final List<String> names;
    private final List<Names> keys = new ArrayList<>();
    private final Names withoutKinds;

    /** @param aliases other ways to name the places, such as codes: the open ones in order, then the closed */
    PlaceList(String source, PlaceTable table, List<List<String>> aliases) {
        this.source = source;
        this.table = table;
        names = Stream.concat(table.places().stream().map(Place::name), table.closed().stream())
                .toList();
        keys.add(new Names(names));
        aliases.forEach(alias -> keys.add(new Names(alias)));
        keys.add(new Names(names.stream().map(PlaceList::plain).toList()));
        withoutKinds = new Names(names.stream().map(PlaceList::withoutKind).toList());
    }

    public static PlaceList of(String source, List<Place> places) {
        return new PlaceList(source, new PlaceTable(places, Map.of(), List.of()), List.of());
    }

    /** The file that lists them. */
    public String source() {
        return source;
    }

    public PlaceTable table() {
        return table;
    }

    /** The open places, then the closed. */
    public List<String> names() {
        return names;
    }

    public boolean isEmpty() {
        return names.isEmpty();
    }

    public boolean isClosed(String name) {
        return table.closed().contains(name);
    }

    /** The place that is meant by its name or code. "Project 3" means 3, and "Kiln (Dr Ray)" and "7: Kiln" mean Kiln. */
    public Optional<String> find(String written) {
        Optional<String> whole = named(written);
        Matcher described = DESCRIBED.matcher(Words.tidy(written));
        if (whole.isPresent() || !described.matches()) {
            return whole;
        }
        List<String> found = IntStream.rangeClosed(1, described.groupCount())
                .mapToObj(described::group)
                .filter(Objects::nonNull)
                .flatMap(part -> named(part).stream())
                .distinct()
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** As {@link #find}, for a name or code with nothing else beside it. */
    public Optional<String> named(String written) {
        // An apostrophe keeps a name such as =1+1 from running as a formula.
        return byKey(written)
                .or(() -> written.startsWith("'") ? byKey(written.substring(1)) : Optional.empty())
                .or(() -> byKey(plain(written)))
                .or(() -> byKey(withoutKind(written)))
                .or(() -> in(withoutKinds, written));
    }

    /** The place of the team with this label: "Kiln" or "Kiln 2". A bare number must be a place's whole name. */
    public Optional<String> ofLabel(String label) {
        Function<String, Optional<String>> loosely =
                text -> named(text).filter(name -> Words.hasLetter(text) || !Words.hasLetter(name));
        return in(keys.get(0), label)
                .or(() -> in(keys.get(0), withoutNumber(label)))
                .or(() -> loosely.apply(label))
                .or(() -> loosely.apply(withoutNumber(label)));
    }

    /** The names in a cell, known or not. A place's own commas do not split it. */
    public List<String> split(String cell) {
        if (named(cell).isPresent()) {
            return List.of(cell);
        }
        List<String> written = new ArrayList<>();
        for (String piece : TIE.split(cell, -1)) {
            List<String> parts = NameList.split(piece, name -> named(name).isPresent());
            boolean one = named(piece).isPresent()
                    || (find(piece).isPresent()
                            && parts.stream()
                                            .flatMap(part -> find(part).stream())
                                            .distinct()
                                            .count()
                                    < 2);
            written.addAll(one ? List.of(Words.tidy(piece)) : parts);
        }
        return written;
    }

    /** The places that this could be a slip for, nearest first. */
    public List<String> lookalikes(String written) {
        return new Names(names).lookalikes(written);
    }

    /** As {@link #lookalikes}, for a team's label. */
    public boolean resemblesLabel(String label) {
        return Words.hasLetter(label)
                && !(lookalikes(label).isEmpty()
                        && lookalikes(withoutNumber(label)).isEmpty());
    }

    public String whyUnknown(String written) {
        String nearest = new Names(names).suggestion(written);
        return Words.quote(written) + " is not among the places"
                + (nearest.isEmpty() ? ", which are " + Words.list(names) : nearest);
    }

    /** The cells of the further column with this header, one for each open place. */
    public Optional<List<String>> column(String header) {
        return table.columns().entrySet().stream()
                .filter(column -> Words.key(column.getKey()).equals(Words.key(header)))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The further columns that are filled with numbers and are not codes. */
    public List<String> numberColumns() {
        return table.columns().entrySet().stream()
                .filter(column -> PlaceHeader.naming(column.getKey()) == 0
                        && column.getValue().stream().allMatch(cell -> cell.matches("\\d{1,3}")))
                .map(Map.Entry::getKey)
                .toList();
    }

    private Optional<String> byKey(String name) {
        return keys.stream().flatMap(key -> in(key, name).stream()).findFirst();
    }

    private Optional<String> in(Names key, String name) {
        int place = key.find(name);
        return place < 0 ? Optional.empty() : Optional.of(names.get(place));
    }

    /** Without a hyphen between letters, or a full stop at the end. */
    private static String plain(String name) {
        return LOOSE_MARK.matcher(name).replaceAll(" ");
    }

    /** "Kiln", for the label "Kiln 2". */
    public static String withoutNumber(String label) {
        return label.replaceFirst("(?<=\\S) \\d{1,4}$", "");
    }

    /** "3", for "Project 3". */
    private static String withoutKind(String name) {
        int gap = name.indexOf(' ');
        return gap > 0 && Vocabulary.of("place").occursIn(name.substring(0, gap)) ? name.substring(gap + 1) : name;
    }
}
