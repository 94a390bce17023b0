package org.tfp.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a team is made of, against what the sizes and the rules allow. The team need not be legal.
 *
 * @param size its head count
 * @param measures one for each rule on a column, and then each preferred one. A rule that names people has one only
 *     where it is broken
 */
public record MakeUp(Measure size, List<Measure> measures) {
    public MakeUp {
        measures = List.copyOf(measures);
    }

    /** One for each team, in the formation's order. */
    public static List<MakeUp> of(Instance instance, Formation formation) {
        List<Gauge> gauges = new ArrayList<>();
        instance.rules().forEach(rule -> gauges.add(rule.gauge(instance)));
        for (Request request : instance.requests()) {
            if (request instanceof Request.Prefer prefer) {
                gauges.add(prefer.gauge(instance));
            }
        }
        return IntStream.range(0, formation.teams().size())
                .mapToObj(team -> new MakeUp(
                        size(instance, formation, team),
                        gauges.stream()
                                .flatMap(
                                        gauge -> gauge.measure(formation.teams().get(team)).stream())
                                .toList()))
                .toList();
    }

    /** The head count alone, of a team of which nothing is asked. */
    public static MakeUp ofSize(List<String> team) {
        Measure.Figure count = Measure.Figure.count("people", team.size(), 0, Instance.MAX_PEOPLE);
        return new MakeUp(headCount(team, count, "", true), List.of());
    }

    private static Measure size(Instance instance, Formation formation, int team) {
        List<String> members = formation.teams().get(team);
        AllowedSizes sizes = instance.allowedSizes();
        int least = sizes.smallest();
        int most = sizes.largest();
        OptionalInt at = formation.places().isEmpty()
                ? OptionalInt.empty()
                : instance.places().indexOf(formation.places().get(team));
        if (at.isPresent()) {
            Place place = instance.places().all().get(at.getAsInt());
            least = Math.max(least, place.min());
            most = Math.min(most, place.max());
        }
        Measure.Figure count = Measure.Figure.count("people", members.size(), least, most);
        return headCount(
                members, count, allowed(sizes, least, most, count), count.fits() && sizes.allows(members.size()));
    }

    private static Measure headCount(List<String> team, Measure.Figure count, String allowed, boolean kept) {
        String found = team.size() + (team.size() == 1 ? " person" : " people");
        return new Measure("Size", List.of(count), found, allowed, kept, false, team);
    }

    private static String allowed(AllowedSizes sizes, int least, int most, Measure.Figure count) {
        if (least <= most && sizes.listed().isEmpty()) {
            return count.range();
        }
        String listed = sizes.listed().stream()
                .filter(size -> size >= least && size <= most)
                .distinct()
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(" or "));
        return listed.isEmpty() ? "no team at this place" : listed;
    }
}
