package org.tfp.internal.scaled;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tfp.internal.rules.ClauseTable;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.problem.Clause;

/** What follows from the rules alone: which wishes are lost, and the parts that the class falls into. */
public final class Presolve {
    /** A request for so many of some people. Those whom the rules keep from the wisher are left out. */
    public record Wish(int person, List<Integer> others, int needed) {}

    public final List<Wish> wishes = new ArrayList<>();

    /** The people whose wishes no legal team can meet. Each is one breach in every formation. */
    public final List<Integer> hopeless = new ArrayList<>();

    /** The requests but for those wishes. */
    public final List<Clause> attainable = new ArrayList<>();

    /** Groups of people, no two of which can share a team. */
    public final List<List<Integer>> parts = new ArrayList<>();

    private final int partners;
    private final TeamCheck check;

    Presolve(ScaledInstance scaled) {
        partners = scaled.padding().sizes()[0] - 1;
        check = new TeamCheck(new ClauseTable(
                scaled.people(), scaled.teamSize(), scaled.clauses().rules(), List.of()));
        for (Clause request : scaled.clauses().requests()) {
            Optional<Wish> wish = wishOf(request);
            wish.ifPresent(wishes::add);
            if (wish.isPresent() && Math.min(wish.get().others.size(), partners) < wish.get().needed) {
                hopeless.add(wish.get().person);
            } else {
                attainable.add(request);
            }
        }
        findParts(scaled.clauses(), scaled.people());
    }

    public int certainBreaches() {
        return hopeless.size();
    }

    private Optional<Wish> wishOf(Clause request) {
        int person = request.wisher();
        if (person < 0) {
            return Optional.empty();
        }
        Map<Integer, Long> weights = request.tallies().get(0).weights();
        return Optional.of(new Wish(
                person,
                weights.keySet().stream()
                        .filter(other -> other != person && mayMeet(person, other))
                        .toList(),
                (int) -weights.getOrDefault(person, 0L)));
    }

    private boolean mayMeet(int person, int other) {
        return check.leastBreaches(new int[] {person, other}, 2, Math.max(0, partners - 1)) != TeamCheck.ILLEGAL;
    }

    /** Only shared values split a class, and those with the same values are in one part. */
    private void findParts(ClauseTable clauses, int people) {
        Map<Long, List<Integer>> alike = IntStream.range(0, people)
                .boxed()
                .collect(Collectors.groupingBy(clauses::spoilt, LinkedHashMap::new, Collectors.toList()));
        while (!alike.isEmpty()) {
            List<Integer> part = new ArrayList<>();
            Deque<Long> reached =
                    new ArrayDeque<>(List.of(alike.keySet().iterator().next()));
            part.addAll(Objects.requireNonNull(alike.remove(reached.element())));
            while (!reached.isEmpty()) {
                long values = reached.remove();
                alike.entrySet()
                        .removeIf(other -> clauses.mayHold(values | other.getKey())
                                && part.addAll(other.getValue())
                                && reached.add(other.getKey()));
            }
            parts.add(part);
        }
    }
}
