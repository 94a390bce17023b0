package org.tfp.internal.paper;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tfp.internal.formulation.Coalition;
import org.tfp.internal.formulation.Subproblems;
import org.tfp.internal.run.Solution;
import org.tfp.mip.Candidate;
import org.tfp.mip.Constraint;

/** Offers formations to the run, and finds the break-away whose UP row each must answer to. */
final class UpliftCuts {
    private final BoundCertifier certifier;
    private final Subproblems subproblems;

    /** Solvers show one formation many times, and its utilities decide everything about it. */
    private final Map<List<Integer>, Optional<Coalition>> byUtilities = new HashMap<>();

    private final Set<Coalition> found = new LinkedHashSet<>();

    UpliftCuts(BoundCertifier certifier, Subproblems subproblems) {
        this.certifier = certifier;
        this.subproblems = subproblems;
    }

    /** The strongest break-away. Empty if there is none, if uplift has no weight, or possibly if the run is over. */
    Optional<Coalition> against(List<Coalition> formation) {
        int[][] teams = Coalition.asTeams(formation);
        List<Integer> utilities =
                Arrays.stream(certifier.scaled.utilities(teams)).boxed().toList();
        return byUtilities.computeIfAbsent(utilities, key -> separate(certifier.run.offer(teams)));
    }

    /** The answer of a lazy-cut hook to a candidate with these teams. */
    List<Constraint> cuts(Candidate candidate, List<Coalition> formation, Function<Coalition, Constraint> upliftRow) {
        Optional<Coalition> blocking = against(formation);
        if (certifier.run.isOver()) {
            candidate.giveUp();
        }
        return blocking.map(upliftRow).stream().toList();
    }

    /** Every break-away so far, in order of discovery. */
    Set<Coalition> found() {
        return found;
    }

    private Optional<Coalition> separate(Solution scored) {
        if (certifier.weights.upliftWeight() == 0 || certifier.run.isOver()) {
            return Optional.empty();
        }
        Optional<Coalition> blocking =
                subproblems.mostViolated(scored.utilities()).coalition();
        if (scored.uplift().found() == 0) {
            return Optional.empty();
        }
        // The solver's answer stands unless whole-number arithmetic shows it to be wrong.
        Coalition strongest = blocking.filter(coalition -> reachesUplift(coalition.seats(), scored))
                .orElseGet(() -> Coalition.of(scored.uplift().members()));
        found.add(strongest);
        return Optional.of(strongest);
    }

    private boolean reachesUplift(int[] members, Solution scored) {
        long[] gains = Arrays.stream(members)
                .mapToLong(member -> certifier.scaled.utility(members, member) - scored.utilities()[member])
                .toArray();
        return Arrays.stream(gains).allMatch(gain -> gain >= 0)
                && Arrays.stream(gains).sum() >= scored.uplift().found();
    }
}
