package org.tfp.internal.run;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.tfp.internal.scaled.Prices;

/** {@code alpha * total - (1 - alpha) * uplift}, compared exactly, with alpha read as the decimal that was typed. */
public final class Objective {
    /** Stands for "no limit", small enough to add to and to scale by {@link Prices#SCALE}. */
    public static final long UNLIMITED = 1L << 50;

    private static final int MOST_BITS_FOR_LONGS = 10;

    private final BigDecimal alpha;
    private final BigInteger totalWeight;
    private final BigInteger upliftWeight;

    public Objective(double alpha) {
        this.alpha = BigDecimal.valueOf(alpha);
        BigInteger numerator = this.alpha.unscaledValue();
        BigInteger denominator = BigInteger.TEN.pow(this.alpha.scale());
        BigInteger divisor = numerator.gcd(denominator);
        totalWeight = numerator.divide(divisor);
        upliftWeight = denominator.subtract(numerator).divide(divisor);
    }

    public double alpha() {
        return alpha.doubleValue();
    }

    /** For reports, heuristics and solvers; proofs use the exact comparisons. */
    public double approximately(long total, long uplift) {
        return alpha() * total - (1 - alpha()) * uplift;
    }

    public BigDecimal exactly(BigDecimal total, BigDecimal uplift) {
        return alpha.multiply(total).subtract(BigDecimal.ONE.subtract(alpha).multiply(uplift));
    }

    public boolean isBetter(long total, long uplift, long otherTotal, long otherUplift) {
        return uplift <= mostUpliftToBeat(otherTotal, otherUplift, total);
    }

    /** The largest uplift with which {@code total} strictly beats the rival; negative if there is none. */
    public long mostUpliftToBeat(long rivalTotal, long rivalUplift, long total) {
        return Math.min(UNLIMITED, rivalUplift + largestBelow(totalWeight, total - rivalTotal, upliftWeight));
    }

    /** The same, to be at least as good. */
    public long mostUpliftToMatch(long rivalTotal, long rivalUplift, long total) {
        return Math.min(UNLIMITED, rivalUplift - 1 - largestBelow(totalWeight, rivalTotal - total, upliftWeight));
    }

    /** The least total with which {@code uplift} strictly beats the rival; huge if there is none. */
    public long leastTotalToBeat(long rivalTotal, long rivalUplift, long uplift) {
        return rivalTotal - largestBelow(upliftWeight, rivalUplift - uplift, totalWeight);
    }

    /** The largest whole x with {@code x * divisor < factor * amount}, kept within {@link #UNLIMITED} of 0. */
    private static long largestBelow(BigInteger factor, long amount, BigInteger divisor) {
        if (divisor.signum() == 0) {
            return amount > 0 ? UNLIMITED : -UNLIMITED;
        }
        if (factor.bitLength() <= MOST_BITS_FOR_LONGS && divisor.bitLength() <= MOST_BITS_FOR_LONGS) {
            long quotient = Math.floorDiv(factor.longValue() * amount - 1, divisor.longValue());
            return Math.max(-UNLIMITED, Math.min(UNLIMITED, quotient));
        }
        BigInteger dividend = factor.multiply(BigInteger.valueOf(amount)).subtract(BigInteger.ONE);
        BigInteger quotient = dividend.subtract(dividend.mod(divisor)).divide(divisor);
        BigInteger limit = BigInteger.valueOf(UNLIMITED);
        return quotient.min(limit).max(limit.negate()).longValue();
    }
}
