package org.tfp.internal.lp;

import org.tfp.internal.collections.IntList;

/** The entries of one row or column while it is put together. An index may repeat. Meant to be reused. */
public final class Terms {
    final IntList indices = new IntList();
    final IntList values = new IntList();

    public Terms clear() {
        indices.size = 0;
        values.size = 0;
        return this;
    }

    public Terms add(int index, int value) {
        if (value != 0) {
            indices.add(index);
            values.add(value);
        }
        return this;
    }

    public int size() {
        return indices.size;
    }

    /** The sum of the entries, each times the factor at its index. */
    public long times(long[] factors) {
        long sum = 0;
        for (int term = 0; term < indices.size; term++) {
            sum += factors[indices.values[term]] * values.values[term];
        }
        return sum;
    }

    /** Receives the entries. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int index, int value);
    }

    public void forEach(Visitor visitor) {
        for (int term = 0; term < indices.size; term++) {
            visitor.visit(indices.values[term], values.values[term]);
        }
    }
}
