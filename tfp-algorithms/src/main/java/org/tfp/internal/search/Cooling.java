package org.tfp.internal.search;

import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;

/** The temperature of an annealer through a round, and the weights of its rules and requests. */
final class Cooling {
    // All else is in units of the temperature at which teams begin to freeze. Penalties make them freeze sooner.
    private static final double FREEZING = 0.42;
    private static final double FREEZING_AMONG_FRIENDS = 0.25;
    private static final double HOT = 1.35;
    private static final double HOT_WITH_BLOCKING = 2;
    private static final double HOT_PER_WEIGHT = 0.275;
    private static final double COLD = 0.65;
    // In spreads of the scores. However large the teams, people with one wish settle only when it is this cold.
    private static final double WARMEST_END_AMONG_FRIENDS = 0.2;
    private static final double QUENCH_FROM = 0.98;
    private static final double QUENCH = 0.3;

    // To mend breaches, they must outweigh any total. Otherwise, crossing one briefly is how the search gets on.
    private static final double WEIGHT_TO_MEND = 40;
    private static final double LEAST_WEIGHT_TO_KEEP = 2.5;
    private static final double WEIGHT_GROWTH = 2;

    private static final double PRESS_RULES_FROM = 0.6;
    private static final double PRESS_BREACHES_FROM = 0.2;
    private static final double PRESSING = 1.1;
    private static final double EASING = 0.97;
    private static final double MOST_PRESSURE = 1000;

    // A move's weight, which stays below a broken rule's; and a breach's share of it while moves are being saved.
    private static final double LEAST_WEIGHT_OF_MOVE = 0.1;
    private static final double MOST_WEIGHT_OF_MOVE = 100;
    private static final double BREACH_PER_MOVE = 0.05;

    final double freezing;

    private final Annealer annealer;
    private final boolean amongFriends;
    private final boolean hasRequests;
    private final double cold;
    private double hot;
    private double weight;
    private double firstWeight;
    private double weightToKeep = LEAST_WEIGHT_TO_KEEP;
    private int mostBreaches = Goal.ANY_BREACHES;
    private int mostMoves;
    private boolean savesMoves;
    private double weightOfMove = 1;
    private double onRules;
    private double onBreaches;

    Cooling(Run run, Annealer annealer, boolean amongFriends) {
        this.annealer = annealer;
        this.amongFriends = amongFriends;
        ScaledInstance scaled = run.scaled();
        hasRequests = !scaled.clauses().requests().isEmpty()
                || scaled.instance().places().lowestRank() > 0;
        // Where the gain from choosing the best of all teams balances the freedom of choosing any.
        freezing = (amongFriends ? FREEZING_AMONG_FRIENDS : FREEZING)
                * scaled.scoreSpread()
                * Math.sqrt(Math.max(1, (scaled.people() - 1) / scaled.fewestTeams())
                        / StrictMath.log(scaled.fewestTeams() + 1));
        cold = amongFriends ? Math.min(COLD, WARMEST_END_AMONG_FRIENDS * scaled.scoreSpread() / freezing) : COLD;
    }

    /**
     * The round is to end with at most so many breaches and moves. {@link Goal#ANY_BREACHES} asks for as few breaches as it
     * can, and moves below 0 for as few of those.
     */
    void restart(int breaches, int moves) {
        savesMoves = moves < 0;
        mostMoves = moves;
        mostBreaches = savesMoves ? Goal.ANY_BREACHES : breaches;
        firstWeight = savesMoves
                ? WEIGHT_TO_MEND
                : !hasRequests ? 1 : breaches == Goal.ANY_BREACHES ? WEIGHT_TO_MEND : weightToKeep;
        hot = Math.max(
                annealer.pool.isPenalising() ? HOT_WITH_BLOCKING : HOT,
                amongFriends || savesMoves ? HOT_PER_WEIGHT * firstWeight : 0);
        onRules = 1;
        onBreaches = 1;
    }

    /** Progress runs from 0 to 1. */
    void coolTo(double progress) {
        annealer.setTemperature(freezing * between(hot, cold, progress) * (progress > QUENCH_FROM ? QUENCH : 1));
        weight = freezing * firstWeight * (hasRequests ? between(1, WEIGHT_GROWTH, progress) : 1);
        weigh();
    }

    /** Call after each sweep. Beside requests, rules are pressed late; alone, they are kept near the edge throughout. */
    void press(double progress) {
        onRules = pressed(onRules, !annealer.violations.isLegal() && (progress > PRESS_RULES_FROM || !hasRequests));
        onBreaches = pressed(
                onBreaches,
                annealer.violations.breaches() > mostBreaches
                        && progress > PRESS_BREACHES_FROM
                        && onBreaches * firstWeight < WEIGHT_TO_MEND);
        weightOfMove = Math.max(
                LEAST_WEIGHT_OF_MOVE,
                Math.min(
                        MOST_WEIGHT_OF_MOVE,
                        weightOfMove * (annealer.violations.moves() > mostMoves ? PRESSING : EASING)));
        weigh();
    }

    /** Call at the end of a round. Breaches weigh more in the next if this one ended with clearly too many. */
    void learn() {
        if (mostBreaches != Goal.ANY_BREACHES) {
            boolean kept = annealer.violations.breaches() <= mostBreaches + 1;
            weightToKeep = Math.max(
                    LEAST_WEIGHT_TO_KEEP, Math.min(WEIGHT_TO_MEND, kept ? weightToKeep / 2 : 2 * weightToKeep));
        }
    }

    /** Whether the teams are legal, or pressing harder will not make them so. */
    boolean hasSettled() {
        return annealer.violations.isLegal() || onRules == MOST_PRESSURE;
    }

    private void weigh() {
        annealer.weights.breach = weight * (savesMoves ? BREACH_PER_MOVE : onBreaches);
        annealer.weights.rule = weight * onRules;
        annealer.weights.move = savesMoves ? weight : freezing * weightOfMove;
    }

    private static double pressed(double pressure, boolean presses) {
        return Math.max(1, Math.min(MOST_PRESSURE, pressure * (presses ? PRESSING : EASING)));
    }

    private static double between(double first, double last, double progress) {
        return first * StrictMath.pow(last / first, progress);
    }
}
