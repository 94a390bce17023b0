package org.tfp.io.internal.words;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values in the cells of a column, where a cell may hold several, as a survey's checkboxes write them. */
public final class CellValues {

    private static final String OUTSIDE_BRACKETS = "(?![^(]*\\))";
    private static final Pattern SEMICOLON = Pattern.compile("[;|；、\\n]" + OUTSIDE_BRACKETS);
    private static final Pattern COMMA = Pattern.compile("[,，]" + OUTSIDE_BRACKETS);
    private static final Pattern JOINT = Pattern.compile("(?:[,，/&+]| and )" + OUTSIDE_BRACKETS);
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+,\\d+");
    private static final Pattern STOP = Pattern.compile("(?<=\\p{L})\\.$");
    private static final Pattern WHOLE = Pattern.compile("^(-?\\d+)[.,]0{1,2}$");

    private CellValues() {}

    /** Values match regardless of case, accents and a full stop after a word, and 1.0 is 1. */
    public static String key(String value) {
        return WHOLE.matcher(STOP.matcher(Words.fold(value)).replaceFirst("")).replaceFirst("$1");
    }

    /**
     * Each cell's values. A semicolon or a line break always separates. A comma does so unless the column looks like "Salem, OR"
     * throughout, and "Art &amp; Design" is two values only where each also stands alone.
     */
    public static List<List<String>> of(List<String> cells) {
        boolean commas =
                cells.stream().noneMatch(cell -> SEMICOLON.matcher(cell).find()) && commasSeparate(cells);
        List<List<String>> rough = cells.stream()
                .map(cell -> pieces(cell, commas ? COMMA : SEMICOLON))
                .toList();
        Set<String> known =
                rough.stream().flatMap(List::stream).map(CellValues::key).collect(Collectors.toSet());
        return rough.stream()
                .map(values -> values.stream()
                        .flatMap(value -> {
                            List<String> parts = pieces(value, JOINT);
                            return parts.size() > 1
                                            && parts.stream()
                                                    .map(CellValues::key)
                                                    .allMatch(known::contains)
                                    ? parts.stream()
                                    : Stream.of(value);
                        })
                        .toList())
                .toList();
    }

    /** The places of the cells that have the value: as the whole cell, or as one of several. */
    public static BitSet having(List<String> cells, String value) {
        String wanted = key(value);
        List<List<String>> values = of(cells);
        BitSet having = new BitSet();
        for (int at = 0; at < cells.size(); at++) {
            // That it is asked for shows that the text between two commas is a value.
            having.set(
                    at,
                    key(cells.get(at)).equals(wanted)
                            || Stream.of(values.get(at), pieces(cells.get(at), SEMICOLON), pieces(cells.get(at), COMMA))
                                    .flatMap(List::stream)
                                    .anyMatch(each -> key(each).equals(wanted)));
        }
        return having;
    }

    /** The places of the cells in which "and" or a sign such as "/" joins the value to something else. */
    public static BitSet joining(List<String> cells, String value) {
        BitSet joining = new BitSet();
        for (int at = 0; at < cells.size(); at++) {
            joining.set(
                    at,
                    pieces(cells.get(at), SEMICOLON).stream()
                            .flatMap(piece -> pieces(piece, JOINT).stream())
                            .anyMatch(each -> key(each).equals(key(value))));
        }
        return joining;
    }

    /** One spelling of each value in the column, in order. */
    public static List<String> distinct(List<String> cells) {
        Map<String, String> spellings = new TreeMap<>();
        of(cells).forEach(values -> values.forEach(value -> spellings.putIfAbsent(key(value), value)));
        return List.copyOf(spellings.values());
    }

    /** A choice stands alone in one cell and beside others in the next, or comes first here and later there. */
    private static boolean commasSeparate(List<String> cells) {
        Map<String, List<Integer>> placeOf = new HashMap<>();
        for (String cell : cells) {
            List<String> pieces = pieces(cell, COMMA);
            for (int at = 0; at < pieces.size(); at++) {
                List<Integer> place = List.of(at, pieces.size());
                if (!placeOf.computeIfAbsent(key(pieces.get(at)), key -> place).equals(place)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<String> pieces(String cell, Pattern separator) {
        return NUMBER.matcher(cell).matches()
                ? List.of(cell)
                : separator
                        .splitAsStream(cell)
                        .map(Words::tidy)
                        .filter(piece -> !piece.isEmpty())
                        .toList();
    }
}
