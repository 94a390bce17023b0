package org.tfp.internal.paper;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.formulation.Coalition;
import org.tfp.internal.scaled.ScaledInstance;

/** Random coalitions, each grown by drawing newcomers in proportion to how much the members want them. */
final class StartingColumns {
    private static final int DRAWS = 100;

    private StartingColumns() {}

    /** Draws that break a rule are dropped. */
    static List<Coalition> draw(ScaledInstance scaled, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> grow(scaled, random))
                .limit(DRAWS)
                .filter(scaled::isLegal)
                .map(Coalition::of)
                .toList();
    }

    private static int[] grow(ScaledInstance scaled, SplittableRandom random) {
        int[] outside = IntStream.range(0, scaled.seats()).toArray();
        long[] wanted = new long[outside.length];
        int[] members = new int[scaled.teamSize()];
        for (int size = 0; size < members.length; size++) {
            int left = outside.length - size;
            long total = Arrays.stream(outside, 0, left)
                    .mapToLong(seat -> wanted[seat])
                    .sum();
            int place = total == 0 ? random.nextInt(left) : placeOf(random.nextLong(total), outside, wanted);
            members[size] = outside[place];
            outside[place] = outside[left - 1];
            int[] scores = scaled.scoresBy(members[size]);
            Arrays.setAll(wanted, seat -> wanted[seat] + scores[seat]);
        }
        return members;
    }

    private static int placeOf(long ticket, int[] outside, long[] wanted) {
        int place = 0;
        for (long passed = wanted[outside[0]]; passed <= ticket; passed += wanted[outside[place]]) {
            place++;
        }
        return place;
    }
}
