package org.tfp.problem;

import java.util.List;
import java.util.stream.IntStream;

/** Narrows the sizes that were asked for to those that the places can host. */
final class PlaceSizes {
    private PlaceSizes() {}

    /** @throws InvalidProblemException if the numbers alone show that the places cannot seat everyone */
    static AllowedSizes narrow(AllowedSizes asked, Places places, int people) {
        int most = Math.min(asked.largest(), people);
        List<Place> usable = places.all().stream()
                .filter(place -> IntStream.rangeClosed(place.min(), Math.min(place.max(), most))
                        .anyMatch(asked::allows))
                .toList();
        places.all().stream()
                .filter(place -> place.required() && !usable.contains(place))
                .findFirst()
                .ifPresent(place -> {
                    throw new InvalidProblemException(
                            "'" + place.name() + "' must host a team, but none of the teams that " + people
                                    + " people can form has a size that it takes; change the sizes, or do not require it");
                });
        long teams = usable.stream().mapToLong(Place::teams).sum();
        long seats = usable.stream()
                .mapToLong(place -> (long) place.teams() * Math.min(place.max(), most))
                .sum();
        if (seats < people || teams < asked.fewestTeams()) {
            String unusable = usable.size() < places.all().size()
                    ? ", not counting " + (places.all().size() - usable.size()) + " whose sizes no team can have"
                    : "";
            throw new InvalidProblemException((seats < people
                            ? "there are " + people + " people, but the places have " + seats
                                    + " seats in teams of up to "
                                    + Math.min(
                                            most,
                                            usable.stream()
                                                    .mapToInt(Place::max)
                                                    .max()
                                                    .orElse(most))
                            : "the sizes need " + asked.fewestTeams() + " teams, but the places host " + teams)
                    + unusable + "; add places, or let them host more or larger teams");
        }
        int smallest = Math.max(
                asked.smallest(), usable.stream().mapToInt(Place::min).min().orElseThrow());
        int largest = Math.min(most, usable.stream().mapToInt(Place::max).max().orElseThrow());
        int fewestTeams = Math.max(asked.fewestTeams(), -Math.floorDiv(-people, largest));
        int mostTeams = (int) Math.min(teams, Math.min(asked.mostTeams(), people / smallest));
        if (fewestTeams > mostTeams) {
            throw new InvalidProblemException(people + " people cannot form "
                    + (asked.fewestTeams() == asked.mostTeams() ? asked.mostTeams() + " " : "") + "teams of " + smallest
                    + " to " + largest + ", which is what the places take; change the sizes");
        }
        return asked.listed().isEmpty()
                ? new AllowedSizes(smallest, largest, fewestTeams, mostTeams, List.of(), asked.even())
                : asked;
    }
}
