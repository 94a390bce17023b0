package org.tfp.io.internal.result;

import static org.tfp.io.internal.format.Text.listed;
import static org.tfp.io.internal.format.Text.number;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Instance;

/** The strongest break-away in words. A large one goes by its size and those who would gain most. */
public final class BreakAwayWords {
    private static final int MOST_NAMED = 6;
    private static final int LEADERS_NAMED = 3;

    private BreakAwayWords() {}

    public static String of(Instance instance, Evaluation best) {
        if (best.breakAway().isEmpty()) {
            String legal = (instance.rules().isEmpty() ? "" : " within the rules")
                    + (instance.requests().isEmpty() ? "" : " with no breach")
                    + (instance.places().lowestRank() == 0 ? "" : ", at a place on all their lists,");
            return best.upliftIsExact()
                    ? "No group could gain by forming its own team" + legal + " unless one of its members lost."
                    : "No break-away was found, but the search was cut short, so there may be one.";
        }
        boolean large = best.breakAway().size() > MOST_NAMED;
        Stream<Map.Entry<String, BigDecimal>> members = best.breakAwayGains().entrySet().stream();
        String gains = listed((large
                        ? members.filter(member -> member.getValue().signum() > 0)
                                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                                .limit(LEADERS_NAMED)
                        : members)
                .map(member -> member.getKey() + " (+" + number(member.getValue()) + ")")
                .toList());
        return (large ? "A group of " + best.breakAway().size() + " people" : gains) + " would gain "
                + number(best.maxUplift())
                + " in all by breaking away to form their own team"
                + (instance.places().isEmpty() ? ". " : ", counting teammates only. ")
                + (large && !gains.isEmpty() ? gains + " would gain the most. " : "")
                + (best.upliftIsExact() ? "No group would gain more." : "Another group may gain more.");
    }

    /** Who is in it, to stand in the middle of a sentence. */
    static String group(Evaluation teams) {
        List<String> people = teams.breakAway();
        return people.size() > MOST_NAMED ? "a group of " + people.size() + " people" : listed(people);
    }
}
