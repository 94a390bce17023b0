package org.tfp.internal.semidefinite;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * The uplift at the nodes of the semidefinite tree, on sparse scores. Parting friends caps what they can get, and a
 * break-away that gains over those caps gains at least as much in every formation of the node. One thread uses one.
 */
final class PairUplift {
    private static final long WORK = 3_000_000;

    private final ScaledInstance scaled;
    private final Network network;
    private final Separation separation;

    PairUplift(ScaledInstance scaled, Network network, BooleanSupplier stop) {
        this.scaled = scaled;
        this.network = network;
        separation = new Separation(scaled, stop);
    }

    long least(Contraction graph) {
        return against(graph, (one, other) -> !graph.apart[one][other]).found();
    }

    /** Two friends whom the solution parts, and whose meeting could answer its strongest break-away. */
    Optional<int[]> answeringPair(Contraction graph, double[][] shared) {
        int[] best = null;
        double leastShared = 0.5;
        for (int person :
                against(graph, (one, other) -> shared[one][other] >= 0.5).members()) {
            for (int friend : person < scaled.people() ? network.links[person] : new int[0]) {
                int later = Math.max(graph.groupOf[person], graph.groupOf[friend]);
                int earlier = Math.min(graph.groupOf[person], graph.groupOf[friend]);
                if (later != earlier
                        && !graph.apart[later][earlier]
                        && network.departure(person, friend) > 0
                        && shared[later][earlier] < leastShared) {
                    leastShared = shared[later][earlier];
                    best = new int[] {person, friend};
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The uplift if everyone had all the friends whose groups may meet theirs. The test gets the later group first. */
    private Uplift against(Contraction graph, BiPredicate<Integer, Integer> mayMeet) {
        int[] most = new int[scaled.seats()];
        int[] sizes = scaled.padding().sizes();
        for (int person = 0; person < scaled.people(); person++) {
            long sum = Math.max(
                    network.baseUtility(person, sizes[0]), network.baseUtility(person, sizes[sizes.length - 1]));
            for (int friend : network.links[person]) {
                int one = graph.groupOf[person];
                int other = graph.groupOf[friend];
                sum += one == other || mayMeet.test(Math.max(one, other), Math.min(one, other))
                        ? Math.max(0, network.departure(person, friend))
                        : 0;
            }
            most[person] = (int) Math.min(sum, scaled.completions().bestUtility(person));
        }
        separation.limitWork(WORK);
        return separation.maxUplift(most);
    }
}
