package org.tfp.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Place;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.Places;
import org.tfp.problem.Scores;
import org.tfp.problem.TeamRule;
import org.tfp.problem.TeamSizes;

/**
 * People who rank places. The places come first, with some planted teams at them, and each rule is drawn so that those
 * teams keep it. The choices come last and ignore those teams, so they give away no good answer.
 */
final class PlantedPlaces {
    private static final double REQUIRED = 0.1;
    private static final int FEWEST_SUPERVISED = 2;
    private static final int MOST_SUPERVISED = 6;
    private static final int LARGEST_GROUP = 3;

    private final Random random;
    private final List<String> people;
    private final List<Place> places = new ArrayList<>();
    private final List<List<String>> teams = new ArrayList<>();
    private final List<String> teamPlaces = new ArrayList<>();
    private final List<TeamRule> rules = new ArrayList<>();
    private final Map<String, List<List<String>>> rankings = new LinkedHashMap<>();

    // Those who hand in one list together.
    private List<List<String>> groups;

    PlantedPlaces(int count, Random random) {
        this.random = random;
        people =
                IntStream.rangeClosed(1, count).mapToObj(number -> "p" + number).toList();
        groups = people.stream().map(List::of).toList();
    }

    Instance instance(boolean friends) {
        int count = people.size();
        int[][] scores = friends ? Friendships.draw(count, 1, random).scores() : new int[count][count];
        return Instance.of(
                        people,
                        Scores.of(scores),
                        TeamSizes.any(),
                        Places.of(places).withRankings(rankings))
                .withEmptySeat(EmptySeat.ZERO)
                .withRules(rules);
    }

    Formation planted() {
        return new Formation(teams, teamPlaces);
    }

    /**
     * Numbered places like this one, which must take teams of the usual size and, unless that divides the head count, of
     * one less.
     *
     * @param room how many teams they can host for each that is planted
     */
    PlantedPlaces places(Place like, int usualSize, double room) {
        int teamCount = -Math.floorDiv(-people.size(), usualSize);
        for (int number = 1; places.size() * like.teams() < room * teamCount; number++) {
            places.add(new Place(like.name() + " " + number, like.min(), like.max(), like.teams(), false));
        }
        List<String> order = shuffled(people);
        List<Place> hosts = shuffled(places);
        for (int team = 0; team < teamCount; team++) {
            teams.add(order.subList(team * order.size() / teamCount, (team + 1) * order.size() / teamCount));
            teamPlaces.add(hosts.get(team % hosts.size()).name());
        }
        return this;
    }

    PlantedPlaces someRequired() {
        places.replaceAll(
                place -> place.withRequired(teamPlaces.contains(place.name()) && random.nextDouble() < REQUIRED));
        return this;
    }

    /** Each offers a run of places, and takes the teams planted there or one more. */
    PlantedPlaces supervisors() {
        List<PlaceRule.Limit.Group> limits = new ArrayList<>();
        for (List<Place> run : runs(places, FEWEST_SUPERVISED, MOST_SUPERVISED)) {
            List<String> offered = run.stream().map(Place::name).toList();
            int planted = (int) teamPlaces.stream().filter(offered::contains).count();
            limits.add(new PlaceRule.Limit.Group(
                    "s" + (limits.size() + 1), offered, Math.max(1, planted + random.nextInt(2))));
        }
        rules.add(new PlaceRule.Limit("supervisor", limits));
        return this;
    }

    PlantedPlaces registeredGroups() {
        groups = teams.stream()
                .flatMap(team -> runs(team, 1, LARGEST_GROUP).stream())
                .toList();
        Map<String, List<String>> named = new LinkedHashMap<>();
        // In the order of the teams, their numbers would give those away.
        shuffled(groups).stream()
                .filter(group -> group.size() > 1)
                .forEach(group -> named.put("g" + (named.size() + 1), group));
        rules.add(new TeamRule.TogetherBy("group", named));
        return this;
    }

    /** The k-th most popular place is drawn in proportion to {@code 1 / k^skew}. */
    PlantedPlaces choices(int length, double skew) {
        List<Place> byPopularity = shuffled(places);
        double[] upTo = new double[places.size()];
        for (int rank = 0; rank < upTo.length; rank++) {
            upTo[rank] = (rank == 0 ? 0 : upTo[rank - 1]) + StrictMath.pow(rank + 1, -skew);
        }
        for (List<String> group : groups) {
            List<List<String>> list = IntStream.generate(() -> drawn(upTo))
                    .distinct()
                    .limit(Math.min(length, places.size()))
                    .mapToObj(rank -> List.of(byPopularity.get(rank).name()))
                    .toList();
            group.forEach(person -> rankings.put(person, list));
        }
        return this;
    }

    private int drawn(double[] upTo) {
        double draw = random.nextDouble() * upTo[upTo.length - 1];
        int rank = 0;
        while (upTo[rank] < draw) {
            rank++;
        }
        return rank;
    }

    /** The items, cut into runs of random lengths. The last may be shorter. */
    private <T> List<List<T>> runs(List<T> items, int shortest, int longest) {
        List<List<T>> runs = new ArrayList<>();
        int start = 0;
        while (start < items.size()) {
            int end = Math.min(items.size(), start + shortest + random.nextInt(longest - shortest + 1));
            runs.add(List.copyOf(items.subList(start, end)));
            start = end;
        }
        return runs;
    }

    private <T> List<T> shuffled(List<T> items) {
        List<T> order = new ArrayList<>(items);
        Collections.shuffle(order, random);
        return order;
    }
}
