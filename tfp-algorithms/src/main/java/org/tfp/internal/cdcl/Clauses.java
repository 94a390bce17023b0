package org.tfp.internal.cdcl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tfp.internal.collections.IntList;

/** The learned clauses. Each watches its first two literals, and is looked at only when one of those is denied. */
final class Clauses implements Propagator, Trail.Reason {
    /** The glue of a clause that does not follow from the others, and so is never forgotten. */
    static final int ESSENTIAL = 0;

    private static final int MOST_GLUE_TO_KEEP = 2;
    private static final int WORK_PER_LITERAL = 10;
    private static final int YOUTH = 1000;

    // A clause is known by the place of its first literal in the store, and these come just before it.
    private static final int LENGTH = -1;
    private static final int GLUE = -2;
    private static final int LAST_USE = -3;
    private static final int HEADER = 3;

    private final Trail trail;

    /** By literal: pairs of a clause and another of its literals, which spares the visit if it holds. */
    private final IntList[] watches;

    // Most literals are in no clause, and share this empty list.
    private final IntList unwatched = new IntList();

    private IntList store = new IntList();
    private int added;
    private int head;
    long work;

    Clauses(Trail trail) {
        this.trail = trail;
        watches = new IntList[2 * trail.atoms()];
        Arrays.fill(watches, unwatched);
    }

    /**
     * Adds a clause of two literals or more, and returns its number.
     *
     * @param glue how many decision levels its literals lay on; those with few are the most useful
     */
    int add(int[] literals, int glue) {
        return add(literals, glue, added++);
    }

    /** Forgets the less useful half. Call with no decision made, when no clause will be asked for a reason. */
    void forgetHalf() {
        int[] old = store.values;
        List<Integer> clauses = new ArrayList<>();
        for (int clause = HEADER; clause < store.size; clause += old[clause + LENGTH] + HEADER) {
            clauses.add(clause);
        }
        clauses.sort(Comparator.comparingDouble(
                clause -> (double) (added - old[clause + LAST_USE] + YOUTH) * old[clause + GLUE]));
        store = new IntList();
        for (IntList list : watches) {
            list.size = 0;
        }
        for (int index = 0; index < clauses.size(); index++) {
            int clause = clauses.get(index);
            if (index < clauses.size() / 2 || old[clause + GLUE] <= MOST_GLUE_TO_KEEP) {
                int[] literals = Arrays.copyOfRange(old, clause, clause + old[clause + LENGTH]);
                add(literals, old[clause + GLUE], old[clause + LAST_USE]);
            }
        }
    }

    @Override
    public boolean propagate() {
        while (head < trail.size()) {
            if (!visit(Trail.not(trail.literalAt(head++)))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void undo(int position) {
        head = Math.min(head, position);
    }

    @Override
    public void explain(int literal, int clause, int before, IntList causes) {
        int[] stored = store.values;
        stored[clause + LAST_USE] = added;
        for (int at = clause; at < clause + stored[clause + LENGTH]; at++) {
            if (stored[at] != literal) {
                causes.add(Trail.not(stored[at]));
            }
        }
    }

    private int add(int[] literals, int glue, int lastUse) {
        store.add(lastUse);
        store.add(glue);
        store.add(literals.length);
        int clause = store.size;
        for (int literal : literals) {
            store.add(literal);
        }
        watch(literals[0], clause, literals[1]);
        watch(literals[1], clause, literals[0]);
        return clause;
    }

    private boolean visit(int denied) {
        IntList list = watches[denied];
        int[] entries = list.values;
        int[] stored = store.values;
        int size = list.size;
        boolean consistent = true;
        int kept = 0;
        work += size + WORK_PER_LITERAL;
        for (int entry = 0; entry < size; entry += 2) {
            int clause = entries[entry];
            int other = entries[entry + 1];
            if (!trail.holds(other) && consistent) {
                other = stored[clause] ^ stored[clause + 1] ^ denied;
                if (!trail.holds(other)) {
                    int at = findUndenied(stored, clause);
                    if (at < 0) {
                        consistent = trail.imply(other, this, clause);
                    } else if (trail.holds(stored[at])) {
                        other = stored[at];
                    } else {
                        stored[clause] = other;
                        stored[clause + 1] = stored[at];
                        stored[at] = denied;
                        watch(stored[clause + 1], clause, other);
                        continue;
                    }
                }
            }
            entries[kept++] = clause;
            entries[kept++] = other;
        }
        list.size = kept;
        return consistent;
    }

    /** The place of an unwatched literal that is not denied, or -1. */
    private int findUndenied(int[] stored, int clause) {
        int end = clause + stored[clause + LENGTH];
        for (int at = clause + 2; at < end; at++) {
            if (!trail.holds(Trail.not(stored[at]))) {
                return at;
            }
        }
        return -1;
    }

    private void watch(int literal, int clause, int other) {
        if (watches[literal] == unwatched) {
            watches[literal] = new IntList();
        }
        watches[literal].add(clause);
        watches[literal].add(other);
    }
}
