package org.tfp.internal.rules;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tfp.problem.AllowedSizes;

/**
 * Teams that change by moves. Where the number of teams is free there are as many as there can be, some of them unused,
 * and a team may be too small for a while as it forms or dissolves. With places, the teams are their slots.
 */
public final class Partition {
    /** The first {@link #sizes} entries of each are its members. */
    public final int[][] teams;

    public final int[] sizes;
    public final int[] teamOf;

    public final PlaceSlots seating;

    /** By person, in a revision: the team in which they have not moved, or -1; and the moves that any other costs. */
    public int[] homeOf = {};

    int[] awayCost = {};

    private final Padding padding;
    private final AllowedSizes allowed;
    private final int[] positions;
    private final int leastSize;

    public Partition(Padding padding, PlaceSlots seating) {
        this.seating = seating;
        this.padding = padding;
        allowed = padding.allowed();
        teams = seating.isEmpty()
                ? new int[allowed.mostTeams()][padding.sizes()[0]]
                : IntStream.of(seating.placeOf)
                        .mapToObj(place -> new int[seating.mostSize(place)])
                        .toArray(int[][]::new);
        sizes = new int[teams.length];
        teamOf = new int[padding.people()];
        positions = new int[teamOf.length];
        leastSize = allowed.fewestTeams() < allowed.mostTeams() ? 0 : allowed.smallest();
    }

    /** Deals the people at random into the fewest teams, or into slots that they listed while those have room. */
    public void shuffle(SplittableRandom random) {
        int[] order = IntStream.range(0, teamOf.length).toArray();
        Arrays.fill(sizes, 0);
        int team = 0;
        for (int left = order.length; left > 0; left--) {
            while (seating.isEmpty()
                    && !allowed.listed().isEmpty()
                    && sizes[team] == allowed.listed().get(team)) {
                team = (team + 1) % teams.length;
            }
            int drawn = random.nextInt(left);
            join(order[drawn], seating.isEmpty() ? team : slotFor(order[drawn], random));
            order[drawn] = order[left - 1];
            team = (team + 1) % allowed.fewestTeams();
        }
    }

    /** Opens one team, with people drawn from those that can spare them, or closes one. It does nothing at places, or if the sizes forbid that. */
    public void changeTeamCount(boolean opens, SplittableRandom random) {
        int used = (int) IntStream.of(sizes).filter(size -> size > 0).count();
        if (!seating.isEmpty()
                || used + (opens ? 1 : -1) > allowed.mostTeams()
                || used + (opens ? 1 : -1) < allowed.fewestTeams()) {
            return;
        }
        int changed = anyTeam(random, team -> (sizes[team] == 0) == opens);
        Move move = new Move(1);
        while (opens ? sizes[changed] < allowed.smallest() : sizes[changed] > 0) {
            int other = anyTeam(
                    random,
                    team -> team != changed
                            && (opens
                                    ? sizes[team] > allowed.smallest()
                                    : sizes[team] > 0 && sizes[team] < teams[team].length));
            int from = opens ? other : changed;
            apply(move.between(from, opens ? changed : other).send(0, teams[from][random.nextInt(sizes[from])]));
        }
    }

    private int slotFor(int person, SplittableRandom random) {
        int start = random.nextInt(teams.length);
        int best = -1;
        int leastFlaw = Integer.MAX_VALUE;
        for (int step = 0; step < teams.length && leastFlaw > 0; step++) {
            int slot = (start + step) % teams.length;
            int place = seating.placeOf[slot];
            int flaw = (seating.isBarred(person, place) ? 4 : 0)
                    + (seating.isOutside(person, place) ? 2 : 0)
                    + (sizes[slot] == 0 ? 1 : 0);
            if (sizes[slot] < teams[slot].length && flaw < leastFlaw) {
                best = slot;
                leastFlaw = flaw;
            }
        }
        return best;
    }

    private int anyTeam(SplittableRandom random, IntPredicate fits) {
        int[] fitting = IntStream.range(0, teams.length).filter(fits).toArray();
        return fitting[random.nextInt(fitting.length)];
    }

    /** Empty seats are passed over. */
    public void load(int[][] formation) {
        Arrays.fill(sizes, 0);
        for (int team = 0; team < formation.length; team++) {
            for (int seat : formation[team]) {
                if (seat < teamOf.length) {
                    join(seat, team);
                }
            }
        }
    }

    /** Gives the teams the published labels that suit them now, until this is called again. */
    public void label(Homes homes) {
        int[] sources = homes.sources(IntStream.range(0, teams.length)
                .mapToObj(team -> Arrays.copyOf(teams[team], sizes[team]))
                .toArray(int[][]::new));
        Map<Integer, Integer> holders = new HashMap<>();
        IntStream.range(0, sources.length)
                .filter(team -> sources[team] != Homes.NONE)
                .forEach(team -> holders.put(sources[team], team));
        homeOf = IntStream.of(homes.homeOf)
                .map(home -> holders.getOrDefault(home, -1))
                .toArray();
        awayCost = IntStream.of(homes.homeOf)
                .map(home -> home == Homes.NONE ? 0 : 1)
                .toArray();
        for (int person = 0; person < homeOf.length; person++) {
            // Someone who is locked takes the label along, and so makes movers of all who are left behind.
            if (homes.lockOf[person] != Homes.NONE
                    && homes.lockOf[person] == homes.homeOf[person]
                    && seating.isEmpty()) {
                awayCost[person] = allowed.largest();
            }
        }
    }

    /** Whether the first of two teams may gain this many people from the second. */
    public boolean mayResize(int first, int second, int growth) {
        if (growth == 0) {
            return true;
        }
        int firstSize = sizes[first] + growth;
        int secondSize = sizes[second] - growth;
        if (!seating.isEmpty()) {
            return Math.min(firstSize, secondSize) >= 0
                    && firstSize <= teams[first].length
                    && secondSize <= teams[second].length;
        }
        if (!allowed.listed().isEmpty()) {
            return firstSize == sizes[second];
        }
        return Math.min(firstSize, secondSize) >= leastSize && Math.max(firstSize, secondSize) <= allowed.largest();
    }

    /** How many people a team of this size is from being either large enough or unused. */
    int undersize(int team, int size) {
        if (seating.isEmpty()) {
            return Math.max(0, Math.min(size, allowed.smallest() - size));
        }
        int place = seating.placeOf[team];
        return size == 0 || seating.fits(place, size)
                ? 0
                : Math.max(1, Math.min(size, seating.leastSize(place) - size));
    }

    public boolean mayBeUndersize() {
        return !seating.isEmpty() || (leastSize == 0 && allowed.smallest() > 1);
    }

    public void apply(Move move) {
        for (int side = 0; side < 2; side++) {
            for (int index = 0; index < move.counts[side]; index++) {
                int team = move.teams[side];
                int last = teams[team][--sizes[team]];
                positions[last] = positions[move.leaving[side][index]];
                teams[team][positions[last]] = last;
            }
        }
        for (int side = 0; side < 2; side++) {
            for (int index = 0; index < move.counts[side]; index++) {
                join(move.leaving[side][index], move.teams[1 - side]);
            }
        }
    }

    /** The padded teams of an assignment such as {@link #teamOf}, in which none is too small. */
    public int[][] formation(int[] assignment) {
        int[][] formed = new int[teams.length][padding.teamSize()];
        int[] counts = new int[teams.length];
        for (int person = 0; person < assignment.length; person++) {
            formed[assignment[person]][counts[assignment[person]]++] = person;
        }
        int used = 0;
        for (int team = 0; team < formed.length; team++) {
            if (counts[team] > 0) {
                padding.fill(formed[team], counts[team]);
                formed[used++] = formed[team];
            } else if (!seating.isEmpty()) {
                formed[used++] = new int[0];
            }
        }
        return Arrays.copyOf(formed, used);
    }

    private void join(int person, int team) {
        teamOf[person] = team;
        positions[person] = sizes[team];
        teams[team][sizes[team]++] = person;
    }
}
