package org.tfp.cli.bench;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.ServiceLoader;
import org.tfp.Options;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;

/**
 * An outside method for {@code tfp bench} to run beside tfp's algorithms, found through {@link ServiceLoader}. Its
 * teams are checked and scored by {@link org.tfp.Tfp#evaluate}; its proofs and bounds are its own claims.
 */
public interface Peer {
    /** The name to give to {@code --algorithm}. */
    String name();

    String version();

    /**
     * Whether it honours, or else declines, ranges and lists of sizes, shared values, locks and requests. If not, it is
     * given no instance that has any, since it would ignore them and its proofs would be false.
     */
    default boolean takesEveryInstance() {
        return false;
    }

    /** Whether it honours, or else declines, places. If not, it is given no instance that has any. */
    default boolean takesPlaces() {
        return false;
    }

    /**
     * Solves within the options' time limit and threads, at their alpha.
     *
     * @param onFormation to be called, from any thread, once there is a formation to give
     * @throws org.tfp.problem.InvalidProblemException to decline the instance
     */
    Answer solve(Instance instance, Options options, Runnable onFormation);

    /**
     * What a peer found.
     *
     * @param proven whether the formation is optimal or, if there is none, the instance infeasible
     * @param bound an upper bound on the objective of any formation with no more breaches, in the units of the scores
     * @param breachesBound no formation has fewer breaches than this
     */
    record Answer(Optional<Formation> formation, boolean proven, Optional<BigDecimal> bound, int breachesBound) {
        /** With no claim about breaches. */
        public Answer(Optional<Formation> formation, boolean proven, Optional<BigDecimal> bound) {
            this(formation, proven, bound, 0);
        }
    }
}
