package org.tfp.web.internal.desk;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tfp.io.Outcome;
import org.tfp.io.reading.Cure;
import org.tfp.problem.Evaluation;

/**
 * The ways to revise the published teams, as far as they have been worked out. None has changed the work.
 *
 * @param fewest the run for the fewest moves, which says why if it found no teams
 * @param others those with fewer moves under other sizes, then those that gain by more moves
 * @param noGain what more moves would do, if it is nothing
 */
public record Plan(Outcome fewest, List<Proposal> others, Optional<String> noGain, boolean finished) {
    /**
     * One way.
     *
     * @param stretch the change of sizes that it needs
     * @param gain what it gains by moving more people than it must
     */
    public record Proposal(Outcome run, Optional<Cure> stretch, Optional<String> gain) {
        public Evaluation teams() {
            return run.result().best().orElseThrow();
        }
    }

    public List<Proposal> proposals() {
        Stream<Proposal> first =
                fewest.result().best().stream().map(teams -> new Proposal(fewest, Optional.empty(), Optional.empty()));
        return Stream.concat(first, others.stream()).toList();
    }

    Plan with(Proposal more) {
        return new Plan(fewest, Stream.concat(others.stream(), Stream.of(more)).toList(), noGain, finished);
    }

    /** The least {@link #upset} of any proposal. */
    int leastUpset() {
        return proposals().stream()
                .mapToInt(proposal -> upset(proposal.run()))
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    /** How many people a run moves or leaves alone, which is what other sizes may spare. */
    static int upset(Outcome run) {
        return run.result()
                .best()
                .map(best -> best.moves().size()
                        + (int) best.teams().stream()
                                .filter(team -> team.size() == 1)
                                .count())
                .orElse(Integer.MAX_VALUE);
    }
}
