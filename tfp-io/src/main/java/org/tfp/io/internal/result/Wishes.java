package org.tfp.io.internal.result;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.Scores;

/**
 * How many of the classmates that each person wished for are in their team. In a list, everyone named is a wish; in
 * ratings, everyone scored above the rater's own mean. It counts without listing them, since dense ratings hold millions.
 */
public final class Wishes {
    private final Instance instance;
    private final boolean listed;
    private final int[] made;
    private final int[] met;

    Wishes(Instance instance, Formation formation, boolean listed) {
        this.instance = instance;
        this.listed = listed;
        Scores scores = instance.scores();
        made = new int[scores.size()];
        met = new int[scores.size()];
        int[] teamOf = new int[scores.size()];
        for (int team = 0; team < formation.teams().size(); team++) {
            for (String name : formation.teams().get(team)) {
                teamOf[index(name)] = team;
            }
        }
        Map<String, List<String>> requested = requested(instance);
        if (requested.isEmpty() && scores.areAllZero()) {
            return;
        }
        for (int person = 0; person < scores.size(); person++) {
            if (requested.isEmpty()) {
                long threshold = threshold(scores, person);
                for (int other = 0; other < scores.size(); other++) {
                    if (scores.units(person, other) > threshold) {
                        count(person, other, teamOf);
                    }
                }
            } else {
                for (String other :
                        Set.copyOf(requested.getOrDefault(instance.people().get(person), List.of()))) {
                    count(person, index(other), teamOf);
                }
            }
        }
    }

    public int made(String person) {
        return made[index(person)];
    }

    public int met(String person) {
        return met[index(person)];
    }

    public boolean gotNone(String person) {
        return made(person) > 0 && met(person) == 0;
    }

    public List<String> whoGotNone() {
        return instance.people().stream().filter(this::gotNone).toList();
    }

    long peopleWithoutWishes() {
        return instance.people().stream().filter(person -> made(person) == 0).count();
    }

    boolean areListed() {
        return listed;
    }

    // So that the counts never disagree with the breaches.
    private static Map<String, List<String>> requested(Instance instance) {
        for (Request request : instance.requests()) {
            if (request instanceof Request.WishesEach each) {
                return each.wishes();
            }
        }
        return Map.of();
    }

    private void count(int person, int wished, int[] teamOf) {
        if (wished != person) {
            made[person]++;
            met[person] += teamOf[wished] == teamOf[person] ? 1 : 0;
        }
    }

    private long threshold(Scores scores, int person) {
        long sum = 0;
        for (int other = 0; other < scores.size(); other++) {
            sum += scores.units(person, other);
        }
        return listed ? 0 : Math.floorDiv(sum, Math.max(1, scores.size() - 1));
    }

    private int index(String person) {
        return instance.indexOf(person).orElseThrow();
    }
}
