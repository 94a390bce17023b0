package org.tfp.problem;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The sizes that an instance's teams, and its break-aways, may have.
 *
 * @param largest also the number of seats in every team; a smaller team has empty ones
 * @param listed every team's size, largest first, if the sizes were given one by one; else empty
 * @param even whether the people are simply dealt out evenly, rather than by a range or a list
 */
public record AllowedSizes(
        int smallest, int largest, int fewestTeams, int mostTeams, List<Integer> listed, boolean even) {
    public AllowedSizes {
        listed = listed.stream().sorted(Comparator.reverseOrder()).toList();
    }

    /** Whether one team may have this size. */
    public boolean allows(int size) {
        return listed.isEmpty()
                ? size >= smallest && size <= largest
                : Collections.binarySearch(listed, size, Comparator.reverseOrder()) >= 0;
    }

    /** Whether teams of these sizes, in any order, may stand together. */
    public boolean allows(List<Integer> sizes) {
        return listed.isEmpty()
                ? sizes.size() >= fewestTeams
                        && sizes.size() <= mostTeams
                        && sizes.stream().allMatch(this::allows)
                : sizes.stream().sorted(Comparator.reverseOrder()).toList().equals(listed);
    }

    /** The sizes in plain words: "4", "3 or 4", "3 to 5" or "4, 4, 2". */
    public String describe() {
        if (smallest == largest) {
            return String.valueOf(largest);
        }
        return listed.isEmpty()
                ? smallest + (largest == smallest + 1 ? " or " : " to ") + largest
                : listed.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}
