package org.tfp.problem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * One thing about a team, against what a rule allows of it.
 *
 * @param name the column, or whatever else is measured
 * @param found the figures in words, such as "F 9, M 16"
 * @param allowed in words, such as "12 or 13"; empty where the rule sets no figure
 * @param preferred whether the rule is only a request
 * @param involved the members because of whom the rule is not kept; empty if it is
 */
public record Measure(
        String name,
        List<Figure> figures,
        String found,
        String allowed,
        boolean kept,
        boolean preferred,
        List<String> involved) {
    /**
     * A number, and the range that it should lie in.
     *
     * @param value what is counted, such as "F", or else what the number is, such as "mean"
     */
    public record Figure(String value, BigDecimal amount, Optional<BigDecimal> least, Optional<BigDecimal> most) {
        static Figure count(String value, long amount, long least, long most) {
            return new Figure(
                    value,
                    BigDecimal.valueOf(amount),
                    Optional.of(BigDecimal.valueOf(least)),
                    most >= Instance.MAX_PEOPLE ? Optional.empty() : Optional.of(BigDecimal.valueOf(most)));
        }

        boolean isTooLow() {
            return least.filter(bound -> amount.compareTo(bound) < 0).isPresent();
        }

        boolean isTooHigh() {
            return most.filter(bound -> amount.compareTo(bound) > 0).isPresent();
        }

        boolean fits() {
            return !isTooLow() && !isTooHigh();
        }

        /** Of a count: "2", "2 or 3", "2 to 4" or "2 or more". */
        String range() {
            long low = least.orElseThrow().longValue();
            return most.map(BigDecimal::longValue)
                    .map(high -> high == low ? String.valueOf(low) : low + (high == low + 1 ? " or " : " to ") + high)
                    .orElse(low + " or more");
        }
    }

    public Measure {
        figures = List.copyOf(figures);
        involved = kept ? List.of() : List.copyOf(involved);
    }

    /** Such as "F 9, M 16; allowed 12 or 13". */
    public String text() {
        return allowed.isEmpty() ? found : found + (preferred ? "; preferred " : "; allowed ") + allowed;
    }

    Measure asPreferred() {
        return new Measure(name, figures, found, allowed, kept, true, involved);
    }
}
