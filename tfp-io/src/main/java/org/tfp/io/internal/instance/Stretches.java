package org.tfp.io.internal.instance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.io.internal.settings.SizeChoice;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.problem.AllowedSizes;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Place;
import org.tfp.problem.Places;
import org.tfp.problem.TeamSizes;

/** Finds the sizes at which published teams hold today's class with nobody moved. Rules may still move someone. */
final class Stretches {
    private static final int SMALLEST_USEFUL_TEAM = 2;

    private final int people;
    private final SizeChoice asked;
    private final List<SettingValue> given;
    private final List<Integer> kept = new ArrayList<>();
    private final List<Integer> seats = new ArrayList<>();
    private final int newcomers;

    Stretches(Formation published, List<String> people, Places places, SizeChoice asked, List<SettingValue> given) {
        this.people = people.size();
        this.asked = asked;
        this.given = given;
        Set<String> present = Set.copyOf(people);
        for (int team = 0; team < published.teams().size(); team++) {
            int size = (int) published.teams().get(team).stream()
                    .filter(present::contains)
                    .count();
            OptionalInt place = places.isEmpty()
                    ? OptionalInt.empty()
                    : places.indexOf(published.places().get(team));
            if (size > 0) {
                kept.add(size);
                seats.add(
                        place.isPresent()
                                ? places.all().get(place.getAsInt()).max()
                                : places.isEmpty() ? Place.NO_LIMIT : 0);
            }
        }
        newcomers = people.size() - kept.stream().mapToInt(size -> size).sum();
    }

    /** For sizes that cannot hold the head count, or are not given. */
    List<Cure> closest() {
        return candidates().stream().map(this::cure).toList();
    }

    /** Empty if the instance's own sizes move nobody. */
    List<Cure> from(Instance instance) {
        if (instance.sizes().equals(TeamSizes.any()) || hold(instance.allowedSizes())) {
            return List.of();
        }
        return candidates().stream()
                .filter(sizes -> allowed(() -> instance.withSizes(sizes).allowedSizes())
                        .filter(this::hold)
                        .isPresent())
                .map(this::cure)
                .toList();
    }

    /** The newcomers fill the smallest teams, or else make a small team of their own. */
    private List<TeamSizes.Range> candidates() {
        List<Integer> filled = new ArrayList<>(kept);
        for (int seated = 0; seated < newcomers; seated++) {
            IntStream.range(0, filled.size())
                    .filter(team -> filled.get(team) < seats.get(team))
                    .boxed()
                    .min(Comparator.comparing(filled::get))
                    .ifPresent(team -> filled.set(team, filled.get(team) + 1));
        }
        boolean seated = filled.stream().mapToInt(size -> size).sum() == people
                && IntStream.range(0, kept.size()).allMatch(team -> kept.get(team) <= seats.get(team));
        boolean counted = asked.count() > 0 || !asked.exact().isEmpty();
        List<TeamSizes.Range> ranges = new ArrayList<>();
        if (seated) {
            ranges.add(around(filled, counted ? OptionalInt.of(filled.size()) : OptionalInt.empty()));
        }
        if (seated && !counted && newcomers >= SMALLEST_USEFUL_TEAM && newcomers < Collections.max(kept)) {
            ranges.add(around(Stream.concat(kept.stream(), Stream.of(newcomers)).toList(), OptionalInt.empty()));
        }
        return ranges.stream()
                .distinct()
                .filter(range -> allowed(() -> range.forPeople(people)).isPresent())
                .toList();
    }

    /** A range that was asked for is only widened, and nobody is offered a team of one. */
    private TeamSizes.Range around(List<Integer> sizes, OptionalInt count) {
        int least = Math.max(SMALLEST_USEFUL_TEAM, Collections.min(sizes));
        int most = Math.max(least, Collections.max(sizes));
        return asked.least() > 0
                ? new TeamSizes.Range(Math.min(least, asked.least()), Math.max(most, asked.most()), count)
                : new TeamSizes.Range(least, most, count);
    }

    private boolean hold(AllowedSizes sizes) {
        List<Integer> largestFirst =
                kept.stream().sorted(Comparator.reverseOrder()).toList();
        if (!sizes.listed().isEmpty()) {
            return kept.size() <= sizes.listed().size()
                    && IntStream.range(0, kept.size())
                            .allMatch(team ->
                                    largestFirst.get(team) <= sizes.listed().get(team));
        }
        int teams = Math.max(kept.size(), sizes.fewestTeams());
        long needed = (long) (teams - kept.size()) * sizes.smallest()
                + kept.stream()
                        .mapToLong(size -> Math.max(size, sizes.smallest()))
                        .sum();
        return teams <= sizes.mostTeams()
                && needed <= people
                && kept.stream().allMatch(size -> size <= sizes.largest());
    }

    private Cure cure(TeamSizes.Range sizes) {
        List<SettingValue> changes = new ArrayList<>(List.of(Setting.TEAM_SIZE.to(sizes.min() + ".." + sizes.max())));
        sizes.teams().ifPresent(count -> changes.add(Setting.TEAM_COUNT.to(String.valueOf(count))));
        return new Cure("to allow teams of " + sizes.forPeople(people).describe(), changes, given);
    }

    private static Optional<AllowedSizes> allowed(Supplier<AllowedSizes> sizes) {
        try {
            return Optional.of(sizes.get());
        } catch (InvalidProblemException headCountDoesNotFit) {
            return Optional.empty();
        }
    }
}
