package org.tfp.web.internal.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tfp.io.Survey;
import org.tfp.io.reading.PlaceTable;
import org.tfp.problem.Instance;
import org.tfp.problem.Place;
import org.tfp.web.internal.desk.ClassReading;

/**
 * The places of a class, and what its people chose.
 *
 * @param placeColumns the headers of the further columns
 * @param closedPlaces those that are listed with no seats
 * @param choices each person's, best first, in the order of the class
 */
record PlacesView(
        List<Row> places,
        List<String> placeColumns,
        List<String> closedPlaces,
        List<List<Ranked>> choices,
        boolean hasChoices) {
    /** A place as its file has it, with a cell for each further column. */
    record Row(String name, int min, @Nullable Integer max, int teams, boolean required, List<String> cells) {}

    record Ranked(String place, int rank) {}

    static PlacesView of(ClassReading reading) {
        PlaceTable table = reading.placeTable();
        List<Row> rows = new ArrayList<>();
        for (Place place : table.places()) {
            List<String> cells = table.columns().values().stream()
                    .map(column -> column.get(rows.size()))
                    .toList();
            rows.add(new Row(place.name(), place.min(), limit(place.max()), place.teams(), place.required(), cells));
        }
        List<List<Ranked>> choices =
                reading.survey().map(Survey::instance).map(PlacesView::choices).orElse(List.of());
        return new PlacesView(
                rows,
                List.copyOf(table.columns().keySet()),
                table.closed(),
                choices,
                choices.stream().anyMatch(listed -> !listed.isEmpty()));
    }

    /** Null for no limit. */
    static @Nullable Integer limit(int most) {
        return most < Place.NO_LIMIT ? most : null;
    }

    private static List<List<Ranked>> choices(Instance instance) {
        return instance.people().stream()
                .map(person -> instance.places().choicesOf(person).stream()
                        .map(choice -> new Ranked(choice.place(), choice.rank()))
                        .toList())
                .toList();
    }
}
