package org.tfp.internal.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node's children, made one at a time. */
public interface Children<N> {
    int waiting();

    /**
     * Makes the next child; null if it is seen at once to hold nothing that is sought.
     *
     * @param toKeep whether it must outlive its next sibling, and so cannot be a reused object
     */
    @Nullable
    N next(boolean toKeep);

    /** How many of those waiting are worth giving to an idle thread. */
    default int spare() {
        return 0;
    }

    static <N> Children<N> of(List<N> children) {
        Deque<N> rest = new ArrayDeque<>(children);
        return new Children<>() {
            @Override
            public int waiting() {
                return rest.size();
            }

            @Override
            public N next(boolean toKeep) {
                return rest.remove();
            }
        };
    }
}
