package org.tfp.problem;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A formation and its figures, in the units of the scores. Utilities and the total are exact. The uplift, and with it
 * the objective, is exact only if {@link #upliftIsExact()}.
 *
 * @param utilities each person's utility, in the instance's order
 * @param objective {@code alpha * totalUtility - (1 - alpha) * maxUplift}
 * @param maxUplift the largest uplift found
 * @param maxUpliftBound a proven upper bound on the uplift; above {@code maxUplift} only if time ran out
 * @param breakAwayGains the members of a break-away that reaches {@code maxUplift}, and what each gains; empty if 0
 * @param breaches of the instance's requests, and one for each person outside their list of places
 * @param placeUtility the places' part of the total, which is in the utilities too
 * @param choicesMet how many people sit at their first choice, their second, and so on to the lowest rank that anyone gives
 * @param moves from the teams that the instance revises; empty if it revises none
 */
public record Evaluation(
        Formation formation,
        Map<String, BigDecimal> utilities,
        BigDecimal objective,
        BigDecimal totalUtility,
        BigDecimal maxUplift,
        BigDecimal maxUpliftBound,
        Map<String, BigDecimal> breakAwayGains,
        List<Breach> breaches,
        BigDecimal placeUtility,
        List<Integer> choicesMet,
        List<Revision.Move> moves) {
    public Evaluation {
        utilities = Collections.unmodifiableMap(new LinkedHashMap<>(utilities));
        breakAwayGains = Collections.unmodifiableMap(new LinkedHashMap<>(breakAwayGains));
        breaches = List.copyOf(breaches);
        choicesMet = List.copyOf(choicesMet);
        moves = List.copyOf(moves);
    }

    /** With no moves. */
    public Evaluation(
            Formation formation,
            Map<String, BigDecimal> utilities,
            BigDecimal objective,
            BigDecimal totalUtility,
            BigDecimal maxUplift,
            BigDecimal maxUpliftBound,
            Map<String, BigDecimal> breakAwayGains,
            List<Breach> breaches,
            BigDecimal placeUtility,
            List<Integer> choicesMet) {
        this(
                formation,
                utilities,
                objective,
                totalUtility,
                maxUplift,
                maxUpliftBound,
                breakAwayGains,
                breaches,
                placeUtility,
                choicesMet,
                List.of());
    }

    /** With no places. */
    public Evaluation(
            Formation formation,
            Map<String, BigDecimal> utilities,
            BigDecimal objective,
            BigDecimal totalUtility,
            BigDecimal maxUplift,
            BigDecimal maxUpliftBound,
            Map<String, BigDecimal> breakAwayGains,
            List<Breach> breaches) {
        this(
                formation,
                utilities,
                objective,
                totalUtility,
                maxUplift,
                maxUpliftBound,
                breakAwayGains,
                breaches,
                BigDecimal.ZERO,
                List.of());
    }

    /** With no breaches. */
    public Evaluation(
            Formation formation,
            Map<String, BigDecimal> utilities,
            BigDecimal objective,
            BigDecimal totalUtility,
            BigDecimal maxUplift,
            BigDecimal maxUpliftBound,
            Map<String, BigDecimal> breakAwayGains) {
        this(formation, utilities, objective, totalUtility, maxUplift, maxUpliftBound, breakAwayGains, List.of());
    }

    public List<List<String>> teams() {
        return formation.teams();
    }

    /** Each team's place, in the order of {@link #teams()}; empty without places. */
    public List<String> teamPlaces() {
        return formation.places();
    }

    public List<String> breakAway() {
        return List.copyOf(breakAwayGains.keySet());
    }

    public boolean upliftIsExact() {
        return maxUplift.compareTo(maxUpliftBound) == 0;
    }
}
