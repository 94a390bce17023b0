package org.tfp.internal.revision;

import java.util.BitSet;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.rules.ClauseTable;
import org.tfp.internal.rules.TeamCheck;

/** A {@link TeamCheck} that follows a set of people from one use to the next. Most uses change only one or two of them. */
final class HeldPeople {
    private final TeamCheck check;
    private final IntList people = new IntList();
    private final BitSet held = new BitSet();
    private final BitSet wanted = new BitSet();

    HeldPeople(ClauseTable table) {
        check = new TeamCheck(table);
    }

    /** The check, with just these people in it. */
    TeamCheck hold(IntList team) {
        for (int index = 0; index < team.size; index++) {
            int person = team.values[index];
            wanted.set(person);
            if (!held.get(person)) {
                held.set(person);
                people.add(person);
                check.add(person);
            }
        }
        for (int index = people.size - 1; index >= 0; index--) {
            int person = people.values[index];
            if (!wanted.get(person)) {
                held.clear(person);
                people.removeAt(index);
                check.remove(person);
            }
        }
        wanted.clear();
        return check;
    }
}
