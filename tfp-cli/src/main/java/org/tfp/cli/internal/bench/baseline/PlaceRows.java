package org.tfp.cli.internal.bench.baseline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tfp.mip.Constraint;
import org.tfp.mip.MipSolution;
import org.tfp.mip.Model;
import org.tfp.mip.Variable;
import org.tfp.problem.AllowedSizes;
import org.tfp.problem.Place;

/**
 * The rows by which those who come to one place form legal teams. A head count settles that for one team, and for
 * single people. Groups in several teams must be packed, so there teams are counted by their pattern of party sizes.
 */
final class PlaceRows {
    private static final int MOST_PATTERNS = 20_000;

    /** How many teams sit here. */
    final Variable teams;

    private final Model model;
    private final int least;
    private final int most;
    private final boolean packed;
    private final List<Arrival> arrivals = new ArrayList<>();
    private final Map<List<Integer>, Variable> patterns = new LinkedHashMap<>();

    /** A count of parties of one size. */
    private record Arrival(Variable count, int size) {}

    PlaceRows(Model model, Place place, AllowedSizes sizes, boolean hasGroups) {
        this.model = model;
        least = Math.max(place.min(), sizes.smallest());
        most = Math.min(place.max(), sizes.largest());
        packed = hasGroups && place.teams() > 1;
        teams = model.addInteger(place.required() ? 1 : 0, least <= most ? place.teams() : 0, 0);
    }

    void arrive(Variable count, int size) {
        arrivals.add(new Arrival(count, size));
    }

    /** To be called once everyone who may come has arrived. */
    void addRows() {
        if (!packed) {
            model.addRow(headCount().add(teams, -most).atMost(0));
            model.addRow(headCount().add(teams, -least).atLeast(0));
            return;
        }
        List<Integer> sizes = arrivals.stream().map(Arrival::size).distinct().toList();
        addPatterns(sizes, List.of(), 0);
        Constraint.Builder all = Constraint.builder().add(teams, -1);
        patterns.values().forEach(count -> all.add(count, 1));
        model.addRow(all.equalTo(0));
        for (int size : sizes) {
            Constraint.Builder row = Constraint.builder();
            arrivals.stream().filter(arrival -> arrival.size == size).forEach(arrival -> row.add(arrival.count, 1));
            patterns.forEach((pattern, count) -> row.add(count, -Collections.frequency(pattern, size)));
            model.addRow(row.equalTo(0));
        }
    }

    /** The teams that these parties form here. */
    List<List<String>> teams(MipSolution solution, List<Party> parties) {
        List<List<String>> formed = new ArrayList<>();
        if (!packed) {
            for (long team = Math.round(solution.value(teams)); team > 0; team--) {
                formed.add(new ArrayList<>());
            }
            for (int party = 0; party < parties.size(); party++) {
                formed.get(party % formed.size()).addAll(parties.get(party).members());
            }
            return formed;
        }
        Map<Integer, Deque<Party>> waiting =
                parties.stream().collect(Collectors.groupingBy(Party::size, Collectors.toCollection(ArrayDeque::new)));
        patterns.forEach((pattern, count) -> {
            for (long team = Math.round(solution.value(count)); team > 0; team--) {
                List<String> members = new ArrayList<>();
                pattern.forEach(size -> members.addAll(
                        waiting.getOrDefault(size, new ArrayDeque<>()).pop().members()));
                formed.add(members);
            }
        });
        return formed;
    }

    private Constraint.Builder headCount() {
        Constraint.Builder row = Constraint.builder();
        arrivals.forEach(arrival -> row.add(arrival.count, arrival.size));
        return row;
    }

    /** Every way to fill up a pattern that holds so many people, with any number of parties of each size. */
    private void addPatterns(List<Integer> sizes, List<Integer> pattern, int people) {
        if (sizes.isEmpty()) {
            if (people >= least) {
                patterns.put(pattern, model.addInteger(0, Double.POSITIVE_INFINITY, 0));
            }
            if (patterns.size() > MOST_PATTERNS) {
                throw MipPeer.refusal("groups that can fill a team in over " + MOST_PATTERNS + " ways");
            }
            return;
        }
        int size = sizes.get(0);
        for (int copies = 0; people + copies * size <= most; copies++) {
            List<Integer> longer = new ArrayList<>(pattern);
            longer.addAll(Collections.nCopies(copies, size));
            addPatterns(sizes.subList(1, sizes.size()), longer, people + copies * size);
        }
    }
}
