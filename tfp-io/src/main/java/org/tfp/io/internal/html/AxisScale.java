package org.tfp.io.internal.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Round tick values that cover a range of data, and where a value falls between the first and the last. */
final class AxisScale {
    private static final int WANTED_TICKS = 6;

    private final boolean log;
    private final List<BigDecimal> ticks = new ArrayList<>();

    /** On a log scale both ends are above 0. */
    AxisScale(double least, double most, boolean log) {
        this.log = log;
        if (log) {
            int first = (int) Math.floor(Math.log10(least));
            int last = Math.max(first + 1, (int) Math.ceil(Math.log10(most)));
            for (int power = first; power <= last; power++) {
                ticks.add(BigDecimal.ONE.scaleByPowerOfTen(power));
            }
        } else {
            BigDecimal step = roundStep(most > least ? (most - least) / WANTED_TICKS : 1);
            long first = (long) Math.floor(least / step.doubleValue());
            long last = Math.max(first + 1, (long) Math.ceil(most / step.doubleValue()));
            for (long tick = first; tick <= last; tick++) {
                ticks.add(step.multiply(BigDecimal.valueOf(tick)));
            }
        }
    }

    List<BigDecimal> ticks() {
        return ticks;
    }

    /** From 0 at the first tick to 1 at the last; values outside are held to the ends. */
    double fraction(double value) {
        double first = place(ticks.get(0).doubleValue());
        double last = place(ticks.get(ticks.size() - 1).doubleValue());
        return Math.max(0, Math.min(1, (place(value) - first) / (last - first)));
    }

    private double place(double value) {
        return log ? Math.log10(Math.max(value, Double.MIN_NORMAL)) : value;
    }

    private static BigDecimal roundStep(double rough) {
        int power = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, power);
        int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
        return BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
    }
}
