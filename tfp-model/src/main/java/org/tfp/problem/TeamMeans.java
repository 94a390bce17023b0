package org.tfp.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Internal: how far teams' means of some values lie from the class's, and how near they could. */
public final class TeamMeans {

    private static final int MOST_DIGITS = 6;

    private final Instance instance;
    private final Map<String, BigDecimal> values;
    private final BigDecimal count;
    private final BigDecimal total;
    private final BigDecimal lowest;
    private final int decimals;

    public TeamMeans(Instance instance, Map<String, BigDecimal> values) {
        this.instance = instance;
        this.values = values;
        count = BigDecimal.valueOf(values.size());
        total = values.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        lowest = values.values().stream().min(Comparator.naturalOrder()).orElse(BigDecimal.ZERO);
        decimals = values.values().stream()
                .mapToInt(value -> Math.max(0, value.stripTrailingZeros().scale()))
                .max()
                .orElse(0);
    }

    /** The step in which tolerances are stated: fine enough to see one point move, unless the values have many digits. */
    public BigDecimal step() {
        BigDecimal range = values.values().stream()
                .max(Comparator.naturalOrder())
                .orElse(lowest)
                .subtract(lowest);
        int fine = decimals + 1 + String.valueOf(instance.teamSize()).length();
        return BigDecimal.ONE.movePointLeft(
                Math.max(0, Math.min(fine, MOST_DIGITS - (range.precision() - range.scale()))));
    }

    /** The least tolerance, in whole steps, that these teams keep. */
    public BigDecimal tolerance(List<List<String>> teams) {
        int scale = step().scale();
        BigDecimal most = BigDecimal.ZERO;
        for (List<String> team : teams) {
            List<BigDecimal> own =
                    team.stream().filter(values::containsKey).map(values::get).toList();
            if (!own.isEmpty()) {
                BigDecimal size = BigDecimal.valueOf(own.size());
                BigDecimal excess = own.stream()
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .multiply(count)
                        .subtract(total.multiply(size));
                most = most.max(excess.abs().divide(size.multiply(count), scale, RoundingMode.CEILING));
            }
        }
        return most;
    }

    /** Teams of allowed sizes whose means are near, dealt without regard to any rule. */
    public List<List<String>> dealt() {
        List<Integer> sizes = sizes();
        List<List<String>> teams =
                sizes.stream().<List<String>>map(size -> new ArrayList<>()).toList();
        double mean = total.doubleValue() / Math.max(1, values.size());
        ToDoubleFunction<String> excess =
                person -> values.containsKey(person) ? values.get(person).doubleValue() - mean : 0;
        double[] sums = new double[teams.size()];
        // The most extreme go first, each to the team that leans furthest the other way.
        for (String person : instance.people().stream()
                .sorted(Comparator.comparingDouble(name -> -Math.abs(excess.applyAsDouble(name))))
                .toList()) {
            double own = excess.applyAsDouble(person);
            int best = IntStream.range(0, teams.size())
                    .filter(team -> teams.get(team).size() < sizes.get(team))
                    .boxed()
                    .min(Comparator.comparingDouble(team -> sums[team] * own))
                    .orElseThrow();
            teams.get(best).add(person);
            sums[best] += own;
        }
        return teams;
    }

    /**
     * Whether counting alone shows that no teams keep the tolerance. A team's sum moves in whole grains, so each has a
     * least and a most, and between them they must make the class's total.
     */
    public boolean rulesOut(BigDecimal tolerance) {
        BigInteger divisor = values.values().stream()
                .map(value -> value.subtract(lowest).movePointRight(decimals).toBigIntegerExact())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        boolean fixedSizes = instance.allowedSizes().even()
                || !instance.allowedSizes().listed().isEmpty();
        if (!fixedSizes || values.size() < instance.people().size() || divisor.signum() == 0) {
            return false;
        }
        BigDecimal grain = new BigDecimal(divisor, decimals);
        BigDecimal above = total.subtract(lowest.multiply(count));
        BigDecimal least = BigDecimal.ZERO;
        BigDecimal most = BigDecimal.ZERO;
        for (int size : sizes()) {
            BigDecimal members = BigDecimal.valueOf(size);
            BigDecimal low = above.subtract(tolerance.multiply(count))
                    .multiply(members)
                    .divide(count.multiply(grain), 0, RoundingMode.CEILING);
            BigDecimal high = above.add(tolerance.multiply(count))
                    .multiply(members)
                    .divide(count.multiply(grain), 0, RoundingMode.FLOOR);
            if (low.compareTo(high) > 0) {
                return true;
            }
            least = least.add(low);
            most = most.add(high);
        }
        return least.multiply(grain).compareTo(above) > 0
                || most.multiply(grain).compareTo(above) < 0;
    }

    private List<Integer> sizes() {
        int teams = instance.teamCount();
        return instance.allowedSizes().listed().isEmpty()
                ? IntStream.range(0, teams)
                        .mapToObj(team -> (instance.people().size() + team) / teams)
                        .toList()
                : instance.allowedSizes().listed();
    }
}
