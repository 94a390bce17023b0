package org.tfp.internal.cuts;

import java.util.Optional;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.master.Cut;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Makes the cut of a blocking coalition. The thresholds are at most what it offers and, together, lie more than the
 * allowed uplift below that. So if nobody beat their threshold, all would join the coalition and gain too much.
 */
public final class AnsweringCut {
    private AnsweringCut() {}

    /**
     * Raises the thresholds, which makes the cut stronger, until the coalition gains just more than is allowed.
     *
     * @param people a legal team with no breach
     * @param most by seat: the most utility that it can have, so that it cannot answer at that threshold
     * @return absent if the coalition does not block at these thresholds
     */
    public static Optional<Cut> of(
            ScaledInstance scaled, int[] people, int[] lowThresholds, int[] most, long mostUplift) {
        int[] team = scaled.padding().pad(people);
        int[] thresholds = lowThresholds.clone();
        int[] highest = new int[people.length];
        long spare = -(mostUplift + 1);
        for (int place = 0; place < people.length; place++) {
            int offer = scaled.utility(team, people[place]);
            if (offer < thresholds[place]) {
                return Optional.empty();
            }
            spare += offer - thresholds[place];
            highest[place] = Math.min(offer, most[people[place]]);
        }
        if (spare < 0) {
            return Optional.empty();
        }
        for (boolean raised = true; raised; ) {
            raised = false;
            long portion = Math.max(1, spare / people.length);
            for (int place = 0; place < people.length; place++) {
                long raise = Math.min(Math.min(portion, spare), highest[place] - thresholds[place]);
                if (raise > 0) {
                    thresholds[place] += (int) raise;
                    spare -= raise;
                    raised = true;
                }
            }
        }
        IntList answerers = new IntList();
        IntList limits = new IntList();
        for (int place = 0; place < people.length; place++) {
            if (thresholds[place] < most[people[place]]) {
                answerers.add(people[place]);
                limits.add(thresholds[place]);
            }
        }
        return Optional.of(Cut.answering(answerers.toArray(), limits.toArray()));
    }
}
