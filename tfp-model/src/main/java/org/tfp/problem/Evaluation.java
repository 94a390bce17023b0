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
 * @param breaches of the instance's requests
 */
public record Evaluation(
        Formation formation,
        Map<String, BigDecimal> utilities,
        BigDecimal objective,
        BigDecimal totalUtility,
        BigDecimal maxUplift,
        BigDecimal maxUpliftBound,
        Map<String, BigDecimal> breakAwayGains,
        List<Breach> breaches) {
    public Evaluation {
        utilities = Collections.unmodifiableMap(new LinkedHashMap<>(utilities));
        breakAwayGains = Collections.unmodifiableMap(new LinkedHashMap<>(breakAwayGains));
        breaches = List.copyOf(breaches);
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

    public List<String> breakAway() {
        return List.copyOf(breakAwayGains.keySet());
    }

    public boolean upliftIsExact() {
        return maxUplift.compareTo(maxUpliftBound) == 0;
    }
}
