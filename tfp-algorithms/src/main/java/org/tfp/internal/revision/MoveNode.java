package org.tfp.internal.revision;

import org.tfp.internal.tree.Subtree;

/** One decision: a person leaves their home, or joins a team, or both at once. */
final class MoveNode extends Subtree {
    static final int NOBODY = -1;

    final int person;

    /** {@link Reseating#WAITING} if they only leave. A team that does not exist yet opens at {@link #place}. */
    final int team;

    /** -1 unless the team opens. */
    final int place;

    /** For trying the most promising first. */
    final long gain;

    /** No formation below has fewer. */
    int breaches;

    // What is needed to take the decision back.
    int home = Reseating.WAITING;
    Needs homeNeeded = Needs.NOTHING;
    Needs teamNeeded = Needs.NOTHING;
    int firstArrival;

    MoveNode(int person, int team, int place, long gain, long bound) {
        this.person = person;
        this.team = team;
        this.place = place;
        this.gain = gain;
        this.bound = bound;
    }
}
