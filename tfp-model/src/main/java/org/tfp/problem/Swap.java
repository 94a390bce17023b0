package org.tfp.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One person's change of team, and what it would do. Each figure is a change: the value after less the value before.
 *
 * @param partner who would take the person's seat; absent for a move to a team with room
 * @param team the team that the person would join, by its index in the formation
 * @param violations in the number of broken sizes and rules; never above 0
 * @param nearer whether it mends a broken size or rule, or comes nearer to doing so
 * @param total in the total utility
 */
public record Swap(
        String person,
        Optional<String> partner,
        int team,
        String teamName,
        int violations,
        boolean nearer,
        int breaches,
        BigDecimal total) {

    /** Whether the teams would be better for it: in the rules, or else in the breaches, or else in the total. */
    public boolean isGain() {
        return nearer || breaches < 0 || (breaches == 0 && total.signum() > 0);
    }

    /** "Swap with Bo in Red" or "Move to Red". */
    public String action() {
        return partner.map(other -> "Swap with " + other + " in ").orElse("Move to ") + teamName;
    }

    /** Such as "mends 1 broken rule, keeps 1 more request, total satisfaction +3". */
    public String effect() {
        List<String> parts = new ArrayList<>();
        if (violations < 0) {
            parts.add("mends " + -violations + (violations == -1 ? " broken rule" : " broken rules"));
        } else if (nearer) {
            parts.add("comes nearer to the rules");
        }
        if (breaches != 0) {
            parts.add((breaches < 0 ? "keeps " : "misses ")
                    + Math.abs(breaches)
                    + (Math.abs(breaches) == 1 ? " more request" : " more requests"));
        }
        parts.add("total satisfaction "
                + (total.signum() == 0 ? "unchanged" : (total.signum() > 0 ? "+" : "") + total.toPlainString()));
        return String.join(", ", parts);
    }
}
