package org.tfp.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes "a team's values lie within a width" as: there is a window of that width with no member outside it. */
final class WindowTallies {

    private WindowTallies() {}

    /** One tally for each window that no other contains. None, if one window holds everyone. */
    static List<Tally> of(Map<Integer, BigDecimal> values, BigDecimal width) {
        List<Map.Entry<Integer, BigDecimal>> sorted =
                values.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList();
        List<Integer> people = sorted.stream().map(Map.Entry::getKey).toList();
        List<Tally> windows = new ArrayList<>();
        int end = 0;
        for (int start = 0; end < sorted.size(); start++) {
            BigDecimal top = sorted.get(start).getValue().add(width);
            int before = end;
            while (end < sorted.size() && sorted.get(end).getValue().compareTo(top) <= 0) {
                end++;
            }
            if (end > before && end - start < sorted.size()) {
                List<Integer> outside = new ArrayList<>(people.subList(0, start));
                outside.addAll(people.subList(end, people.size()));
                windows.add(Tally.count(outside, 0, 0));
            }
        }
        return windows;
    }
}
