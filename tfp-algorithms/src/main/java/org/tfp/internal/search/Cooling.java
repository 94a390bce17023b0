package org.tfp.internal.search;

import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;

/** The temperature of an annealer through a round, and the weights of its rules and requests. */
final class Cooling {
    // All else is in units of the temperature at which teams begin to freeze. Penalties make them freeze sooner.
    private static final double FREEZING = 0.42;
    private static final double FREEZING_AMONG_FRIENDS = 0.25;
    private static final double HOT = 1.35;
    private static final double HOT_WITH_BLOCKING = 2;
    private static final double HOT_WITH_REQUESTS = 5.5;
    private static final double COLD = 0.65;
    private static final double QUENCH_FROM = 0.98;
    private static final double QUENCH = 0.3;
    private static final double FIRST_BREACH_WEIGHT = 20;
    private static final double LAST_BREACH_WEIGHT = 45;
    // Crossing a rule briefly is how the search gets on, so rules weigh more than breaches only if they must.
    private static final double PRESS_FROM = 0.6;
    private static final double PRESSING = 1.1;
    private static final double EASING = 0.97;
    private static final double MOST_PRESSURE = 1000;

    final double freezing;
    private final Annealer annealer;
    private final boolean amongFriends;
    private final boolean hasRequests;
    private double pressure;
    private double ruleWeight;

    Cooling(Run run, Annealer annealer, boolean amongFriends) {
        this.annealer = annealer;
        ScaledInstance scaled = run.scaled();
        this.amongFriends = amongFriends;
        hasRequests = !scaled.clauses().requests().isEmpty()
                || scaled.instance().places().lowestRank() > 0;
        // Where the gain from choosing the best of all teams balances the freedom of choosing any.
        freezing = (amongFriends ? FREEZING_AMONG_FRIENDS : FREEZING)
                * scaled.scoreSpread()
                * Math.sqrt(Math.max(1, (scaled.people() - 1) / scaled.fewestTeams())
                        / StrictMath.log(scaled.fewestTeams() + 1));
    }

    void restart() {
        pressure = 1;
    }

    /** Progress runs from 0 to 1. */
    void coolTo(double progress) {
        double hot = amongFriends && hasRequests
                ? HOT_WITH_REQUESTS
                : annealer.pool.isPenalising() ? HOT_WITH_BLOCKING : HOT;
        annealer.setTemperature(freezing * between(hot, COLD, progress) * (progress > QUENCH_FROM ? QUENCH : 1));
        annealer.breachWeight = freezing * between(FIRST_BREACH_WEIGHT, LAST_BREACH_WEIGHT, progress);
        ruleWeight = hasRequests ? annealer.breachWeight * between(0.7, 1, progress) : freezing;
        annealer.ruleWeight = ruleWeight * pressure;
    }

    /** Call after each sweep. Beside requests, rules are pressed late; alone, they are kept near the edge throughout. */
    void pressOnRules(double progress) {
        boolean presses = !annealer.violations.isLegal() && (progress > PRESS_FROM || !hasRequests);
        pressure = Math.max(1, Math.min(MOST_PRESSURE, pressure * (presses ? PRESSING : EASING)));
        annealer.ruleWeight = ruleWeight * pressure;
    }

    /** Whether the teams are legal, or pressing harder will not make them so. */
    boolean hasSettled() {
        return annealer.violations.isLegal() || pressure == MOST_PRESSURE;
    }

    private static double between(double first, double last, double progress) {
        return first * StrictMath.pow(last / first, progress);
    }
}
