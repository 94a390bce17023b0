package org.tfp.internal.cdcl;

/** A heap of the atoms that took part in conflicts, the most active of late first. */
final class Activities {
    private static final double GROWTH = 1.05;
    private static final double LARGEST = 1e100;

    private final double[] activities;

    // The heap starts at 1, so that place 0 can stand for an atom outside it.
    private final int[] heap;
    private final int[] places;
    private int size;
    private double increment = 1;

    Activities(int atoms) {
        activities = new double[atoms];
        heap = new int[atoms + 1];
        places = new int[atoms];
    }

    void bump(int atom) {
        activities[atom] += increment;
        if (places[atom] > 0) {
            rise(atom, places[atom]);
        }
    }

    /** Makes all the bumps so far count for less than the next. */
    void decay() {
        increment *= GROWTH;
        if (increment > LARGEST) {
            increment /= LARGEST;
            for (int atom = 0; atom < activities.length; atom++) {
                activities[atom] /= LARGEST;
            }
        }
    }

    /** Puts an atom back, unless it was never active. */
    void offer(int atom) {
        if (places[atom] == 0 && activities[atom] > 0) {
            rise(atom, ++size);
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    int poll() {
        int top = heap[1];
        int last = heap[size--];
        int place = 1;
        for (int child = 2; child <= size; child = 2 * place) {
            child += child < size && activities[heap[child + 1]] > activities[heap[child]] ? 1 : 0;
            if (activities[heap[child]] <= activities[last]) {
                break;
            }
            put(heap[child], place);
            place = child;
        }
        put(last, place);
        places[top] = 0;
        return top;
    }

    private void rise(int atom, int from) {
        int place = from;
        for (; place > 1 && activities[heap[place / 2]] < activities[atom]; place /= 2) {
            put(heap[place / 2], place);
        }
        put(atom, place);
    }

    private void put(int atom, int place) {
        heap[place] = atom;
        places[atom] = place;
    }
}
