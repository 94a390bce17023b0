package org.tfp.internal.coalition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tfp.internal.rules.ClauseTable;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Glues pieces into teams whose summed value reaches a threshold. A team falls into its connected pieces in one way
 * only, so pieces that touch are never glued, and each team is met once. One thread uses one.
 */
public final class Gluing {
    /** Receives each team that may be legal. */
    @FunctionalInterface
    public interface Visitor {
        /** Returns the threshold from here on. The members' array is reused. */
        long visit(int[] members, int size);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Part(int[] members, int first, long value, int breaches, long spoilt, long counts) {}

    private final ClauseTable clauses;
    private final int[][] links;
    /** By size, with the highest values first. */
    private final List<List<Part>> parts;
    /** By the largest size of part, then seats to fill: the most that parts are worth there. */
    private final long[][] best;
    /** By person: how many of the glued people they are, or are linked to. */
    private final int[] touching;

    private final int[] team;
    private Visitor visitor = (members, size) -> Prices.NONE;
    private long threshold;
    private int teamSize;
    private int leadSize;
    private int leadFirst;
    private long work;

    /** Of the glued people, for the quotas. */
    private long counts;

    public Gluing(ScaledInstance scaled, int[][] links) {
        this.links = links;
        clauses = scaled.clauses();
        team = new int[scaled.teamSize()];
        parts = Stream.<List<Part>>generate(ArrayList::new)
                .limit(team.length + 1L)
                .toList();
        best = new long[team.length + 1][team.length + 1];
        touching = new int[scaled.people()];
    }

    public long work() {
        return work;
    }

    public void clear() {
        parts.forEach(List::clear);
    }

    public void add(int[] members, int size, long value, int breaches) {
        parts.get(size).add(part(members, size, value, breaches));
    }

    /** Call after the last piece is added. */
    public void prepare() {
        Arrays.fill(best[0], 1, best.length, Prices.ANY);
        for (int size = 1; size < best.length; size++) {
            List<Part> ofSize = parts.get(size);
            ofSize.sort(Comparator.comparingLong(part -> -part.value));
            for (int seats = 0; seats < best.length; seats++) {
                boolean fits = seats >= size && !ofSize.isEmpty();
                best[size][seats] = Math.max(
                        best[size - 1][seats], fits ? best[size][seats - size] + ofSize.get(0).value : Prices.ANY);
            }
        }
    }

    /** The most that pieces of up to this size are worth in so many seats; far below any value if they cannot fill them. */
    public long best(int largest, int seats) {
        return best[largest][seats];
    }

    /** Shows the teams of this size that the pieces make by themselves. */
    public void search(int size, int mostBreaches, long firstThreshold, Visitor teamVisitor) {
        begin(size, 0, 0, firstThreshold, teamVisitor);
        glue(0, 0, mostBreaches, 0, size, 0);
    }

    /** Shows those whose largest piece, and the first among equals, is this one. It need not have been added. */
    public void complete(
            int[] lead, int count, long value, int size, int breachesLeft, long firstThreshold, Visitor teamVisitor) {
        Part part = part(lead, count, value, 0);
        begin(size, count, part.first, firstThreshold, teamVisitor);
        join(part, 0, value, breachesLeft, part.spoilt, 0);
    }

    private void begin(int size, int lead, int first, long firstThreshold, Visitor teamVisitor) {
        teamSize = size;
        leadSize = lead;
        leadFirst = first;
        threshold = firstThreshold;
        visitor = teamVisitor;
    }

    private Part part(int[] members, int size, long value, int breaches) {
        long spoilt = 0;
        long counted = 0;
        int first = Integer.MAX_VALUE;
        for (int place = 0; place < size; place++) {
            spoilt |= clauses.spoilt(members[place]);
            counted += clauses.counted(members[place]);
            first = Math.min(first, members[place]);
        }
        return new Part(Arrays.copyOf(members, size), first, value, breaches, spoilt, counted);
    }

    /** Adds pieces by falling size and, within a size, in the order listed. */
    private void glue(int filled, long value, int breachesLeft, long spoilt, int largest, int from) {
        int open = teamSize - filled;
        for (int size = Math.min(largest, open); size > 0; size--) {
            List<Part> ofSize = parts.get(size);
            for (int index = size == largest ? from : 0; index < ofSize.size(); index++) {
                Part part = ofSize.get(index);
                if (value + part.value + best[size][open - size] < threshold) {
                    break;
                }
                work++;
                if (part.breaches <= breachesLeft
                        && clauses.mayHold(spoilt | part.spoilt)
                        && clauses.mayMeetQuotas(counts + part.counts, open - size)
                        && (size != leadSize || part.first > leadFirst)
                        && isApart(part)) {
                    join(
                            part,
                            filled,
                            value + part.value,
                            breachesLeft - part.breaches,
                            spoilt | part.spoilt,
                            index + 1);
                }
            }
        }
    }

    private void join(Part part, int filled, long value, int breachesLeft, long spoilt, int next) {
        int size = part.members.length;
        System.arraycopy(part.members, 0, team, filled, size);
        work += 20L * size;
        if (filled + size < teamSize) {
            touch(part, 1);
            glue(filled + size, value, breachesLeft, spoilt, size, next);
            touch(part, -1);
        } else if (value >= threshold) {
            threshold = visitor.visit(team, teamSize);
        }
    }

    private boolean isApart(Part part) {
        for (int member : part.members) {
            if (touching[member] > 0) {
                return false;
            }
        }
        return true;
    }

    private void touch(Part part, int sign) {
        counts += sign * part.counts;
        for (int member : part.members) {
            touching[member] += sign;
            for (int other : links[member]) {
                touching[other] += sign;
            }
        }
    }
}
