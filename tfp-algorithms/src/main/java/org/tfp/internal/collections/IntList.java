package org.tfp.internal.collections;

import java.util.Arrays;

/** A growing list of ints, open to hot loops. Removal does not keep the order. */
public final class IntList {
    public int[] values = new int[4];
    public int size;

    public static IntList[] lists(int count) {
        IntList[] lists = new IntList[count];
        Arrays.setAll(lists, index -> new IntList());
        return lists;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public void removeAt(int index) {
        values[index] = values[--size];
    }

    public void remove(int value) {
        int index = 0;
        while (values[index] != value) {
            index++;
        }
        removeAt(index);
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
