package org.tfp.internal.rules;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tfp.problem.AllowedSizes;

/**
 * The allowed sizes as the algorithms see them: every team has {@link #teamSize()} seats, and a smaller one is filled
 * with empty seats, which are numbered after the people.
 *
 * <p>Empty seats are interchangeable, so one number stands for many. Only a list of sizes needs several kinds, one for
 * each step down in size: a formation then has the listed sizes exactly when it uses up every kind.
 */
public final class Padding {
    private final AllowedSizes allowed;
    private final int people;
    private final int[] sizes;

    /** A team that is short by d holds the first d of these. */
    private final int[] emptySeats;

    private final int[] repeats;

    public Padding(AllowedSizes allowed, int people) {
        this(allowed, people, false);
    }

    /** With {@code distinct}, no team holds an empty seat twice, as models with a 0-1 variable for each seat need. */
    public Padding(AllowedSizes allowed, int people, boolean distinct) {
        this.allowed = allowed;
        this.people = people;
        int largest = allowed.largest();
        sizes = IntStream.iterate(Math.min(largest, people), size -> size >= allowed.smallest(), size -> size - 1)
                .filter(allowed::allows)
                .toArray();
        emptySeats = new int[largest - allowed.smallest()];
        int kinds = 0;
        for (int index = 0; index < emptySeats.length; index++) {
            boolean newStep = !allowed.listed().isEmpty() && allowed.allows(largest - index);
            kinds += index == 0 || distinct || newStep ? 1 : 0;
            emptySeats[index] = people + kinds - 1;
        }
        repeats = new int[kinds];
        Arrays.stream(emptySeats).forEach(seat -> repeats[seat - people]++);
    }

    public AllowedSizes allowed() {
        return allowed;
    }

    public int people() {
        return people;
    }

    /** The people and the kinds of empty seat. */
    public int seats() {
        return people + repeats.length;
    }

    public int teamSize() {
        return allowed.largest();
    }

    /** The allowed sizes, largest first. Shared, and not to be changed. */
    public int[] sizes() {
        return sizes;
    }

    /** The number of people in a team. */
    public int size(int[] team) {
        int size = 0;
        for (int seat : team) {
            size += seat < people ? 1 : 0;
        }
        return size;
    }

    /** Fills the places after the first {@code size} with that size's empty seats. */
    public void fill(int[] team, int size) {
        System.arraycopy(emptySeats, 0, team, size, teamSize() - size);
    }

    /** The people among these seats, in order, and then their size's empty seats. The size must be allowed, or 0. */
    public int[] pad(int[] seats) {
        int[] members =
                Arrays.stream(seats).filter(seat -> seat < people).sorted().toArray();
        if (members.length == 0) {
            return members;
        }
        int[] team = Arrays.copyOf(members, teamSize());
        fill(team, members.length);
        return team;
    }

    /** Whether these are the people of an allowed size, and just that size's empty seats. */
    public boolean isPadded(int[] team) {
        return allowed.allows(size(team))
                && Arrays.equals(pad(team), Arrays.stream(team).sorted().toArray());
    }

    /** By seat: how often a formation of this many teams uses it. */
    public int[] demands(int teams) {
        int[] demands = new int[seats()];
        Arrays.fill(demands, 0, people, 1);
        for (int size : allowed.listed()) {
            Arrays.stream(emptySeats, 0, teamSize() - size).forEach(seat -> demands[seat]++);
        }
        if (allowed.listed().isEmpty() && repeats.length > 0) {
            demands[people] = teams * teamSize() - people;
        }
        return demands;
    }

    /** Whether the empty seats that are left can be shared out among this many teams. */
    public boolean fits(int[] unseated, int teams) {
        return fitsAfter(teamSize(), unseated, teams + 1);
    }

    /** The same, once one of those teams is given this size. */
    public boolean fitsAfter(int size, int[] unseated, int teams) {
        int shortBy = teamSize() - size;
        int holders = teams - 1;
        for (int kind = 0; kind < repeats.length; kind++) {
            int taken = Math.min(shortBy, repeats[kind]);
            int left = unseated[people + kind] - taken;
            if (left < 0 || left > holders * repeats[kind]) {
                return false;
            }
            shortBy -= taken;
            holders = left / repeats[kind];
        }
        return true;
    }
}
