package org.tfp.web.internal.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tfp.io.allocation.Allocation;
import org.tfp.problem.Instance;
import org.tfp.problem.Place;
import org.tfp.web.internal.desk.Scored;

/**
 * How some teams use the places.
 *
 * @param incomplete whether some team has no place yet, so that there are no figures for the places
 * @param outside a sentence for each person outside their list, which says why
 */
record AllocationView(boolean incomplete, List<Use> places, List<Integer> choicesMet, List<String> outside) {
    /**
     * One place.
     *
     * @param most the largest team that it and the class's sizes allow; absent if neither sets a limit
     * @param teams how many it can host
     * @param running how many sit there
     * @param first the people whose first choice it is
     * @param seats in all the teams that it can host
     */
    record Use(String name, int least, @Nullable Integer most, int teams, int running, int first, int seats) {}

    static AllocationView of(Instance instance, Scored scored, List<TeamsView.Card> cards) {
        Optional<Allocation> allocation = scored.outcome().allocation();
        Map<String, Allocation.Demand> demand = allocation.stream()
                .flatMap(known -> known.demand().stream())
                .collect(Collectors.toMap(Allocation.Demand::place, Function.identity()));
        Map<String, Integer> running =
                cards.stream().collect(Collectors.toMap(TeamsView.Card::place, card -> 1, Integer::sum));
        int largest = instance.teamSize() < instance.people().size() ? instance.teamSize() : Place.NO_LIMIT;
        List<Use> places = instance.places().all().stream()
                .map(place -> {
                    Optional<Allocation.Demand> wanted = Optional.ofNullable(demand.get(place.name()));
                    return new Use(
                            place.name(),
                            Math.max(place.min(), instance.allowedSizes().smallest()),
                            PlacesView.limit(Math.min(place.max(), largest)),
                            place.teams(),
                            running.getOrDefault(place.name(), 0),
                            wanted.map(Allocation.Demand::firstChoices).orElse(0),
                            wanted.map(Allocation.Demand::seats).orElse(0));
                })
                .toList();
        return new AllocationView(
                scored.incomplete(),
                places,
                scored.evaluation().choicesMet(),
                allocation.stream()
                        .flatMap(known -> known.outsiders().stream())
                        .map(Allocation.Outsider::sentence)
                        .toList());
    }
}
