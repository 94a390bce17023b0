package org.tfp.web.internal.view;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tfp.io.Outcome;
import org.tfp.problem.Breach;
import org.tfp.problem.Evaluation;
import org.tfp.web.internal.desk.Scored;

/** Some teams, with their figures and their faults. */
record TeamsView(List<Card> teams, Figures figures, List<Breach> violations, List<Breach> breaches) {
    record Card(String label, String name, List<Member> members, Map<String, List<String>> shared) {}

    /** Someone in a team, with the wishes that they made and that are met. */
    record Member(String name, int made, int met, boolean locked) {}

    /**
     * The figures that a teacher compares.
     *
     * @param gain what the strongest break-away found would gain
     * @param mostGain the most that any could; above {@code gain} if the search was cut short
     */
    record Figures(BigDecimal total, BigDecimal gain, BigDecimal mostGain, Map<String, BigDecimal> breakAway) {
        static Figures of(Evaluation teams) {
            return new Figures(teams.totalUtility(), teams.maxUplift(), teams.maxUpliftBound(), teams.breakAwayGains());
        }
    }

    static TeamsView of(Scored scored, Set<String> locked) {
        Map<String, Outcome.WishCount> wishes = scored.outcome().wishes();
        List<Card> cards = scored.outcome().teams().stream()
                .map(team -> new Card(
                        team.label(),
                        team.name(),
                        team.members().stream()
                                .map(person -> {
                                    Outcome.WishCount count = Objects.requireNonNull(wishes.get(person));
                                    return new Member(person, count.made(), count.met(), locked.contains(person));
                                })
                                .toList(),
                        team.shared()))
                .toList();
        return new TeamsView(
                cards,
                Figures.of(scored.evaluation()),
                scored.violations(),
                scored.evaluation().breaches());
    }
}
