package org.tfp.internal.run;

import java.util.List;

/**
 * Which formations would be an improvement. Any with fewer breaches than the best so far is one, and none with more is.
 * It only ever gets harder to improve. Safe to use from any thread.
 */
public interface Goal {
    /** More breaches than any formation has. */
    int ANY_BREACHES = 1 << 30;

    /** The least total with which a formation of these breaches and this uplift improves; grows with the uplift. */
    long leastTotal(int breaches, long uplift);

    /** The most uplift with which a formation of these breaches and this total improves; negative if it cannot. */
    long mostUplift(int breaches, long total);

    /** The same for a formation whose change is known, which in a revision can decide. */
    default long mostUplift(Change change, int breaches, long total) {
        return mostUplift(breaches, total);
    }

    /** Whether the uplift has no bearing on what improves. */
    boolean ignoresUplift();

    /** Whether uplift weighs enough to be worth steering by, and searching interval by interval. */
    boolean upliftMatters();

    /** For heuristics: whether the first of two improving outcomes with equal breaches is the more promising. */
    boolean prefers(long total, long uplift, long otherTotal, long otherUplift);

    /** For heuristics: an uplift worth staying within, given a uniform draw; negative to seek total utility alone. */
    long upliftToAimAt(double draw);

    /** Keeps the solution if it improves, judged by the bound on its uplift. */
    boolean offer(Solution solution);

    /** The formations that nothing found so far beats, by rising uplift. */
    List<Solution> points();
}
