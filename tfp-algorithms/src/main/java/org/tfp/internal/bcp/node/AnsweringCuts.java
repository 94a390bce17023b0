package org.tfp.internal.bcp.node;

import java.util.Arrays;
import org.tfp.internal.master.Cut;

/** The answering cuts of a node, shortened to the members who can still answer there. */
public final class AnsweringCuts {

    public final int width;
    public int count;
    public int[] sizes = {};
    public int[] seats = {};
    public int[] thresholds = {};

    /** The cuts' dual prices, scaled and at least 0. */
    public long[] weights = {};

    private Cut[] originals = {};

    AnsweringCuts(int width) {
        this.width = width;
    }

    public void add(Cut cut) {
        open(0, cut);
        for (int place = 0; place < cut.people.length; place++) {
            add(cut.people[place], cut.thresholds[place]);
        }
    }

    /** The cut as it was found. Its identity tells an LP which of its rows it is. */
    public Cut original(int cut) {
        return originals[cut];
    }

    /** Starts a cut with no members. */
    private void open(long weight, Cut original) {
        if (count == sizes.length) {
            int capacity = 2 * count + 8;
            sizes = Arrays.copyOf(sizes, capacity);
            weights = Arrays.copyOf(weights, capacity);
            originals = Arrays.copyOf(originals, capacity);
            seats = Arrays.copyOf(seats, capacity * width);
            thresholds = Arrays.copyOf(thresholds, capacity * width);
        }
        sizes[count] = 0;
        originals[count] = original;
        weights[count++] = weight;
    }

    /** Adds a member to the newest cut. */
    private void add(int seat, int threshold) {
        int entry = (count - 1) * width + sizes[count - 1]++;
        seats[entry] = seat;
        thresholds[entry] = threshold;
    }

    /** Takes over the cuts that bind; the slack ones are found again if they come to matter. */
    void inherit(AnsweringCuts parent) {
        count = 0;
        for (int cut = 0; cut < parent.count; cut++) {
            if (parent.weights[cut] > 0) {
                open(parent.weights[cut], parent.originals[cut]);
                for (int entry = cut * width; entry < cut * width + parent.sizes[cut]; entry++) {
                    add(parent.seats[entry], parent.thresholds[entry]);
                }
            }
        }
    }

    /**
     * Drops the members who cannot answer and the cuts already answered. Where one member is left to answer, raises
     * their least utility.
     */
    public Change propagate(Node node) {
        Change change = Change.NONE;
        int oldCount = count;
        count = 0;
        for (int cut = 0; cut < oldCount; cut++) {
            int end = cut * width + sizes[cut];
            long weight = weights[cut];
            int answerer = -1;
            open(weight, originals[cut]);
            for (int entry = cut * width; entry < end; entry++) {
                if (node.least[seats[entry]] > thresholds[entry]) {
                    answerer = seats[entry];
                } else if (node.most[seats[entry]] > thresholds[entry]) {
                    add(seats[entry], thresholds[entry]);
                }
            }
            if (answerer < 0 && sizes[count - 1] == 0) {
                return Change.CONTRADICTION;
            }
            if (answerer < 0 && sizes[count - 1] == 1) {
                answerer = seats[(count - 1) * width];
                node.least[answerer] = thresholds[(count - 1) * width] + 1;
                change = Change.TIGHTENED;
            }
            if (answerer >= 0) {
                // Every column of the answerer earned the cut's weight, so their price takes it over.
                node.prices[answerer] -= weight;
                count--;
            }
        }
        return change;
    }

    public enum Change {
        NONE,
        TIGHTENED,
        CONTRADICTION
    }
}
