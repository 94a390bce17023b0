package org.tfp.web.internal.view;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfp.io.Outcome;
import org.tfp.problem.Changes;
import org.tfp.web.internal.desk.Plan;
import org.tfp.web.internal.desk.Scored;
import org.tfp.web.internal.desk.Snapshot;

/**
 * How the teams differ from the published ones, and the ways to revise those.
 *
 * @param changes a sentence for each person who joins, leaves or moves; empty while someone has no team
 * @param planned whether the ways have been worked out, or some of them
 * @param note why no way keeps the sizes, or that more moves gain nothing
 */
record RevisionView(
        List<String> changes,
        boolean planned,
        List<Way> ways,
        @Nullable String note) {
    /**
     * One way to revise.
     *
     * @param text what is proven of it, or what it gains
     * @param sizes the sizes that it needs, in words, if the present ones must stretch
     * @param extra whether it moves more people than it must
     * @param shown whether these are the present teams
     */
    record Way(
            String title,
            String text,
            @Nullable String sizes,
            boolean extra,
            boolean proven,
            List<String> changes,
            boolean shown) {}

    static RevisionView of(Snapshot now) {
        Optional<Plan> plan = now.learned().plan();
        return new RevisionView(
                now.scored()
                        .filter(Scored::isWhole)
                        .map(teams -> changes(teams.outcome()))
                        .orElse(List.of()),
                plan.isPresent(),
                plan.stream()
                        .flatMap(known -> known.proposals().stream())
                        .map(proposal -> way(proposal, now))
                        .toList(),
                plan.flatMap(known -> known.fewest().whyNoTeams().or(known::noGain))
                        .orElse(null));
    }

    private static Way way(Plan.Proposal proposal, Snapshot now) {
        Outcome run = proposal.run();
        Outcome.Claim claim = run.claim();
        return new Way(
                claim.title(),
                proposal.gain().orElse(claim.text()),
                proposal.stretch()
                        .map(any -> run.instance().allowedSizes().describe())
                        .orElse(null),
                proposal.gain().isPresent(),
                claim.proven(),
                changes(run),
                proposal.stretch().isEmpty()
                        && now.scored()
                                .filter(teams -> teams.isWhole()
                                        && teams.hasTeams(proposal.teams().formation()))
                                .isPresent());
    }

    private static List<String> changes(Outcome outcome) {
        return outcome.changes().stream()
                .flatMap(changes -> changes.people().stream())
                .map(Changes.Change::sentence)
                .toList();
    }
}
