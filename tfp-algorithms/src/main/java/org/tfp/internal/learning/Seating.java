package org.tfp.internal.learning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.tfp.internal.cdcl.ClauseLearner;
import org.tfp.internal.cdcl.Propagator;
import org.tfp.internal.cdcl.Trail;
import org.tfp.internal.collections.IntList;

/**
 * Everyone is in exactly one team, which gives them their utility. Each end of a person's range needs a live team: one
 * that suits every member's range, and has no member seated elsewhere.
 *
 * <p>Teams that die are not put on the trail, since one bound kills hundreds. Reasons name the bounds instead.
 */
final class Seating implements Propagator {
    private static final int NONE = -1;
    private static final int WORK_PER_PERSON = 4;

    private final TeamTable table;
    private final Trail trail;
    private final Trail.Reason bySeatedTeam = (literal, team, before, causes) -> causes.add(seated(team));
    private final Trail.Reason byDeadTeams = this::explainByDeadTeams;
    private final int[] teamOf;

    /** By person and rank: the entry that was last found alive. */
    private final int[][] supports;

    private final int[] seconds;

    /** By seat: the people whose supports held it when they were last looked at. */
    private final BitSet[] watchers;
    /** The people whose supports may have died since. */
    private final BitSet doubtful = new BitSet();

    // While a reason is built: the range that its bounds leave each person, and the teams that it names.
    private final int[] blamedLeast;
    private final int[] blamedMost;
    private final boolean[] blamedSeat;

    private int head;
    long work;

    Seating(TeamTable table, Trail trail) {
        this.table = table;
        this.trail = trail;
        teamOf = new int[table.seats];
        Arrays.fill(teamOf, NONE);
        supports = Arrays.stream(table.starts).map(int[]::clone).toArray(int[][]::new);
        seconds = new int[table.people];
        watchers = Stream.generate(BitSet::new).limit(table.seats).toArray(BitSet[]::new);
        doubtful.set(0, table.people);
        blamedLeast = new int[table.seats];
        blamedMost = new int[table.seats];
        blamedSeat = new boolean[table.seats];
    }

    int teamOf(int person) {
        return teamOf[person];
    }

    int seated(int team) {
        return trail.atLeast(table.variable(team), 1);
    }

    /** Gives an unseated person the best that is left to them, and then a team. */
    int nextDecision(int firstPerson) {
        for (int turn = 0; turn < table.people; turn++) {
            int person = (firstPerson + turn) % table.people;
            int rank = trail.most[person];
            if (trail.least[person] < rank) {
                return trail.atLeast(person, rank);
            } else if (teamOf[person] == NONE) {
                return seated(table.entries[person][supports[person][rank]]);
            }
        }
        return ClauseLearner.NO_DECISION;
    }

    @Override
    public boolean propagate() {
        int before = trail.size();
        for (; head < before; head++) {
            int literal = trail.literalAt(head);
            int team = trail.variable(literal) - table.seats;
            if (team < 0) {
                wake(trail.variable(literal));
            } else {
                for (int place = team * table.size; place < (team + 1) * table.size; place++) {
                    wake(table.members[place]);
                }
                if (!Trail.isUpperBound(literal) && !seat(team)) {
                    return false;
                }
            }
        }
        for (int person = doubtful.nextSetBit(0); person >= 0; person = doubtful.nextSetBit(person + 1)) {
            work += WORK_PER_PERSON;
            if (teamOf[person] == NONE && !support(person)) {
                return false;
            }
            doubtful.clear(person);
        }
        return true;
    }

    @Override
    public void undo(int position) {
        head = Math.min(head, position);
        for (int at = position; at < trail.size(); at++) {
            int variable = trail.variable(trail.literalAt(at));
            if (variable < table.people) {
                doubtful.set(variable);
            }
        }
        for (int person = 0; person < table.people; person++) {
            if (teamOf[person] != NONE && trail.position(seated(teamOf[person])) >= position) {
                teamOf[person] = NONE;
                doubtful.set(person);
            }
        }
    }

    private void wake(int seat) {
        if (seat < table.people) {
            doubtful.set(seat);
            doubtful.or(watchers[seat]);
            watchers[seat].clear();
        }
    }

    private boolean seat(int team) {
        for (int place = team * table.size; place < (team + 1) * table.size; place++) {
            int member = table.members[place];
            if (teamOf[member] != NONE && teamOf[member] != team) {
                return trail.imply(Trail.not(seated(team)), bySeatedTeam, teamOf[member]);
            }
            teamOf[member] = member < table.people ? team : NONE;
            if (!trail.imply(trail.atLeast(member, table.ranks[place]), bySeatedTeam, team)
                    || !trail.imply(trail.atMost(member, table.ranks[place]), bySeatedTeam, team)) {
                return false;
            }
        }
        return true;
    }

    private boolean support(int person) {
        for (int rank = trail.most[person]; !isSupported(person, rank); rank--) {
            if (!trail.imply(trail.atMost(person, rank - 1), byDeadTeams, person)) {
                return false;
            }
        }
        for (int rank = trail.least[person]; !isSupported(person, rank); rank++) {
            if (!trail.imply(trail.atLeast(person, rank + 1), byDeadTeams, person)) {
                return false;
            }
        }
        int rank = trail.most[person];
        if (trail.least[person] < rank) {
            return true;
        }
        int first = supports[person][rank];
        int second = findAlive(person, rank, seconds[person], first);
        seconds[person] = second;
        return second != NONE || trail.imply(seated(table.entries[person][first]), byDeadTeams, person);
    }

    private boolean isSupported(int person, int rank) {
        int entry = findAlive(person, rank, supports[person][rank], NONE);
        if (entry != NONE) {
            supports[person][rank] = entry;
        }
        return entry != NONE;
    }

    /** Goes once round the rank's entries, from the hint if it is one of them. */
    private int findAlive(int person, int rank, int hint, int skipped) {
        int[] entries = table.entries[person];
        int start = table.starts[person][rank];
        int end = table.starts[person][rank + 1];
        int from = hint >= start && hint < end ? hint : start;
        int entry = from;
        do {
            if (isAlive(entries, entry) && entry != skipped) {
                for (int at = entry + 1; at < entry + table.stride; at += 2) {
                    watchers[entries[at]].set(person);
                }
                return entry;
            }
            entry = entry + table.stride == end ? start : entry + table.stride;
        } while (entry != from);
        work += end - start;
        return NONE;
    }

    private boolean isAlive(int[] entries, int entry) {
        for (int at = entry + 1; at < entry + table.stride; at += 2) {
            int member = entries[at];
            int rank = entries[at + 1];
            if (((rank - trail.least[member]) | (trail.most[member] - rank) | ~teamOf[member]) < 0) {
                return false;
            }
        }
        return trail.most[table.variable(entries[entry])] == 1;
    }

    /** The person was held to one side of a rank, or to that rank, and all its teams but the implied one were dead. */
    private void explainByDeadTeams(int literal, int person, int before, IntList causes) {
        int implied = trail.variable(literal) - table.seats;
        int rank = implied >= 0 ? trail.least[person] : trail.value(literal) + (Trail.isUpperBound(literal) ? 1 : -1);
        if (implied >= 0 || Trail.isUpperBound(literal)) {
            causes.add(trail.atMost(person, rank));
        }
        if (implied >= 0 || !Trail.isUpperBound(literal)) {
            causes.add(trail.atLeast(person, rank));
        }
        Arrays.fill(blamedLeast, 0);
        Arrays.fill(blamedMost, Integer.MAX_VALUE);
        Arrays.fill(blamedSeat, false);
        int[] entries = table.entries[person];
        for (int entry = table.starts[person][rank]; entry < table.starts[person][rank + 1]; entry += table.stride) {
            if (entries[entry] != implied && !isBlamed(entries, entry)) {
                blame(entries, entry, before, causes);
            }
        }
        work += table.starts[person][rank + 1] - table.starts[person][rank] + table.people;
        for (int other = 0; other < table.people; other++) {
            if (blamedLeast[other] > 0) {
                causes.add(trail.atLeast(other, blamedLeast[other]));
            }
            if (blamedMost[other] < Integer.MAX_VALUE) {
                causes.add(trail.atMost(other, blamedMost[other]));
            }
        }
    }

    private boolean isBlamed(int[] entries, int entry) {
        for (int at = entry + 1; at < entry + table.stride; at += 2) {
            int member = entries[at];
            if (entries[at + 1] < blamedLeast[member] || entries[at + 1] > blamedMost[member] || blamedSeat[member]) {
                return true;
            }
        }
        return false;
    }

    /** Adds to the reason the first thing that killed a team. */
    private void blame(int[] entries, int entry, int before, IntList causes) {
        int killer = Trail.not(seated(entries[entry]));
        for (int at = entry + 1; at < entry + table.stride; at += 2) {
            int member = entries[at];
            int rank = entries[at + 1];
            int literal = rank < trail.least[member]
                    ? trail.atLeast(member, rank + 1)
                    : rank > trail.most[member] ? trail.atMost(member, rank - 1) : killer;
            killer = trail.position(literal) < trail.position(killer) ? literal : killer;
        }
        for (int at = entry + 1; at < entry + table.stride && trail.position(killer) >= before; at += 2) {
            int team = teamOf[entries[at]];
            if (team != NONE && team != entries[entry] && trail.position(seated(team)) < before) {
                killer = seated(team);
            }
        }
        if (trail.position(killer) >= before) {
            throw new IllegalStateException("a live team was taken for dead");
        }
        int variable = trail.variable(killer);
        if (variable >= table.seats) {
            causes.add(killer);
            int first = (variable - table.seats) * table.size;
            for (int place = first; place < first + table.size && !Trail.isUpperBound(killer); place++) {
                blamedSeat[table.members[place]] = table.members[place] < table.people;
            }
        } else if (trail.level(killer) > 0) {
            (Trail.isUpperBound(killer) ? blamedMost : blamedLeast)[variable] = trail.value(killer);
        }
    }
}
