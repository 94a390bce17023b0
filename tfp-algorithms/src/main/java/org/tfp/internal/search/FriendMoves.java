package org.tfp.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.rules.Move;
import org.tfp.internal.rules.Partition;
import org.tfp.internal.rules.PlaceSlots;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Moves for sparse scores, where nearly every random swap misses: a person goes to the team of someone they are linked
 * to, alone or with some of their piece, and as many come back. A move costs time in proportion to the movers' wishes. With
 * places, a move may also aim at one that the person listed, and two teams may trade their slots. In a revision it may lead home.
 */
final class FriendMoves implements Neighbourhood {
    private static final int TRIES_PER_PERSON = 4;
    private static final int TRIES_PER_ILLEGAL_TEAM = 100;
    private static final int MOST_MOVERS = 12;

    // Out of 16. Rules may need a move that no friendship suggests.
    private static final int ALONE = 8;
    private static final int AIMLESS = 2;
    private static final int AIMLESS_TO_MEND = 12;
    private static final int RESIZING = 4;
    private static final int TO_A_PLACE = 10;
    private static final int TO_HOME = 8;
    private static final int WHOLE_TEAMS = 1;

    private final Annealer annealer;
    private final Network network;
    private final Partition partition;
    private final SplittableRandom random;
    private final Move move = new Move(MOST_MOVERS);
    private final boolean sizesVary;

    /** Beside each neighbour: what the two add to the total by sharing a team. */
    private final int[][] pairs;

    /** By person: those whom a rule ties to them, and the places that they would like. */
    private final int[][] tied;

    private final int[][] listed;
    /** By person: 0 if they are in the move that was drawn last, else 1. */
    private final int[] staying;

    /** By team, and 0 between uses. */
    private final int[] signs;

    /** By person: what they and their teammates add to the total by sharing the team. */
    private final int[] attachments;

    FriendMoves(Annealer annealer, Network network) {
        this.annealer = annealer;
        this.network = network;
        partition = annealer.state.partition;
        random = annealer.random;
        ScaledInstance scaled = annealer.state.scaled;
        PlaceSlots places = scaled.places();
        sizesVary = scaled.padding().sizes().length > 1 || !places.isEmpty();
        tied = scaled.clauses().ties();
        listed = IntStream.range(0, scaled.people())
                .mapToObj(person -> IntStream.range(0, places.places())
                        .filter(place -> places.mostTeams(place) > 0
                                && !places.isBarred(person, place)
                                && !places.isOutside(person, place))
                        .toArray())
                .toArray(int[][]::new);
        staying = new int[partition.teamOf.length];
        Arrays.fill(staying, 1);
        signs = new int[partition.teams.length];
        attachments = new int[staying.length];
        pairs = new int[staying.length][];
        Arrays.setAll(pairs, person -> IntStream.range(0, network.given[person].length)
                .map(index -> network.given[person][index] + network.received[person][index])
                .toArray());
    }

    @Override
    public void restart() {
        Arrays.setAll(attachments, this::attachment);
    }

    @Override
    public void sweep(BooleanSupplier stop) {
        for (int person = 0; person < staying.length; person++) {
            for (int tries = 0; tries < TRIES_PER_PERSON; tries++) {
                tryMove(person, false);
            }
        }
        annealer.work += 6L * TRIES_PER_PERSON * staying.length;
        mendRules();
    }

    /** The few teams that break a rule would otherwise wait long for a move that mends them. */
    private void mendRules() {
        IntList illegal = new IntList();
        for (int team = 0; team < partition.teams.length && !annealer.violations.isLegal(); team++) {
            if (!annealer.violations.isLegal(team)) {
                illegal.add(team);
            }
        }
        for (int tries = Math.min(staying.length, TRIES_PER_ILLEGAL_TEAM * illegal.size); tries > 0; tries--) {
            int team = illegal.values[below(illegal.size)];
            if (!annealer.violations.isLegal(team)) {
                tryMove(partition.teams[team][below(partition.sizes[team])], true);
            }
            annealer.work += 6;
        }
    }

    /** A move for this person, whose movers stay marked until the next is drawn; null if the draw came to nothing, or loses more than the tolerance. */
    @Nullable
    Move draw(int person, boolean toMend, int tolerance) {
        for (int side = 0; side < 2; side++) {
            for (int index = 0; index < move.counts[side]; index++) {
                staying[move.leaving[side][index]] = 1;
            }
        }
        int dice = random.nextInt();
        int[] neighbours = network.neighbours[person];
        boolean toPlace = listed[person].length > 0
                && (neighbours.length == 0 || (dice >> 12 & 15) < TO_A_PLACE)
                && (dice & 15) >= AIMLESS;
        int home = partition.homeOf.length == 0 ? -1 : partition.homeOf[person];
        boolean toHome = home >= 0 && home != partition.teamOf[person] && (dice >> 20 & 15) < TO_HOME;
        int friend = toHome || toPlace || neighbours.length == 0 || (dice & 15) < (toMend ? AIMLESS_TO_MEND : AIMLESS)
                ? -1
                : neighbours[below(neighbours.length)];
        int team = toHome
                ? home
                : toPlace ? listedSlot(person) : friend < 0 ? below(partition.teams.length) : partition.teamOf[friend];
        move.between(partition.teamOf[person], team);
        if (team == partition.teamOf[person]) {
            return null;
        }
        if (!partition.seating.isEmpty() && (dice >> 16 & 15) < WHOLE_TEAMS) {
            return tradeSlots();
        }
        int available = partition.sizes[team] - (friend < 0 ? 0 : 1);
        int room = partition.seating.isEmpty()
                ? (sizesVary ? 1 : 0)
                : partition.teams[team].length - partition.sizes[team];
        int most = (dice >> 4 & 15) < ALONE ? 1 : 2 + below(MOST_MOVERS - 1);
        takePiece(0, person, Math.min(most, available + room), -1);
        // A move that only those who come back could pay for is drawn from their side too.
        if (!mayPay(friendsGain(move, 0) + annealer.state.placeGain(move), tolerance)) {
            return null;
        }
        int back = move.counts[0];
        while (back > 0
                && (back > available || (sizesVary && (dice >> 8 & 15) < RESIZING))
                && partition.mayResize(move.teams[0], team, back - 1 - move.counts[0])) {
            back--;
        }
        if (back > available) {
            return null;
        }
        while (move.counts[1] < back) {
            int other = looseMember(team);
            if (other != friend && staying[other] == 1) {
                takePiece(1, other, back, friend);
            }
        }
        return ifItFits();
    }

    /** The least attached of up to half of them. In a large team, most members would lose too much by making room. */
    private int looseMember(int team) {
        int[] members = partition.teams[team];
        int size = partition.sizes[team];
        int at = below(size);
        int loosest = members[at];
        for (int more = below(1 + size / 2); more > 0; more--) {
            at = at + 1 == size ? 0 : at + 1;
            loosest = attachments[members[at]] < attachments[loosest] ? members[at] : loosest;
        }
        return loosest;
    }

    private void noteAttachments(Move made) {
        for (int side = 0; side < 2; side++) {
            for (int index = 0; index < made.counts[side]; index++) {
                int person = made.leaving[side][index];
                attachments[person] = attachment(person);
                int[] neighbours = network.neighbours[person];
                for (int each = 0; each < neighbours.length; each++) {
                    int team = staying[neighbours[each]] == 0 ? -1 : partition.teamOf[neighbours[each]];
                    attachments[neighbours[each]] += team == made.teams[1 - side]
                            ? pairs[person][each]
                            : team == made.teams[side] ? -pairs[person][each] : 0;
                }
            }
        }
    }

    private int attachment(int person) {
        int sum = 0;
        int[] neighbours = network.neighbours[person];
        for (int each = 0; each < neighbours.length; each++) {
            sum += partition.teamOf[neighbours[each]] == partition.teamOf[person] ? pairs[person][each] : 0;
        }
        return sum;
    }

    private int listedSlot(int person) {
        int place = listed[person][below(listed[person].length)];
        return partition.seating.firstSlot(place) + below(partition.seating.mostTeams(place));
    }

    private @Nullable Move tradeSlots() {
        if (Math.max(partition.sizes[move.teams[0]], partition.sizes[move.teams[1]]) > MOST_MOVERS) {
            return null;
        }
        for (int side = 0; side < 2; side++) {
            for (int place = 0; place < partition.sizes[move.teams[side]]; place++) {
                send(side, partition.teams[move.teams[side]][place]);
            }
        }
        return ifItFits();
    }

    private @Nullable Move ifItFits() {
        return partition.mayResize(move.teams[0], move.teams[1], move.growth(0)) ? move : null;
    }

    long gain(Move drawn) {
        return friendsGain(drawn, 0)
                + friendsGain(drawn, 1)
                + annealer.state.placeGain(drawn)
                + (sizesVary ? baseGain(drawn, 0) + baseGain(drawn, 1) : 0);
    }

    /** What one side's movers gain from the people who stay. */
    private long friendsGain(Move drawn, int side) {
        // Multiplying by signs spares branches that would be mispredicted half the time.
        signs[drawn.teams[side]] = -1;
        signs[drawn.teams[1 - side]] = 1;
        int[] teamOf = partition.teamOf;
        long gain = 0;
        for (int index = 0; index < drawn.counts[side]; index++) {
            int[] neighbours = network.neighbours[drawn.leaving[side][index]];
            int[] worths = pairs[drawn.leaving[side][index]];
            for (int each = 0; each < neighbours.length; each++) {
                int sign = signs[teamOf[neighbours[each]]] * staying[neighbours[each]];
                gain += (long) worths[each] * sign;
            }
            annealer.work += neighbours.length / 4;
        }
        signs[drawn.teams[0]] = 0;
        signs[drawn.teams[1]] = 0;
        return gain;
    }

    /** What one team's present members gain from the sizes of the teams that they end up in. */
    private long baseGain(Move drawn, int side) {
        int size = partition.sizes[drawn.teams[side]];
        int sizeHere = size + drawn.growth(side);
        int sizeThere = partition.sizes[drawn.teams[1 - side]] + drawn.growth(1 - side);
        long gain = 0;
        for (int place = 0; place < size && (sizeHere != size || sizeThere != size); place++) {
            int person = partition.teams[drawn.teams[side]][place];
            gain += network.baseUtility(person, staying[person] == 0 ? sizeThere : sizeHere)
                    - network.baseUtility(person, size);
        }
        return gain;
    }

    /** Sends a person and the teammates who follow them, until the side has at most so many movers. */
    private void takePiece(int side, int person, int most, int spared) {
        int next = move.counts[side];
        send(side, person);
        for (; next < move.counts[side] && move.counts[side] < most; next++) {
            int mover = move.leaving[side][next];
            for (int each = 0; each < pairs[mover].length && move.counts[side] < most; each++) {
                int other = network.neighbours[mover][each];
                if (partition.teamOf[other] == move.teams[side]
                        && staying[other] == 1
                        && other != spared
                        && follows(other, pairs[mover][each])) {
                    send(side, other);
                }
            }
        }
    }

    /** The more of their attachment a link is, the likelier. So a large team splits where it is weakly joined. */
    private boolean follows(int person, int link) {
        return link > 0 && (2L * link >= attachments[person] || below(attachments[person]) < 2 * link);
    }

    /** Those who are tied to the person go too. */
    private void send(int side, int person) {
        if (staying[person] == 0 || move.counts[side] == MOST_MOVERS) {
            return;
        }
        staying[person] = 0;
        move.send(side, person);
        for (int other : tied[person]) {
            if (partition.teamOf[other] == move.teams[side]) {
                send(side, other);
            }
        }
    }

    private void tryMove(int person, boolean toMend) {
        int tolerance = annealer.tolerances[below(Annealer.DRAWS)];
        Move drawn = draw(person, toMend, tolerance);
        if (drawn != null) {
            long gain = gain(drawn);
            if (mayPay(gain, tolerance) && annealer.tryMove(drawn, gain, tolerance)) {
                noteAttachments(drawn);
            }
        }
    }

    /** Whether a move of this gain could be accepted, if it ended all of both teams' penalties. */
    private boolean mayPay(long gain, int tolerance) {
        long room = gain + tolerance;
        return room >= 0
                || (annealer.hasPenalties()
                        && room + annealer.relief(move.teams[0]) + annealer.relief(move.teams[1]) >= 0);
    }

    /** A draw with no division. Its slight bias does not matter here. */
    private int below(int bound) {
        return (int) (((random.nextInt() >>> 1) * (long) bound) >>> 31);
    }
}
