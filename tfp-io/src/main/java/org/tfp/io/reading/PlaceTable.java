package org.tfp.io.reading;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tfp.problem.Place;

/**
 * What a places file says.
 *
 * @param columns the further columns by header, with a cell for each of the places
 * @param closed the places that have no seats or no teams, which people may list and never get
 */
public record PlaceTable(List<Place> places, Map<String, List<String>> columns, List<String> closed) {
    public PlaceTable {
        places = List.copyOf(places);
        Map<String, List<String>> copy = new LinkedHashMap<>();
        columns.forEach((header, cells) -> copy.put(header, List.copyOf(cells)));
        columns = Collections.unmodifiableMap(copy);
        closed = List.copyOf(closed);
    }
}
