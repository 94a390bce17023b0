package org.tfp.internal.coalition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * The strongest break-away for small teams in a large network. Each connected part of a break-away is willing by
 * itself, and against a good formation few such pieces are, so it lists them and glues the best. Against a poor
 * formation there are too many, and the search over all coalitions takes over.
 */
final class GluingSearch implements UpliftSearch {
    private static final int MOST_PIECES = 100_000;
    private static final long MOST_WORK = 100_000_000;
    private static final long NO_WAY = Prices.ANY;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Willing(int[] members, long gain) {}

    private final ScaledInstance scaled;
    private final BooleanSupplier stop;
    private final WillingPieces willing;
    private final DenseSearch fallback;
    private final TeamCheck check;
    private final boolean[] taken;
    private final int[] team;

    /** By size, with the highest gains first. */
    private final List<List<Willing>> pieces = new ArrayList<>();

    /** By seats to fill: the most that pieces could gain there. */
    private final long[] mostGain;

    private int[] utilities = {};
    private int[] strongest = {};
    private int size;
    private int listed;
    private long found;
    private long enough;
    private long gluingWork;
    private long workLimit = Long.MAX_VALUE;
    private long ownLimit;

    GluingSearch(ScaledInstance scaled, Network network, BooleanSupplier stop) {
        this.scaled = scaled;
        this.stop = stop;
        willing = new WillingPieces(scaled, network);
        fallback = new DenseSearch(scaled, stop);
        check = new TeamCheck(scaled.clauses());
        taken = new boolean[scaled.people()];
        team = new int[scaled.teamSize()];
        mostGain = new long[team.length + 1];
        IntStream.rangeClosed(0, team.length).forEach(each -> pieces.add(new ArrayList<>()));
    }

    @Override
    public Uplift maxUplift(int[] current, long tolerated) {
        utilities = current;
        enough = Math.max(0, tolerated);
        found = 0;
        ownLimit = Math.min(workLimit, work() + MOST_WORK);
        boolean complete = IntStream.of(scaled.padding().sizes()).allMatch(this::search);
        List<Integer> breakAway = found == 0
                ? List.of()
                : IntStream.of(strongest).sorted().boxed().toList();
        if (complete || found > enough) {
            return new Uplift(found, found > tolerated ? Prices.NONE : found, breakAway);
        }
        fallback.limitWork(Math.max(0, workLimit - work()));
        return fallback.maxUplift(current, tolerated).narrowedBy(new Uplift(found, Prices.NONE, breakAway));
    }

    @Override
    public long work() {
        return gluingWork + willing.work() + fallback.work();
    }

    @Override
    public void limitWork(long more) {
        workLimit = more > Prices.NONE ? Long.MAX_VALUE : work() + more;
    }

    private boolean search(int teamSize) {
        size = teamSize;
        listed = 0;
        pieces.forEach(List::clear);
        scaled.padding().fill(team, size);
        if (stop.getAsBoolean()
                || !willing.search(utilities, size, ownLimit - work(), this::list)
                || listed > MOST_PIECES) {
            return false;
        }
        for (int seats = 1; seats <= size; seats++) {
            pieces.get(seats).sort(Comparator.comparingLong(piece -> -piece.gain));
            mostGain[seats] = NO_WAY;
            for (int part = 1; part <= seats; part++) {
                if (!pieces.get(part).isEmpty()) {
                    mostGain[seats] = Math.max(
                            mostGain[seats],
                            mostGain[seats - part] + pieces.get(part).get(0).gain);
                }
            }
        }
        glue(0, 0, size, 0);
        return work() < ownLimit;
    }

    private void list(int[] members, int[] surpluses, int count) {
        long gain = 0;
        for (int place = 0; place < count; place++) {
            gain += surpluses[place];
        }
        if (count == size && gain > found) {
            System.arraycopy(members, 0, team, 0, count);
            judge(check.breaches(team));
        } else if (count < size && listed++ < MOST_PIECES) {
            pieces.get(count).add(new Willing(Arrays.copyOf(members, count), gain));
        }
    }

    /** Adds pieces by falling size and, within a size, in the order listed. */
    private void glue(int filled, long gain, int largest, int from) {
        int breaches = check.leastBreaches(size - filled);
        if (filled == size) {
            judge(breaches);
        }
        for (int part = Math.min(largest, size - filled); part > 0 && breaches == 0; part--) {
            List<Willing> ofSize = pieces.get(part);
            for (int index = part == largest ? from : 0;
                    index < ofSize.size() && found <= enough && work() < ownLimit;
                    index++) {
                Willing piece = ofSize.get(index);
                if (gain + piece.gain + mostGain[size - filled - part] <= found) {
                    break;
                }
                gluingWork += 10;
                if (IntStream.of(piece.members).noneMatch(member -> taken[member])) {
                    take(piece, true);
                    System.arraycopy(piece.members, 0, team, filled, part);
                    glue(filled + part, gain + piece.gain, part, index + 1);
                    take(piece, false);
                }
            }
        }
    }

    private void take(Willing piece, boolean joins) {
        for (int member : piece.members) {
            taken[member] = joins;
            if (joins) {
                check.add(member);
            } else {
                check.remove(member);
            }
        }
    }

    /** By the true scores, which pieces that dislike each other lower. */
    private void judge(int breaches) {
        long gain = breaches == 0 ? 0 : NO_WAY;
        for (int place = 0; place < size && gain >= 0; place++) {
            int own = scaled.utility(team, team[place]) - utilities[team[place]];
            gain = own < 0 ? NO_WAY : gain + own;
        }
        gluingWork += (long) size * size;
        if (gain > found) {
            found = gain;
            strongest = team.clone();
        }
    }
}
