package org.tfp.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Passes the labels of earlier teams on to later ones. */
final class Labelling {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,9})");

    private final Formation earlier;
    private final Map<String, Integer> homes = new HashMap<>();
    private final Map<String, Integer> locks;

    Labelling(Formation earlier, List<? extends TeamRule> rules) {
        this.earlier = ofItsOwn(earlier);
        for (int team = 0; team < earlier.teams().size(); team++) {
            for (String person : earlier.teams().get(team)) {
                homes.put(person, team);
            }
        }
        locks = Overlaps.locks(this.earlier.labels(), rules);
    }

    /** The teams as they are if they have labels, and otherwise by number or by place. */
    static Formation ofItsOwn(Formation teams) {
        if (!teams.labels().isEmpty()) {
            return teams;
        }
        Set<String> taken = new LinkedHashSet<>();
        for (int team = 0; team < teams.teams().size(); team++) {
            taken.add(teams.places().isEmpty() ? String.valueOf(team + 1) : fresh(teams, team, taken));
        }
        return teams.withLabels(List.copyOf(taken));
    }

    Formation label(Formation later) {
        int[] sources = sources(later);
        List<Integer> order = IntStream.range(0, sources.length)
                .boxed()
                .sorted(Comparator.comparingInt(team -> sources[team] < 0 ? Integer.MAX_VALUE : sources[team]))
                .toList();
        Set<String> taken = new HashSet<>(earlier.labels());
        List<String> labels = new ArrayList<>();
        for (int team : order) {
            labels.add(
                    sources[team] < 0
                            ? fresh(later, team, taken)
                            : earlier.labels().get(sources[team]));
            taken.add(labels.get(labels.size() - 1));
        }
        return new Formation(
                order.stream().map(later.teams()::get).toList(),
                later.places().isEmpty()
                        ? List.of()
                        : order.stream().map(later.places()::get).toList(),
                labels);
    }

    /** By later team: the earlier one whose label it takes, or -1. */
    private int[] sources(Formation later) {
        Overlaps overlaps = new Overlaps(later.teams().size(), earlier.teams().size());
        for (int team = 0; team < later.teams().size(); team++) {
            for (String person : later.teams().get(team)) {
                int home = homes.getOrDefault(person, -1);
                int lock = locks.getOrDefault(person, -1);
                overlaps.add(team, mayPass(home, later, team) ? home : -1, mayPass(lock, later, team) ? lock : -1);
            }
        }
        return overlaps.match((team, source) -> mayPass(source, later, team));
    }

    private boolean mayPass(int source, Formation later, int team) {
        return source >= 0
                && (later.places().isEmpty()
                        || (!earlier.places().isEmpty()
                                && earlier.places()
                                        .get(source)
                                        .equals(later.places().get(team))));
    }

    /** After its place, or else the next number in the style of those taken, as "Team 7" follows "Team 6". */
    private static String fresh(Formation teams, int team, Set<String> taken) {
        String stem = "";
        long number = taken.size() + 1L;
        if (teams.places().isEmpty()) {
            List<Matcher> numbered = taken.stream()
                    .map(NUMBERED::matcher)
                    .filter(Matcher::matches)
                    .toList();
            if (numbered.size() == taken.size()
                    && numbered.stream().map(each -> each.group(1)).distinct().count() == 1) {
                stem = numbered.get(0).group(1);
                number = 1
                        + numbered.stream()
                                .mapToLong(each -> Long.parseLong(each.group(2)))
                                .max()
                                .orElseThrow();
            }
        } else {
            String place = teams.places().get(team);
            if (Collections.frequency(teams.places(), place) == 1 && !taken.contains(place)) {
                return place;
            }
            stem = place + " ";
            number = taken.contains(place) ? 2 : 1;
        }
        // A bare number is shown as "Team 3".
        while (taken.contains(stem + number)
                || taken.contains("Team " + stem + number)
                || teams.places().contains(stem + number)) {
            number++;
        }
        return stem + number;
    }
}
