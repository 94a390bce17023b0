package org.tfp.io.allocation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.tfp.io.internal.format.Text;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Place;
import org.tfp.problem.Places;

/** Who got which place, who did not and why, and how much each place was wanted. The teams need not be legal. */
public final class Allocation {
    private final Instance instance;
    private final Places places;
    private final Occupancy occupancy;
    private final Obstacles obstacles;

    /**
     * How much one place is wanted, and how it is used.
     *
     * @param listings the people who list it, at a rank that counts
     * @param seats in all the teams that it may host, and at most the head count
     * @param teams the teams that sit there
     */
    public record Demand(String place, int firstChoices, int listings, int seats, int seated, int teams) {}

    /**
     * Someone who listed places and sits at none that counts.
     *
     * @param obstacles one for each place that counts on their list, best first
     */
    public record Outsider(String person, String place, List<Obstacle> obstacles) {
        /** Such as "Ann is at Rowing: Kiln and Chess are full; Drama does not run." */
        public String sentence() {
            List<String> full = obstacles.stream()
                    .filter(obstacle -> obstacle.kind() == Obstacle.Kind.FULL)
                    .map(Obstacle::place)
                    .toList();
            List<String> clauses = new ArrayList<>();
            if (full.size() > 1) {
                clauses.add(Text.listed(full) + " are full");
            }
            obstacles.stream()
                    .filter(obstacle -> full.size() == 1 || obstacle.kind() != Obstacle.Kind.FULL)
                    .forEach(obstacle -> clauses.add(obstacle.text()));
            return person + " is at " + place + (clauses.isEmpty() ? "" : ": " + String.join("; ", clauses)) + ".";
        }
    }

    private Allocation(Instance instance, Formation formation) {
        this.instance = instance;
        places = instance.places();
        occupancy = new Occupancy(instance, formation);
        obstacles = new Obstacles(instance, occupancy);
    }

    /** The formation must hold everyone, and give each team one of the instance's places. */
    public static Allocation of(Instance instance, Formation formation) {
        return new Allocation(instance, formation);
    }

    public String placeOf(String person) {
        return occupancy.placeOf(person).name();
    }

    /** Which of their choices the person got, from 1; absent if they did not list their place. */
    public OptionalInt rankOf(String person) {
        return places.choiceOf(person, placeOf(person)).stream()
                .mapToInt(Places.Choice::rank)
                .findAny();
    }

    /** In the instance's order. Each is one breach. */
    public List<Outsider> outsiders() {
        return instance.people().stream()
                .filter(person -> places.isOutsideList(person, placeOf(person)))
                .map(person -> new Outsider(
                        person,
                        placeOf(person),
                        places.choicesOf(person).stream()
                                .filter(places::counts)
                                .map(choice -> whyNot(person, choice.place()))
                                .toList()))
                .toList();
    }

    /** Why the person is not at this place, listed or not. */
    public Obstacle whyNot(String person, String place) {
        return obstacles.between(person, occupancy.place(place));
    }

    /** For every place, in the instance's order. */
    public List<Demand> demand() {
        Map<String, Integer> firsts = new HashMap<>();
        Map<String, Integer> listings = new HashMap<>();
        for (String person : instance.people()) {
            places.choicesOf(person).stream().filter(places::counts).forEach(choice -> {
                firsts.merge(choice.place(), choice.rank() == 1 ? 1 : 0, Integer::sum);
                listings.merge(choice.place(), 1, Integer::sum);
            });
        }
        return places.all().stream()
                .map(place -> new Demand(
                        place.name(),
                        firsts.getOrDefault(place.name(), 0),
                        listings.getOrDefault(place.name(), 0),
                        seats(place),
                        occupancy.teamsAt(place.name()).stream()
                                .mapToInt(List::size)
                                .sum(),
                        occupancy.teamsAt(place.name()).size()))
                .toList();
    }

    /** The {@link #demand}, by first choices and then by listings, the most first. */
    public List<Demand> mostWanted() {
        return demand().stream()
                .sorted(Comparator.comparingInt(Demand::firstChoices)
                        .thenComparingInt(Demand::listings)
                        .reversed())
                .toList();
    }

    /** The places at which no team sits. */
    public List<String> notRunning() {
        return places.all().stream()
                .map(Place::name)
                .filter(place -> occupancy.teamsAt(place).isEmpty())
                .toList();
    }

    private int seats(Place place) {
        long teams = Math.min(place.teams(), instance.allowedSizes().mostTeams());
        return (int) Math.min(instance.people().size(), teams * occupancy.largestAt(place));
    }
}
