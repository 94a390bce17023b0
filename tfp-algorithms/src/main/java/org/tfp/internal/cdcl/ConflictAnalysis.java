package org.tfp.internal.cdcl;

import static org.tfp.internal.cdcl.Trail.atom;

import java.util.Arrays;
import org.tfp.internal.collections.IntList;

/** Traces a conflict back to its first unique implication point, and makes a clause that forbids those causes. */
final class ConflictAnalysis {
    private static final byte CAUSE = 1;
    private static final byte IMPLIED = 2;
    private static final byte NOT_IMPLIED = 3;
    private static final int MOST_DEPTH = 16;

    private final Trail trail;
    private final Activities activities;
    private final byte[] marks;
    private final IntList marked = new IntList();
    private final IntList earlier = new IntList();
    private long levelBits;
    private int pending;
    long work;

    ConflictAnalysis(Trail trail, Activities activities) {
        this.trail = trail;
        this.activities = activities;
        marks = new byte[trail.atoms()];
    }

    /**
     * The conflict must hold a literal of the current level. The clause's first literal is its only one of that level,
     * and its second is of the highest level among the rest.
     */
    int[] learn() {
        earlier.size = 0;
        pending = 0;
        levelBits = 0;
        take(trail.conflict());
        int position = trail.size();
        int literal;
        while (true) {
            do {
                literal = trail.literalAt(--position);
            } while (marks[atom(literal)] != CAUSE);
            marks[atom(literal)] = 0;
            if (--pending == 0) {
                break;
            }
            take(causesOf(literal));
        }
        int[] clause = shortened(literal);
        for (int index = 0; index < marked.size; index++) {
            marks[marked.values[index]] = 0;
        }
        marked.size = 0;
        return clause;
    }

    private void take(IntList causes) {
        for (int index = 0; index < causes.size; index++) {
            int cause = causes.values[index];
            if (marks[atom(cause)] == 0 && trail.level(cause) > 0) {
                mark(cause, CAUSE);
                activities.bump(atom(cause));
                if (trail.level(cause) == trail.level()) {
                    pending++;
                } else {
                    earlier.add(cause);
                    levelBits |= 1L << trail.level(cause);
                }
            }
        }
    }

    /** Leaves out the causes that follow from earlier ones, and then all but the strongest of a variable's bounds. */
    private int[] shortened(int point) {
        int[] clause = new int[earlier.size + 1];
        int count = 0;
        for (int index = 0; index < earlier.size; index++) {
            if (!followsFromCauses(earlier.values[index], 0)) {
                clause[count++] = earlier.values[index];
            }
        }
        earlier.size = 0;
        Arrays.sort(clause, 0, count);
        for (int index = 0; index < count; index++) {
            int cause = clause[index];
            int neighbour = index + (Trail.isUpperBound(cause) ? -1 : 1);
            if (!isSameBound(cause, point)
                    && (neighbour < 0 || neighbour == count || !isSameBound(cause, clause[neighbour]))) {
                earlier.add(cause);
            }
        }
        clause[0] = Trail.not(point);
        for (int index = 0; index < earlier.size; index++) {
            int literal = Trail.not(earlier.values[index]);
            boolean latest = index > 0 && trail.level(literal) > trail.level(clause[1]);
            clause[index + 1] = latest ? clause[1] : literal;
            clause[1] = latest ? literal : clause[1];
        }
        return Arrays.copyOf(clause, earlier.size + 1);
    }

    private boolean isSameBound(int literal, int other) {
        return trail.variable(literal) == trail.variable(other)
                && Trail.isUpperBound(literal) == Trail.isUpperBound(other);
    }

    private boolean followsFromCauses(int literal, int depth) {
        if (depth > MOST_DEPTH || trail.isDecision(literal) || (levelBits & (1L << trail.level(literal))) == 0) {
            return false;
        }
        IntList causes = causesOf(literal);
        for (int index = 0; index < causes.size; index++) {
            int cause = causes.values[index];
            if (marks[atom(cause)] == 0 && trail.level(cause) > 0) {
                mark(cause, followsFromCauses(cause, depth + 1) ? IMPLIED : NOT_IMPLIED);
            }
            if (marks[atom(cause)] == NOT_IMPLIED) {
                return false;
            }
        }
        return true;
    }

    private IntList causesOf(int literal) {
        IntList causes = trail.causesOf(literal);
        work += causes.size;
        return causes;
    }

    private void mark(int literal, byte mark) {
        marks[atom(literal)] = mark;
        marked.add(atom(literal));
    }
}
