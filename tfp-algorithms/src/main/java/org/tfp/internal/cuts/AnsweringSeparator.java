package org.tfp.internal.cuts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.tfp.internal.collections.Hashes;
import org.tfp.internal.master.Cut;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;

/** Finds answering cuts that a fractional solution violates. One thread uses one. */
public final class AnsweringSeparator {

    private final ScaledInstance scaled;
    private final FractionalSolution solution;
    private final BlockingSearch search;

    private final int mostCutsPerPerson;

    private AnsweringSeparator(
            ScaledInstance scaled, FractionalSolution solution, BlockingSearch search, int mostCutsPerPerson) {

        this.scaled = scaled;
        this.solution = solution;
        this.search = search;

        this.mostCutsPerPerson = mostCutsPerPerson;
    }

    /** For any scores, and a relaxation in which a column counts once for each person for whom it answers. */
    public static AnsweringSeparator dense(ScaledInstance scaled, FractionalSolution solution, BooleanSupplier stop) {
        return new AnsweringSeparator(
                scaled, solution, new DenseBlockingSearch(scaled, solution, stop), Integer.MAX_VALUE);
    }

    /** For sparse scores, and a relaxation in which a column answers once. */
    public static AnsweringSeparator sparse(ScaledInstance scaled, Network network, FractionalSolution solution) {
        return new AnsweringSeparator(scaled, solution, new SparseBlockingSearch(scaled, network, solution), 3);
    }

    /** The same, for teams so large that their willing pieces cannot be listed. */
    public static AnsweringSeparator rounded(ScaledInstance scaled, FractionalSolution solution) {
        return new AnsweringSeparator(scaled, solution, new RoundedBlockingSearch(scaled, solution), 3);
    }

    public long work() {
        return search.work();
    }

    /**
     * Cuts that hold while the uplift is at most {@code mostUplift}, with few people in many of them.
     *
     * @param most by seat: the most utility that it can have
     */
    public List<Cut> separate(int[] most, long mostUplift, int mostCuts) {

        int[] uses = new int[scaled.seats()];
        Set<Long> seen = new HashSet<>();
        List<Cut> cuts = new ArrayList<>();
        for (BlockingSearch.Blocking blocking : search.find(most, mostUplift)) {
            int overused = 0;
            long key = 0;
            for (int person : blocking.people()) {
                overused += uses[person] >= mostCutsPerPerson ? 1 : 0;
                key += Hashes.mix(person);
            }
            if (cuts.size() < mostCuts && 2 * overused <= blocking.people().length && seen.add(key)) {
                AnsweringCut.of(scaled, blocking.people(), blocking.thresholds(), most, mostUplift)
                        .ifPresent(cut -> {
                            cuts.add(cut);
                            for (int person : blocking.people()) {
                                uses[person]++;
                            }
                        });
            }
        }
        return cuts;
    }

    /** The cut of a coalition against a whole solution, if it blocks that with more than the uplift allowed. */
    public Optional<Cut> against(int[] coalition, int[] most, long mostUplift) {
        int[] people =
                IntStream.of(coalition).filter(seat -> seat < scaled.people()).toArray();
        return AnsweringCut.of(
                scaled,
                people,
                IntStream.of(people).map(person -> solution.levels[person][0]).toArray(),
                most,
                mostUplift);
    }
}
