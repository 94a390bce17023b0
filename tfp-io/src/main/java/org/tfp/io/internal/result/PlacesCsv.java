package org.tfp.io.internal.result;

import java.util.stream.Stream;
import org.tfp.io.internal.format.Csv;
import org.tfp.io.reading.PlaceTable;
import org.tfp.problem.Place;

/** Writes a places file. */
public final class PlacesCsv {
    private PlacesCsv() {}

    public static String of(PlaceTable table) {
        Csv csv = new Csv(
                Stream.concat(Stream.of("Place", "Min", "Max", "Teams", "Required"), table.columns().keySet().stream())
                        .toArray(String[]::new));
        for (int index = 0; index < table.places().size(); index++) {
            Place place = table.places().get(index);
            int own = index;
            csv.row(row(
                    Stream.of(
                            place.name(),
                            place.min(),
                            place.max() >= Place.NO_LIMIT ? "" : place.max(),
                            place.teams(),
                            place.required() ? "yes" : "no"),
                    table.columns().values().stream().map(cells -> cells.get(own))));
        }
        table.closed()
                .forEach(name -> csv.row(row(
                        Stream.of(name, "", 0, "", "no"),
                        table.columns().keySet().stream().map(any -> ""))));
        return csv.toString();
    }

    private static Object[] row(Stream<Object> own, Stream<String> further) {
        return Stream.concat(own, further).toArray();
    }
}
