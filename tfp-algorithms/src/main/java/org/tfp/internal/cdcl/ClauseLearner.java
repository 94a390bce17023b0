package org.tfp.internal.cdcl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.tfp.internal.collections.IntList;

/**
 * Conflict-driven clause learning over propagators that explain themselves, which is known as lazy clause generation.
 * It advances a few conflicts at a time. Between calls the constraints may get tighter, but never looser.
 */
public final class ClauseLearner {
    /** From the supplier of decisions, when the trail is a solution. */
    public static final int NO_DECISION = -1;

    public enum Outcome {
        SOLUTION,
        EXHAUSTED,
        UNFINISHED
    }

    static final int FIRST_FORGETTING = 2000;

    private static final int CONFLICTS_PER_RESTART = 30;
    private static final int MOST_GLUE_TO_SHARE = 5;
    private static final int FORGETTING_DELAY = 100;

    private final Trail trail;
    private final IntSupplier decisions;
    private final Clauses clauses;
    private final List<Propagator> propagators = new ArrayList<>();
    private final Activities activities;
    private final ConflictAnalysis analysis;
    private final ClauseExchange.Port exchange;
    private final IntList preferred = new IntList();
    private boolean exhausted;
    private long conflicts;
    private long nextRestart;
    private int forgettings;
    private long nextForgetting = FIRST_FORGETTING;

    /**
     * @param constraints the cheapest first
     * @param decisions gives an unset literal when no conflict suggests one
     */
    public ClauseLearner(Trail trail, List<Propagator> constraints, IntSupplier decisions, ClauseExchange exchange) {
        this.trail = trail;
        this.decisions = decisions;
        clauses = new Clauses(trail);
        propagators.add(clauses);
        propagators.addAll(constraints);
        activities = new Activities(trail.atoms());
        analysis = new ConflictAnalysis(trail, activities);
        this.exchange = exchange.new Port();
    }

    public long conflicts() {
        return conflicts;
    }

    public long work() {
        return clauses.work + analysis.work;
    }

    public Outcome search(int mostConflicts) {
        for (long until = conflicts + mostConflicts; !exhausted && conflicts < until; ) {
            if (!propagate()) {
                learn();
            } else if (conflicts >= nextRestart) {
                restart();
            } else if (!decide()) {
                return Outcome.SOLUTION;
            }
        }
        return exhausted ? Outcome.EXHAUSTED : Outcome.UNFINISHED;
    }

    /** Takes back every decision, and from now on requires one of these literals. */
    public void require(int[] literals) {
        backtrack(0);
        add(literals, Clauses.ESSENTIAL);
        exchange.publish(literals, Clauses.ESSENTIAL);
    }

    /** Takes back every decision, and from now on tries this literal first. That steers the search, and rules nothing out. */
    public void prefer(int literal) {
        preferred.add(literal);
        restart();
    }

    private void add(int[] literals, int glue) {
        int[] open = Arrays.stream(literals)
                .filter(literal -> !trail.holds(Trail.not(literal)))
                .toArray();
        if (open.length == 0) {
            exhausted = true;
        } else if (open.length == 1) {
            trail.imply(open[0], Trail.GIVEN, 0);
        } else {
            clauses.add(open, glue);
        }
    }

    /** Takes back every decision. */
    public void restart() {
        backtrack(0);
        exchange.collect().forEach(shared -> add(shared.literals(), shared.glue()));
        nextRestart = conflicts + CONFLICTS_PER_RESTART;
        if (conflicts >= nextForgetting) {
            clauses.forgetHalf();
            nextForgetting = conflicts + FIRST_FORGETTING + (long) FORGETTING_DELAY * ++forgettings;
        }
    }

    private boolean propagate() {
        for (int next = 0; next < propagators.size(); ) {
            int before = trail.size();
            if (!propagators.get(next).propagate()) {
                return false;
            }
            next = next > 0 && trail.size() > before ? 0 : next + 1;
        }
        return true;
    }

    private boolean decide() {
        for (int index = preferred.size - 1; index >= 0; index--) {
            if (decide(preferred.values[index])) {
                return true;
            }
        }
        while (!activities.isEmpty()) {
            // Upper bounds come first: on teams, that halves the length of the clauses against repeating the last side.
            if (decide(Trail.not(2 * activities.poll()))) {
                return true;
            }
        }
        int literal = decisions.getAsInt();
        if (literal != NO_DECISION) {
            trail.decide(literal);
        }
        return literal != NO_DECISION;
    }

    private boolean decide(int literal) {
        boolean isOpen = !trail.holds(literal) && !trail.holds(Trail.not(literal));
        if (isOpen) {
            trail.decide(literal);
        }
        return isOpen;
    }

    private void learn() {
        conflicts++;
        IntList conflict = trail.conflict();
        int level = 0;
        for (int index = 0; index < conflict.size; index++) {
            level = Math.max(level, trail.level(conflict.values[index]));
        }
        if (level == 0) {
            exhausted = true;
            return;
        }
        // A propagator may notice a conflict some decisions after its causes were set.
        backtrack(level);
        int[] clause = analysis.learn();
        activities.decay();
        long levels = 0;
        for (int literal : clause) {
            levels |= 1L << trail.level(literal);
        }
        if (Long.bitCount(levels) <= MOST_GLUE_TO_SHARE) {
            exchange.publish(clause, Long.bitCount(levels));
        }
        if (clause.length == 1) {
            backtrack(0);
            trail.imply(clause[0], Trail.GIVEN, 0);
        } else {
            backtrack(trail.level(clause[1]));
            trail.imply(clause[0], clauses, clauses.add(clause, Long.bitCount(levels)));
        }
    }

    private void backtrack(int level) {
        int end = trail.endOf(level);
        for (Propagator propagator : propagators) {
            propagator.undo(end);
        }
        for (int position = end; position < trail.size(); position++) {
            activities.offer(Trail.atom(trail.literalAt(position)));
        }
        trail.backtrack(level);
    }
}
