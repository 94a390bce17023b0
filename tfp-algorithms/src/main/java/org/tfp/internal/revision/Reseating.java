package org.tfp.internal.revision;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.rules.Homes;
import org.tfp.internal.rules.PlaceSlots;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * The published teams part of the way through a revision. People are in teams or <i>waiting</i> for one. Someone in a team
 * is <i>settled</i> once it is decided that they end there. The published teams come first, and new ones open after them.
 */
final class Reseating {
    static final int WAITING = -1;

    // Each check takes memory in proportion to the clauses, so in a large class teams share them.
    private static final int MOST_CHECKS = 64;

    private static final int WORK_PER_MEASURE = 150;

    final ScaledInstance scaled;
    final int[] teamOf;
    final boolean[] settled;
    final IntList[] members;
    final int[] placeOf;

    /** By team. */
    final Needs[] needs;

    /** By team: the members who have moved out. */
    final int[] departures;

    /** Those from {@link #firstWaiting} on are still waiting, and are seated in that order. */
    final IntList queue = new IntList();

    int firstWaiting;

    /** The teams that exist so far, some of which may have emptied. */
    int teams;

    int used;
    int moves;

    /** As if those who wait did not exist. */
    long total;

    // The sums of the teams' needs.
    int out;
    int in;
    int changes;
    int breaches;
    long work;

    private final PlaceSlots places;
    private final IntList fixed = new IntList();

    /** For the teams in turn, and the last for their settled members. */
    private final HeldPeople[] checks;

    private final int[] forEmptySeat;

    Reseating(ScaledInstance scaled) {
        this.scaled = scaled;
        places = scaled.places();

        Homes homes = scaled.homes();
        teams = homes.placeOf.length;
        checks = Stream.generate(() -> new HeldPeople(scaled.clauses()))
                .limit(Math.min(MOST_CHECKS, teams + 2))
                .toArray(HeldPeople[]::new);
        placeOf = Arrays.copyOf(homes.placeOf, teams + scaled.people());
        members = IntList.lists(placeOf.length);
        needs = new Needs[placeOf.length];
        departures = new int[placeOf.length];
        Arrays.fill(needs, Needs.NOTHING);
        teamOf = new int[scaled.people()];
        settled = new boolean[teamOf.length];
        forEmptySeat = IntStream.range(0, teamOf.length)
                .map(person -> scaled.emptyWorth(person, scaled.teamSize() - 1))
                .toArray();
        for (int person = 0; person < teamOf.length; person++) {
            int home = homes.homeOf[person];
            if (home != Homes.NONE && placeOf[home] != Homes.NONE && mostSize(placeOf[home]) > 0) {
                join(person, home);
            } else {
                teamOf[person] = WAITING;
                queue.add(person);
                moves += home == Homes.NONE ? 0 : 1;
            }
        }
        IntStream.range(0, teams).forEach(this::measure);
    }

    int waiting() {
        return queue.size - firstWaiting;
    }

    /** The number of places, counting 1 where there are none. */
    int placeCount() {
        return Math.max(1, places.places());
    }

    int mostSize(int place) {
        return places.isEmpty() ? scaled.teamSize() : places.mostTeams(place) == 0 ? 0 : places.mostSize(place);
    }

    boolean isBarred(int person, int place) {
        return !places.isEmpty() && places.isBarred(person, place);
    }

    /** What two people add to the total by sharing a team, where each takes the place of an empty seat. */
    long pair(int person, int other) {
        return (long) scaled.score(person, other)
                + scaled.score(other, person)
                - forEmptySeat[person]
                - forEmptySeat[other];
    }

    /** What a person adds to the total in a team of their own at a place. */
    long worthAlone(int person, int place) {
        return (scaled.teamSize() - 1L) * forEmptySeat[person]
                + (places.isEmpty() ? 0 : scaled.placeWorth(person, place));
    }

    /** What a person adds to the total as a member of this team. */
    long worth(int person, int team) {
        long worth = worthAlone(person, placeOf[team]);
        IntList own = members[team];
        for (int index = 0; index < own.size; index++) {
            worth += own.values[index] == person ? 0 : pair(person, own.values[index]);
        }
        work += own.size;
        return worth;
    }

    void join(int person, int team) {
        total += worth(person, team);
        used += members[team].size == 0 ? 1 : 0;
        members[team].add(person);
        teamOf[person] = team;
    }

    void leave(int person) {
        int team = teamOf[person];
        members[team].remove(person);
        used -= members[team].size == 0 ? 1 : 0;
        total -= worth(person, team);
        teamOf[person] = WAITING;
    }

    /** Works out a team's needs afresh, and returns those that it had. */
    Needs measure(int team) {
        return restore(team, members[team].size == 0 ? Needs.NOTHING : needsOf(team));
    }

    /** What a team would need if this outsider were settled in it. */
    Needs needsWith(int person, int team) {
        members[team].add(person);
        settled[person] = true;
        Needs found = needsOf(team);
        settled[person] = false;
        members[team].size--;
        return found;
    }

    Needs restore(int team, Needs now) {
        Needs before = needs[team];
        needs[team] = now;
        out += now.out() - before.out();
        in += now.in() - before.in();
        changes += now.changes() - before.changes();
        breaches += now.breaches() - before.breaches();
        return before;
    }

    /** The teams, by slot where there are places. No place may have too many. */
    int[][] formation() {
        int[][] formed = new int[places.isEmpty() ? used : places.placeOf.length][0];
        int[] filled = new int[placeCount()];
        for (int team = 0; team < teams; team++) {
            if (members[team].size > 0) {
                int place = placeOf[team];
                formed[(places.isEmpty() ? 0 : places.firstSlot(place)) + filled[place]++] = members[team].toArray();
            }
        }
        work += 50L * teamOf.length;
        return formed;
    }

    /** Fills in everyone's utility, by seat. Nobody may be waiting. */
    void readUtilities(int[] utilities) {
        for (int person = 0; person < teamOf.length; person++) {
            IntList own = members[teamOf[person]];
            int utility = scaled.emptyWorth(person, own.size);
            for (int index = 0; index < own.size; index++) {
                utility += scaled.score(person, own.values[index]);
            }
            utilities[person] = utility;
        }
        work += (long) teamOf.length * scaled.teamSize() / 3;
    }

    private Needs needsOf(int team) {
        IntList own = members[team];
        int place = placeOf[team];
        int barred = 0;
        int outside = 0;
        fixed.size = 0;
        for (int index = 0; index < own.size; index++) {
            int person = own.values[index];
            if (settled[person] && isBarred(person, place)) {
                return Needs.TOO_MUCH;
            }
            if (settled[person]) {
                fixed.add(person);
            }
            barred += isBarred(person, place) ? 1 : 0;
            outside += !places.isEmpty() && places.isOutside(person, place) ? 1 : 0;
        }
        work += WORK_PER_MEASURE + own.size;
        TeamCheck check = checks[team % (checks.length - 1)].hold(own);
        boolean fits = places.isEmpty() ? scaled.padding().allowed().allows(own.size) : places.fits(place, own.size);
        int broken = fits && barred == 0 ? check.leastBreaches(0) : TeamCheck.ILLEGAL;
        if (broken != TeamCheck.ILLEGAL) {
            return new Needs(0, 0, 0, broken + outside);
        }
        int open = mostSize(place) - fixed.size;
        return fixed.size == 0
                        || (open >= 0 && checks[checks.length - 1].hold(fixed).mayBecomeLegal(0, open))
                ? toMend(check, own.size, own.size - fixed.size, barred, place)
                : Needs.TOO_MUCH;
    }

    /** For the illegal team that the check holds. One that loses all its members ends, and so needs nothing more. */
    private Needs toMend(TeamCheck check, int size, int free, int barred, int place) {
        int most = mostSize(place);
        int leaving = Math.max(barred, size - most);
        while (leaving <= free && leaving < size && !check.mayBecomeLegal(leaving, most - size + leaving)) {
            leaving++;
        }
        if (leaving > free) {
            return Needs.TOO_MUCH;
        }
        int least = places.isEmpty() ? scaled.padding().allowed().smallest() : places.leastSize(place);
        int joining = leaving == size ? 0 : Math.max(0, least - size + leaving);
        while (leaving < size && joining < most && !check.mayBecomeLegal(free, joining)) {
            joining++;
        }
        return new Needs(leaving, joining, Math.max(1, leaving + joining), 0);
    }
}
