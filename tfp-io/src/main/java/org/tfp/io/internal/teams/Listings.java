package org.tfp.io.internal.teams;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.table.SourceFile;
import org.tfp.io.reading.InputException;

/** Finds the teams in a file: a result in JSON, a table, or the sheets of a workbook. */
public final class Listings {
    private Listings() {}

    /** One listing, or with {@code everyRound} one for each sheet of teams. See {@link TeamLayouts#read}. */
    public static List<Listing> of(
            SourceFile source,
            ToIntFunction<String> who,
            PlaceList places,
            boolean everyRound,
            Consumer<String> notes) {
        if (source.isJson()) {
            return List.of(ofJson(JsonValue.parse(source, (field, parser) -> false)));
        }
        Optional<Listing> printed = PrintedTeams.find(source, who);
        if (printed.isPresent()) {
            return List.of(printed.get());
        }
        Map<String, Listing> sheets = new LinkedHashMap<>();
        Map<String, InputException> unclear = new LinkedHashMap<>();
        for (CellTable table : source.tables(null, null)) {
            try {
                TeamLayouts.read(table, who, places, everyRound)
                        .ifPresent(listing -> sheets.put(table.source(), listing));
            } catch (InputException e) {
                unclear.put(table.source(), e);
            }
        }
        if (sheets.isEmpty()) {
            throw unclear.values().stream().findFirst().orElseGet(() -> namesNobody(source.name()));
        }
        List<String> chosen = choose(source.name(), sheets, everyRound);
        for (String sheet : sheets.keySet()) {
            if (!chosen.contains(sheet)) {
                notes.accept(sheet + ": not read; if it holds the teams, save it as a file of its own");
            }
        }
        unclear.values().forEach(refusal -> notes.accept("not read: " + refusal.problem()));
        return chosen.stream().map(sheets::get).toList();
    }

    public static InputException namesNobody(String source) {
        return new InputException(source + ": nobody of the class has a team here; give a table with each person and"
                + " their team, or with a team on each row, and write the names as the class has them");
    }

    /** A workbook may also hold the class list and the survey, which can look like teams. */
    private static List<String> choose(String source, Map<String, Listing> sheets, boolean everyRound) {
        List<String> certain = sheets.entrySet().stream()
                .filter(sheet -> sheet.getValue().certain())
                .map(Map.Entry::getKey)
                .toList();
        if (!certain.isEmpty()) {
            return everyRound ? certain : certain.subList(0, 1);
        }
        boolean alike = sheets.values().stream().map(Listing::kind).distinct().count() == 1;
        if (sheets.size() > 1 && !(everyRound && alike)) {
            throw new InputException(source + ": it is not clear which of " + sheets.size()
                    + " sheets holds the teams; save that sheet as a file of its own");
        }
        return List.copyOf(sheets.keySet());
    }

    /** A list of teams, or an object that has one as a result does. */
    public static Listing ofJson(JsonValue root) {
        if (!root.isList()) {
            root.checkFormatVersion();
        }
        JsonValue list = root.isList() ? root : root.field("teams");
        List<JsonValue> teams = list.items();
        if (teams.isEmpty()) {
            throw list.error("there are no teams; give the result of a run that found some");
        }
        List<JsonValue> labels = root.isList()
                ? List.of()
                : root.optional("teamLabels").map(JsonValue::items).orElse(List.of());
        List<JsonValue> places = root.isList()
                ? List.of()
                : root.optional("teamPlaces").map(JsonValue::items).orElse(List.of());
        if (!places.isEmpty() && places.size() != teams.size()) {
            throw root.field("teamPlaces").error("there are " + teams.size() + " teams; give a place for each");
        }
        List<Listing.Team> listed = new ArrayList<>();
        for (int team = 0; team < teams.size(); team++) {
            String label = labels.size() == teams.size() ? labels.get(team).text() : "";
            String place = places.isEmpty() ? "" : places.get(team).text();
            listed.add(new Listing.Team(
                    label,
                    teams.get(team).items().stream()
                            .map(member -> new Listing.Member(member.text(), place, member::error))
                            .toList()));
        }
        return new Listing(
                "a list of teams", Listing.Kind.WHOLE, true, List.of(new Listing.Round("", listed)), List.of());
    }
}
