package org.tfp.cli.internal.bench.records;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An instance at one alpha.
 *
 * @param instance the file's name, or the generator's settings
 * @param digest of the people, scores, sizes, places, rules and requests
 * @param model g1 to g4 or wishes, where known
 * @param rules the number of team rules
 * @param requests the number of requests, with one more if anyone lists places; null in the earliest records
 * @param sizes a range or a list of sizes, if one was asked for; with places, their number
 * @param flags those that added rules, requests or sizes to the file's own
 */
public record Problem(
        String set,
        String instance,
        String digest,
        @Nullable String model,
        int people,
        int teamSize,
        @Nullable Integer maxUtility,
        int rules,
        @Nullable Integer requests,
        @Nullable String sizes,
        @Nullable String flags,
        double alpha,
        @Nullable Known known) {
    public Problem {
        requireNonNull(set, "set");
        requireNonNull(instance, "instance");
        requireNonNull(digest, "digest");
        if (people < 1 || teamSize < 1) {
            throw new IllegalArgumentException("people and teamSize must be 1 or more");
        }
    }

    /** An objective that some formation reaches, before any multiplier; {@code proven} if none is better. */
    public record Known(
            BigDecimal objective, boolean proven, @Nullable Integer breaches) {
        public Known {
            requireNonNull(objective, "objective");
        }
    }

    /** The same for two records only if they solved the same thing. */
    public String key() {
        return instance + " " + digest + " " + alpha;
    }

    public String describe() {
        return instance + (flags == null ? "" : " " + flags) + " alpha "
                + BigDecimal.valueOf(alpha).stripTrailingZeros().toPlainString();
    }

    /** An empty seat's worth is rounded, so with one a multiplier does more than scale the objective. */
    public boolean scalesExactly(int multiplier) {
        return multiplier == 1 || (sizes == null && people % teamSize == 0);
    }

    public boolean hasRequests() {
        return requests != null && requests > 0;
    }

    /** Whether it is a problem of the paper's kind: even sizes, and no requests. */
    public boolean asInThePaper() {
        return sizes == null && !hasRequests();
    }
}
