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
    private static final int MOST_MOVERS = 6;
    private static final int MOST_TIED_OR_WHOLE = 12;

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
    private final Move move = new Move(MOST_TIED_OR_WHOLE);
    private final boolean sizesVary;

    /** Beside each neighbour: what the two add to the total by sharing a team. */
    private final int[][] pairs;

    /** By person: those whom a rule ties to them, and the places that they would like. */
    private final int[][] tied;

    private final int[][] listed;
    private final boolean[] moving;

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
        moving = new boolean[partition.teamOf.length];
        pairs = new int[moving.length][];
        Arrays.setAll(pairs, person -> IntStream.range(0, network.given[person].length)
                .map(index -> network.given[person][index] + network.received[person][index])
                .toArray());
    }

    @Override
    public void restart() {}

    @Override
    public void sweep(BooleanSupplier stop) {
        for (int person = 0; person < moving.length; person++) {
            for (int tries = 0; tries < TRIES_PER_PERSON; tries++) {
                Move drawn = draw(person, false);
                if (drawn != null) {
                    tryMove(drawn);
                }
            }
        }
        annealer.work += 6L * TRIES_PER_PERSON * moving.length;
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
        for (int tries = Math.min(moving.length, TRIES_PER_ILLEGAL_TEAM * illegal.size); tries > 0; tries--) {
            int team = illegal.values[random.nextInt(illegal.size)];
            Move drawn = annealer.violations.isLegal(team)
                    ? null
                    : draw(partition.teams[team][random.nextInt(partition.sizes[team])], true);
            if (drawn != null) {
                tryMove(drawn);
            }
            annealer.work += 6;
        }
    }

    /** A move for this person, whose movers stay marked until the next is drawn; null if the draw came to nothing. */
    @Nullable
    Move draw(int person, boolean toMend) {
        for (int side = 0; side < 2; side++) {
            for (int index = 0; index < move.counts[side]; index++) {
                moving[move.leaving[side][index]] = false;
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
                : neighbours[random.nextInt(neighbours.length)];
        int team = toHome
                ? home
                : toPlace
                        ? listedSlot(person)
                        : friend < 0 ? random.nextInt(partition.teams.length) : partition.teamOf[friend];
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
        takePiece(0, person, (dice >> 4 & 15) < ALONE ? 1 : Math.min(MOST_MOVERS, available + room), -1);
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
            int other = partition.teams[team][random.nextInt(partition.sizes[team])];
            if (other != friend && !moving[other]) {
                takePiece(1, other, back, friend);
            }
        }
        return ifItFits();
    }

    private int listedSlot(int person) {
        int place = listed[person][random.nextInt(listed[person].length)];
        return partition.seating.firstSlot(place) + random.nextInt(partition.seating.mostTeams(place));
    }

    private @Nullable Move tradeSlots() {
        if (Math.max(partition.sizes[move.teams[0]], partition.sizes[move.teams[1]]) > MOST_TIED_OR_WHOLE) {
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
        long gain = 0;
        for (int side = 0; side < 2; side++) {
            for (int index = 0; index < drawn.counts[side]; index++) {
                int person = drawn.leaving[side][index];
                int[] neighbours = network.neighbours[person];
                for (int each = 0; each < neighbours.length; each++) {
                    int team = moving[neighbours[each]] ? -1 : partition.teamOf[neighbours[each]];
                    gain += team == drawn.teams[1 - side]
                            ? pairs[person][each]
                            : team == drawn.teams[side] ? -pairs[person][each] : 0;
                }
                annealer.work += neighbours.length / 4;
            }
        }
        return gain + annealer.state.placeGain(drawn) + (sizesVary ? baseGain(drawn, 0) + baseGain(drawn, 1) : 0);
    }

    /** What one team's present members gain from the sizes of the teams that they end up in. */
    private long baseGain(Move drawn, int side) {
        int size = partition.sizes[drawn.teams[side]];
        int sizeHere = size + drawn.growth(side);
        int sizeThere = partition.sizes[drawn.teams[1 - side]] + drawn.growth(1 - side);
        long gain = 0;
        for (int place = 0; place < size && (sizeHere != size || sizeThere != size); place++) {
            int person = partition.teams[drawn.teams[side]][place];
            gain += network.baseUtility(person, moving[person] ? sizeThere : sizeHere)
                    - network.baseUtility(person, size);
        }
        return gain;
    }

    /** Sends a person and those of their teammates who are linked to them, until the side has so many movers. */
    private void takePiece(int side, int person, int most, int staying) {
        int next = move.counts[side];
        send(side, person);
        for (; next < move.counts[side] && move.counts[side] < most; next++) {
            int mover = move.leaving[side][next];
            for (int each = 0; each < pairs[mover].length && move.counts[side] < most; each++) {
                int other = network.neighbours[mover][each];
                if (partition.teamOf[other] == move.teams[side]
                        && !moving[other]
                        && other != staying
                        && pairs[mover][each] > 0) {
                    send(side, other);
                }
            }
        }
    }

    /** Those who are tied to the person go too. */
    private void send(int side, int person) {
        if (moving[person] || move.counts[side] == MOST_TIED_OR_WHOLE) {
            return;
        }
        moving[person] = true;
        move.send(side, person);
        for (int other : tied[person]) {
            if (partition.teamOf[other] == move.teams[side]) {
                send(side, other);
            }
        }
    }

    private void tryMove(Move drawn) {
        long gain = gain(drawn);
        int tolerance = annealer.tolerances[random.nextInt(Annealer.DRAWS)];
        long room = gain + tolerance;
        if (room >= 0
                || (annealer.hasPenalties()
                        && room + annealer.relief(drawn.teams[0]) + annealer.relief(drawn.teams[1]) >= 0)) {
            annealer.tryMove(drawn, gain, tolerance);
        }
    }
}
