package org.tfp.internal.coalition;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.rules.Padding;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.CompletionBounds;
import org.tfp.internal.scaled.Largest;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Bounded depth-first search for the legal coalitions whose value reaches a threshold and that give each member at
 * least their floor. A coalition's value is its utility times {@link Prices#SCALE}, less the prices of its seats and its
 * breaches.
 *
 * <p>With dual prices this is pricing; with current utilities as both prices and floors it is separation. It holds
 * one coalition at a time and computes in whole numbers, so its answers are exact. One thread uses one search.
 */
public final class CoalitionSearch {

    // With more seats open, measuring each member against the candidates costs much and prunes nothing.
    private static final int MOST_OPEN_TO_MEASURE = 24;
    private static final int WORK_BETWEEN_POLLS = 1 << 15;

    /** Receives each coalition found. */
    @FunctionalInterface
    public interface Visitor {
        /** Returns the threshold from here on. The members' array is reused. */
        long visit(int[] members, long value);
    }

    private final ScaledInstance scaled;
    private final Padding padding;
    private final TeamCheck check;
    private final boolean hasClauses;
    private final long[] traits;
    private final int[] sizes;
    private final BooleanSupplier stop;

    private final @Nullable Level[] levels;
    private final int[] members;
    private final long[] largest;
    private final long[] scratch;

    private CompletionBounds completions;
    private int sizeCount;
    private int size;
    private int mostBreaches;
    private long breachPrice;
    private int breaches;
    private int[] floors = {};
    private Visitor visitor = (coalition, value) -> Prices.NONE;
    private long threshold;
    private long work;
    private long nextPoll;
    private long workLimit = Long.MAX_VALUE;
    private boolean cutShort;
    private long unexploredBound;

    /** The candidates that remain once some members are chosen. */
    private final class Level {
        final int[] seats = new int[scratch.length];
        final long[] added = new long[scratch.length];
        final long[] hoped = new long[scratch.length];
        final int[] received = new int[scratch.length];
        final int[] lacking = new int[members.length];
        int count;

        void move(int from, int to) {
            seats[to] = seats[from];
            added[to] = added[from];
            hoped[to] = hoped[from];
            received[to] = received[from];
        }
    }

    /** Starts with everyone as a candidate, every allowed size, and no breach allowed. */
    public CoalitionSearch(ScaledInstance scaled, BooleanSupplier stop) {
        this.scaled = scaled;
        this.stop = stop;
        padding = scaled.padding();
        check = new TeamCheck(scaled.clauses());
        hasClauses = !scaled.clauses().isEmpty();
        traits = scaled.clauses().traits();
        sizes = padding.sizes().clone();
        sizeCount = sizes.length;
        int teamSize = scaled.teamSize();
        completions = scaled.completions();
        levels = new Level[teamSize + 1];
        members = new int[teamSize];
        largest = new long[teamSize + 1];
        scratch = new long[scaled.people() + 1];
    }

    /** Keeps later searches to these people, and to the sizes that leave the other teams their empty seats. */
    public void restrictTo(int[] people, int count, int[] unseated, int teams) {
        if (completions == scaled.completions()) {
            completions = completions.blankCopy();
        }
        completions.measure(people, count);
        sizeCount = 0;
        for (int allowed : padding.sizes()) {
            if (allowed <= count && padding.fitsAfter(allowed, unseated, teams)) {
                sizes[sizeCount++] = allowed;
            }
        }
    }

    /** Keeps later searches to some of the allowed sizes. */
    void keepToSizes(List<Integer> some) {
        for (sizeCount = 0; sizeCount < some.size(); sizeCount++) {
            sizes[sizeCount] = some.get(sizeCount);
        }
    }

    /** Lets later searches find coalitions with up to so many breaches, each at this price of 0 or more. */
    public void allowBreaches(int most, long price) {
        mostBreaches = most;
        breachPrice = price;
    }

    /** Those of the coalition being visited. */
    public int breaches() {
        return breaches;
    }

    /** The most that a candidate can get from the other candidates, rules aside; -1 if they can form no team. */
    public int bestUtility(int person) {
        return completions.bestUtility(person, sizes, sizeCount);
    }

    /** Cuts searches short once they have together looked at this many more candidates. */
    public void limitWork(long more) {
        workLimit = more > Prices.NONE ? Long.MAX_VALUE : work + more;
        nextPoll = Math.min(nextPoll, workLimit);
    }

    /** The candidates looked at so far: a measure of effort that repeats exactly. */
    public long work() {
        return work;
    }

    /** After a search that was cut short, the most that an unvisited coalition can be worth. */
    public long unexploredBound() {
        return unexploredBound;
    }

    /** Visits the qualifying coalitions, likely ones first. Returns false if it was cut short. */
    public boolean search(long[] prices, int[] memberFloors, long firstThreshold, Visitor coalitionVisitor) {
        return searchWith(-1, prices, memberFloors, firstThreshold, coalitionVisitor);
    }

    /** The same, among the coalitions that hold the candidate {@code member}. */
    public boolean searchWith(
            int member, long[] prices, int[] memberFloors, long firstThreshold, Visitor coalitionVisitor) {
        floors = memberFloors;
        visitor = coalitionVisitor;
        threshold = firstThreshold;
        cutShort = false;
        unexploredBound = Prices.ANY;
        for (int index = 0; index < sizeCount; index++) {
            size = sizes[index];
            searchSize(member, prices);
        }
        return !cutShort;
    }

    /** The empty seats are taken first, so that only people are left to choose. */
    private void searchSize(int member, long[] prices) {
        padding.fill(members, size);
        long value = 0;
        for (int place = size; place < members.length; place++) {
            value -= prices[members[place]];
        }
        Level root = level(0);
        root.count = 0;
        int[] reach = completions.utility[size - 1];
        for (int index = 0; index < completions.count; index++) {
            int seat = completions.seats[index];
            int fromEmpty = scaled.emptyWorth(seat, size);
            if (fromEmpty + reach[seat] >= floors[seat]) {
                int place = root.count++;
                root.seats[place] = seat;
                root.added[place] = (long) fromEmpty * SCALE - prices[seat];
                root.hoped[place] = root.added[place] + completions.value[size - 1][seat];
                root.received[place] = fromEmpty;
                if (seat == member) {
                    swap(root, 0, place);
                }
            }
        }
        if (member < 0) {
            explore(0, value);
        } else if (root.count >= size && root.seats[0] == member) {
            choose(0, 0, value);
        }
    }

    private void explore(int depth, long value) {
        Level level = level(depth);
        int open = size - depth;
        if (level.count < open || !keepHopeful(level, open, value)) {
            return;
        }
        sortByHope(level);
        int last = Math.min(level.count - open, lastToMeetNeeds(level, open));
        long[] hoped = level.hoped;
        long hope = value;
        for (int index = 0; index < open - 1; index++) {
            hope += hoped[index];
        }
        for (int index = 0; index <= last; index++) {
            hope += hoped[index + open - 1];
            if (hope < threshold) {
                return;
            }
            if (cutShort || mustStop()) {
                unexploredBound = Math.max(unexploredBound, hope);
                return;
            }
            choose(depth, index, value);
            hope -= hoped[index];
        }
    }

    /** The last place from which the candidates still include each kind of person that the rules need; -1 if none. */
    private int lastToMeetNeeds(Level level, int open) {
        long needs = hasClauses ? check.needs(open) : 0;
        int place = level.count;
        while (needs != 0 && place > 0) {
            needs &= ~traits[level.seats[--place]];
        }
        return needs == 0 ? place : -1;
    }

    /** Adds one candidate to the members, if the rules and requests leave hope. */
    private void choose(int depth, int index, long valueBefore) {
        if (!hasClauses) {
            extend(depth, index, valueBefore);
            return;
        }
        int seat = level(depth).seats[index];
        check.add(seat);
        breaches = check.leastBreaches(size - depth - 1);
        if (breaches <= mostBreaches) {
            extend(depth, index, valueBefore);
        }
        check.remove(seat);
    }

    /** Explores the candidates after the one chosen. */
    private void extend(int depth, int index, long valueBefore) {
        Level level = level(depth);
        Level next = level(depth + 1);
        int seat = level.seats[index];
        int open = size - depth - 1;
        members[depth] = seat;
        long value = valueBefore + level.added[index];
        long charged = value - breaches * breachPrice;
        if (open == 0) {
            if (charged >= threshold) {
                threshold = visitor.visit(members, charged);
            }
            return;
        }
        int[] scoresFor = scaled.scoresFor(seat);
        for (int place = 0; place < depth; place++) {
            next.lacking[place] = Math.max(0, level.lacking[place] - scoresFor[members[place]]);
        }
        next.lacking[depth] = floors[seat] - level.received[index];
        carryOver(level, index, next, open, open == 1 ? threshold - charged : Prices.ANY);
        for (int place = depth; place >= 0 && next.count >= open; place--) {
            if (next.lacking[place] > 0) {
                keepAcceptable(next, members[place], next.lacking[place], open);
            }
        }
        if (open > 1) {
            explore(depth + 1, value);
            return;
        }
        long needs = hasClauses && next.count > 0 ? check.needs(1) : 0;
        for (int last = 0; last < next.count; last++) {
            if ((needs & ~traits[next.seats[last]]) == 0) {
                choose(depth + 1, last, value);
            }
        }
    }

    private void carryOver(Level level, int chosen, Level next, int open, long leastAdded) {
        int[] pairs = scaled.pairScores(level.seats[chosen]);
        int[] scoresFor = scaled.scoresFor(level.seats[chosen]);
        int[] reach = completions.utility[open - 1];
        long[] hope = completions.value[open - 1];
        int count = 0;
        for (int index = chosen + 1; index < level.count; index++) {
            int seat = level.seats[index];
            int received = level.received[index] + scoresFor[seat];
            long added = level.added[index] + (long) pairs[seat] * SCALE;
            next.seats[count] = seat;
            next.added[count] = added;
            next.hoped[count] = added + hope[seat];
            next.received[count] = received;
            // Sign bits instead of a branch, which would be mispredicted about half the time.
            count += 1 - (int) (((received + reach[seat] - floors[seat]) | (added - leastAdded)) >>> 63);
        }
        next.count = count;
        work += level.count - chosen;
    }

    /** Drops the candidates with whom this member could no longer reach their floor. */
    private void keepAcceptable(Level level, int member, int lacking, int open) {
        int[] scores = scaled.scoresBy(member);
        long least = lacking;
        if (open > MOST_OPEN_TO_MEASURE) {
            least -= completions.utility[open - 1][member];
        } else if (open > 1) {
            completions.sumBestScores(member, level.seats, level.count, open, scratch, largest);
            if (largest[open] < lacking) {
                level.count = 0;
                return;
            }
            least -= largest[open - 1];
        }
        work += level.count;
        if (least > 0) {
            int count = 0;
            while (count < level.count && scores[level.seats[count]] >= least) {
                count++;
            }
            for (int index = count; index < level.count; index++) {
                level.move(index, count);
                count += 1 - (int) ((scores[level.seats[index]] - least) >>> 63);
            }
            level.count = count;
        }
    }

    /** Drops the candidates who would miss the threshold even beside the best others. */
    private boolean keepHopeful(Level level, int open, long value) {
        System.arraycopy(level.hoped, 0, scratch, 0, level.count);
        Largest.prefixSums(scratch, level.count, open, largest);
        if (value + largest[open] < threshold) {
            return false;
        }
        long least = threshold - value - largest[open - 1];
        int count = 0;
        for (int index = 0; index < level.count; index++) {
            level.move(index, count);
            count += 1 - (int) ((level.hoped[index] - least) >>> 63);
        }
        level.count = count;
        return true;
    }

    // Shell sort: lists are mostly short, and it needs no scratch beyond the spare last slot.
    private static void sortByHope(Level level) {
        int spare = level.seats.length - 1;
        int gap = 1;
        while (gap < level.count / 9) {
            gap = 3 * gap + 1;
        }
        for (; gap > 0; gap /= 3) {
            for (int index = gap; index < level.count; index++) {
                long hoped = level.hoped[index];
                if (level.hoped[index - gap] < hoped) {
                    level.move(index, spare);
                    int place = index;
                    for (; place >= gap && level.hoped[place - gap] < hoped; place -= gap) {
                        level.move(place - gap, place);
                    }
                    level.move(spare, place);
                }
            }
        }
    }

    private static void swap(Level level, int first, int second) {
        int spare = level.seats.length - 1;
        level.move(first, spare);
        level.move(second, first);
        level.move(spare, second);
    }

    private boolean mustStop() {
        if (work >= nextPoll) {
            cutShort = work >= workLimit || stop.getAsBoolean();
            nextPoll = cutShort ? work : Math.min(workLimit, work + WORK_BETWEEN_POLLS);
        }
        return cutShort;
    }

    private Level level(int depth) {
        Level level = levels[depth];
        if (level == null) {
            level = new Level();
            levels[depth] = level;
        }
        return level;
    }

    /** Prices that make a coalition's value its uplift over these utilities. */
    public static void pricesOf(int[] utilities, long[] prices) {
        Arrays.setAll(prices, seat -> (long) utilities[seat] * SCALE);
    }
}
