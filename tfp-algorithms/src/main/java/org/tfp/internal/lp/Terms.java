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
}
