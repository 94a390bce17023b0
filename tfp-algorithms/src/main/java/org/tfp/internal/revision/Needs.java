package org.tfp.internal.revision;

import org.tfp.problem.Instance;

/**
 * The least that must happen to one team if it is to remain, and be legal.
 *
 * @param out members who leave
 * @param in people who join
 * @param changes the two together; 0 just if the team is legal as it stands
 * @param breaches as it stands; 0 if it is not legal
 */
record Needs(int out, int in, int changes, int breaches) {
    static final Needs NOTHING = new Needs(0, 0, 0, 0);

    /** Those who cannot leave break a rule among themselves. */
    static final Needs TOO_MUCH = new Needs(Instance.MAX_PEOPLE + 1, 0, Instance.MAX_PEOPLE + 1, 0);
}
