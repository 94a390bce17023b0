package org.tfp.io.internal.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.MakeUp;
import org.tfp.problem.Request;
import org.tfp.problem.TeamNames;
import org.tfp.problem.TeamRule;

/**
 * A team as every output shows it.
 *
 * @param label as {@link TeamNames} gives it
 * @param shared the values that the members share, under the name of each rule that asks for some
 */
public record LabelledTeam(
        String label, List<String> members, Map<String, List<String>> shared, Optional<String> place) {

    public String name() {
        return TeamNames.name(label, place);
    }

    /** The name, and the place if the name does not say it. */
    public String heading() {
        return TeamNames.heading(label, place);
    }

    /** For a table's team column: the label, and the place if the label does not say it. */
    public String cell() {
        return label + TeamNames.whereabouts(label, place);
    }

    /** What the members share, in words; empty if no rule asks. */
    public List<String> sharing() {
        return shared.entrySet().stream()
                .map(rule -> rule.getKey() + ": "
                        + (rule.getValue().isEmpty() ? "nothing in common" : String.join(", ", rule.getValue())))
                .toList();
    }

    public static List<LabelledTeam> of(Instance instance, Formation formation) {
        TeamNames names = new TeamNames(instance, formation);
        List<TeamRule.Sharing> sharing = sharing(instance);
        return names.order().stream()
                .map(team -> new LabelledTeam(
                        names.label(team),
                        formation.teams().get(team),
                        shared(formation.teams().get(team), sharing),
                        names.place(team)))
                .toList();
    }

    /** In the order of the teams. It is kept apart from them, so that no handout is given it. */
    public static List<MakeUp> makeUp(Instance instance, List<LabelledTeam> teams) {
        return MakeUp.of(
                instance,
                new Formation(
                        teams.stream().map(LabelledTeam::members).toList(),
                        teams.stream().flatMap(team -> team.place.stream()).toList()));
    }

    private static List<TeamRule.Sharing> sharing(Instance instance) {
        Stream<TeamRule> preferred = instance.requests().stream()
                .flatMap(request ->
                        request instanceof Request.Prefer prefer ? Stream.of(prefer.rule()) : Stream.empty());
        return Stream.concat(instance.rules().stream(), preferred)
                .filter(TeamRule.Sharing.class::isInstance)
                .map(TeamRule.Sharing.class::cast)
                .toList();
    }

    private static Map<String, List<String>> shared(List<String> members, List<TeamRule.Sharing> sharing) {
        Map<String, List<String>> shared = new LinkedHashMap<>();
        sharing.forEach(rule -> shared.putIfAbsent(rule.sharedName(), rule.sharedBy(members)));
        return Collections.unmodifiableMap(shared);
    }
}
