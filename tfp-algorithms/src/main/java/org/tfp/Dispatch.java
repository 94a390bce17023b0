package org.tfp;

import java.util.EnumSet;
import java.util.Set;
import org.tfp.internal.engine.Engine;
import org.tfp.internal.mechanism.Draft;
import org.tfp.internal.mechanism.OnePlayerOnePick;
import org.tfp.internal.paper.BranchAndCut;
import org.tfp.internal.paper.BranchCutAndPrice;
import org.tfp.internal.paper.FullEnumeration;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;

/** Maps each algorithm to its code, and refuses what an algorithm cannot honour. */
final class Dispatch {
    private static final Set<Algorithm> PAPER = EnumSet.of(Algorithm.BCP_PAPER, Algorithm.BC, Algorithm.EXP);

    private Dispatch() {}

    static boolean isMechanism(Algorithm algorithm) {
        return algorithm == Algorithm.DRAFT || algorithm == Algorithm.OPOP;
    }

    /** The instance as the algorithm needs it. */
    static ScaledInstance scale(Instance instance, Options options) {
        Algorithm algorithm = options.algorithm();
        if (PAPER.contains(algorithm)) {
            return scaleForModels(instance, algorithm.id(), "use the algorithm auto");
        }
        if (isMechanism(algorithm)) {
            String cure = " or use the algorithm auto";
            refusePlaces(instance, algorithm.id(), "use the algorithm auto");
            refuseRevision(instance, algorithm.id(), "use the algorithm auto");
            instance.rules()
                    .forEach(rule -> refuse(algorithm.id() + " cannot keep team rules, such as that " + rule.describe()
                            + "; drop the rules" + cure));
            refuseRequests(instance, algorithm.id(), "use the algorithm auto");
            if (!instance.allowedSizes().even()) {
                refuse(algorithm.id() + " cannot take a range or a list of team sizes; give one size" + cure);
            }
            options.start()
                    .ifPresent(start -> refuse(algorithm.id() + " cannot start from given teams; drop them" + cure));
        }
        return new ScaledInstance(instance);
    }

    /** The paper's models have one linear objective, so they cannot put the fewest breaches ahead of it. */
    static ScaledInstance scaleForModels(Instance instance, String user, String otherCure) {
        refusePlaces(instance, user, otherCure);
        refuseRevision(instance, user, otherCure);
        refuseRequests(instance, user, otherCure);
        return ScaledInstance.withDistinctEmptySeats(instance);
    }

    static void run(Algorithm algorithm, Run run) {
        switch (algorithm) {
            case AUTO -> Engine.solve(run, Engine.Mix.BOTH);
            case BCP -> Engine.solve(run, Engine.Mix.TREE);
            case SEARCH -> Engine.solve(run, Engine.Mix.SEARCH);
            case BCP_PAPER -> BranchCutAndPrice.solve(run);
            case BC -> BranchAndCut.solve(run);
            case EXP -> FullEnumeration.solve(run);
            case DRAFT -> Draft.solve(run);
            case OPOP -> OnePlayerOnePick.solve(run);
        }
    }

    static void refuseRevision(Instance instance, String user, String otherCure) {
        if (instance.revision().isPresent()) {
            refuse(user + " cannot revise published teams; drop the teams to revise or " + otherCure);
        }
    }

    private static void refuseRequests(Instance instance, String user, String otherCure) {
        instance.requests()
                .forEach(request -> refuse(user + " cannot take requests, such as \"" + request.describe()
                        + "\"; drop the requests or " + otherCure));
    }

    private static void refusePlaces(Instance instance, String user, String otherCure) {
        if (!instance.places().isEmpty()) {
            refuse(user + " cannot take places; drop the places or " + otherCure);
        }
    }

    private static void refuse(String message) {
        throw new InvalidProblemException(message);
    }
}
