package org.tfp.internal.search;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.tfp.internal.rules.Move;
import org.tfp.internal.rules.Partition;
import org.tfp.internal.scaled.ScaledInstance;

/** Every swap of two people, and every move of one to a team with room. Tables price each in constant time. */
final class AllSwaps implements Neighbourhood {
    private static final int PEOPLE_BETWEEN_POLLS = 256;

    // Where many scores tie most swaps change nothing, and making them all would take most of the time.
    private static final int NEUTRAL_MOVES_PER_PERSON = 4;

    private final Annealer annealer;
    private final ScaledInstance scaled;
    private final Partition partition;
    private final Move move;
    private final int people;

    /** By team, then seat: the seat's pair scores with the team's members and its empty seats. */
    private final int[][] affinity;

    /** Each person's affinity to their own team. */
    private final int[] ownAffinity;

    private final int[] hopeByTeam;
    private final int[] reliefByTeam;
    private boolean reliefIsStale;
    private int neutralMovesLeft;

    AllSwaps(Annealer annealer) {
        this.annealer = annealer;
        scaled = annealer.state.scaled;
        partition = annealer.state.partition;
        people = scaled.people();
        move = new Move(1);
        affinity = new int[scaled.mostTeams()][scaled.seats()];
        ownAffinity = new int[people];
        hopeByTeam = new int[affinity.length];
        reliefByTeam = new int[affinity.length];
    }

    @Override
    public void restart() {
        for (int team = 0; team < affinity.length; team++) {
            int size = partition.sizes[team];
            Arrays.setAll(affinity[team], seat -> scaled.emptyWorth(seat, size));
            for (int place = 0; place < size; place++) {
                int[] pairs = scaled.pairScores(partition.teams[team][place]);
                for (int seat = 0; seat < affinity[team].length; seat++) {
                    affinity[team][seat] += pairs[seat];
                }
            }
            noteOwnAffinity(team);
        }
    }

    @Override
    public void sweep(BooleanSupplier stop) {
        reliefIsStale = true;
        for (int person = 0; person < people; person++) {
            if (person % PEOPLE_BETWEEN_POLLS == PEOPLE_BETWEEN_POLLS - 1 && stop.getAsBoolean()) {
                break;
            }
            neutralMovesLeft = NEUTRAL_MOVES_PER_PERSON;
            int offset = annealer.random.nextInt(Annealer.DRAWS);
            prepare(person);
            for (int other = nextHopeful(person, person + 1, offset);
                    other < people;
                    other = nextHopeful(person, other + 1, offset)) {
                trySwap(person, other, partition.teamOf[other], annealer.tolerances[offset + other]);
            }
            for (int team = 0; team < affinity.length && scaled.seats() > people; team++) {
                if (partition.mayResize(partition.teamOf[person], team, -1)) {
                    trySwap(person, people, team, annealer.tolerances[offset + team]);
                }
            }
        }
        annealer.work += 1 + (long) people * people / 16;
    }

    /** The gain of swapping a person with a seat of another team, which may be the empty seat. */
    int gain(int person, int seat, int team) {
        int own = partition.teamOf[person];
        return affinity[team][person]
                + affinity[own][seat]
                - ownAffinity[person]
                - affinity[team][seat]
                - 2 * scaled.pairScores(person)[seat];
    }

    private void prepare(int person) {
        if (reliefIsStale) {
            Arrays.setAll(reliefByTeam, team -> annealer.hasPenalties() ? annealer.relief(team) : 0);
            annealer.work += people / 4;
        }
        reliefIsStale = false;
        int own = partition.teamOf[person];
        int common = reliefByTeam[own] - ownAffinity[person];
        for (int team = 0; team < hopeByTeam.length; team++) {
            hopeByTeam[team] = affinity[team][person] + reliefByTeam[team] + common;
        }
        hopeByTeam[own] = -2 * Annealer.HUGE;
        annealer.work += 4 + hopeByTeam.length / 4;
    }

    /** The hot loop: skips the swaps that lose too much even if they removed all of both teams' penalties. */
    private int nextHopeful(int person, int from, int offset) {
        int[] toOwnTeam = affinity[partition.teamOf[person]];
        int[] own = ownAffinity;
        int[] teamOf = partition.teamOf;
        int[] pairs = scaled.pairScores(person);
        int[] tolerances = annealer.tolerances;
        int other = from;
        while (other < own.length
                && hopeByTeam[teamOf[other]]
                                + toOwnTeam[other]
                                - own[other]
                                - 2 * pairs[other]
                                + tolerances[offset + other]
                        < 0) {
            other++;
        }
        return other;
    }

    private void trySwap(int person, int seat, int team, int tolerance) {
        int own = partition.teamOf[person];
        int gain = gain(person, seat, team);
        long relief = (long) reliefByTeam[own] + reliefByTeam[team];
        annealer.work++;
        if (own == team || gain + relief + tolerance < 0 || (gain == 0 && relief == 0 && neutralMovesLeft-- <= 0)) {
            return;
        }
        move.between(own, team).send(0, person);
        if (seat < people) {
            move.send(1, seat);
        }
        if (annealer.tryMove(move, gain, tolerance)) {
            exchange(own, person, seat);
            exchange(team, seat, person);
            reliefIsStale = annealer.hasPenalties();
            annealer.work += people / 16;
            prepare(person);
        }
    }

    private void exchange(int team, int leaving, int joining) {
        int[] row = affinity[team];
        int[] lost = scaled.pairScores(leaving);
        int[] gained = scaled.pairScores(joining);
        for (int seat = 0; seat < row.length; seat++) {
            row[seat] += gained[seat] - lost[seat];
        }
        noteOwnAffinity(team);
    }

    private void noteOwnAffinity(int team) {
        for (int place = 0; place < partition.sizes[team]; place++) {
            int member = partition.teams[team][place];
            ownAffinity[member] = affinity[team][member];
        }
    }
}
