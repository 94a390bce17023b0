package org.tfp.internal.coalition;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.tfp.internal.rules.Padding;
import org.tfp.internal.scaled.Prices;

/** Heuristic pricing: grows a team around one person, then swaps members while that raises its value. Ignores rules. */
public final class SwapPricer {
    private final Padding padding;
    private final IntFunction<int[]> pairValues;
    private final SplittableRandom random;
    private final int[] team;

    /** By seat: what it would add to the team's value. */
    private final long[] added;

    /** A team's value is that of its pairs of seats, scaled, less its seats' prices. */
    public SwapPricer(Padding padding, IntFunction<int[]> pairValues, long seed) {
        this.padding = padding;
        this.pairValues = pairValues;
        random = new SplittableRandom(seed);
        team = new int[padding.teamSize()];
        added = new long[padding.seats()];
    }

    /** Shows the visitor a locally best team that holds the person. Its size and second member are part chance. */
    public void build(int person, long[] prices, CoalitionSearch.Visitor visitor) {
        int[] sizes = padding.sizes();
        int size = sizes.length == 1 || random.nextBoolean() ? sizes[0] : sizes[random.nextInt(sizes.length)];
        Arrays.setAll(added, other -> -prices[other]);
        padding.fill(team, size);
        long value = 0;
        for (int place = size; place < team.length; place++) {
            value += added[team[place]];
            add(team[place], SCALE);
        }
        value += join(0, person);
        for (int place = 1; place < size; place++) {
            value += join(place, place == 1 ? goodCandidate() : bestCandidate());
        }
        int unchanged = 0;
        for (int place = 1; unchanged < size - 1; place = place % (size - 1) + 1) {
            long lost = leave(place);
            int best = bestCandidate();
            unchanged = added[best] > lost ? 1 : unchanged + 1;
            value += join(place, added[best] > lost ? best : team[place]) - lost;
        }
        visitor.visit(team, value);
    }

    private long join(int place, int person) {
        team[place] = person;
        long gain = added[person];
        add(person, SCALE);
        added[person] += Prices.ANY;
        return gain;
    }

    private long leave(int place) {
        int person = team[place];
        add(person, -SCALE);
        added[person] -= Prices.ANY;
        return added[person];
    }

    private void add(int seat, long factor) {
        int[] pairs = pairValues.apply(seat);
        for (int other = 0; other < added.length; other++) {
            added[other] += factor * pairs[other];
        }
    }

    private int bestCandidate() {
        int best = 0;
        long most = added[0];
        for (int person = 1; person < padding.people(); person++) {
            if (added[person] > most) {
                most = added[person];
                best = person;
            }
        }
        return best;
    }

    private int goodCandidate() {
        int best = -1;
        for (int draws = 1 + padding.people() / 16; draws > 0 || added[best] < Prices.ANY / 2; draws--) {
            int person = random.nextInt(padding.people());
            best = best < 0 || added[person] > added[best] ? person : best;
        }
        return best;
    }
}
