package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tfp.io.internal.people.ListedTeams;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.TeamRule;

/** {@code lock teams.csv} */
final class LockSpelling extends RuleSpelling<TeamRule.Lock> {

    LockSpelling() {
        super(
                TeamRule.Lock.class,
                "lock",
                "TEAMS",
                "The people in this file of teams keep their teams; everyone else is placed freely.");
    }

    @Override
    void parse(String text, RuleContext context) {
        ListedTeams teams = context.teams(text);
        context.add(new TeamRule.Lock(teams.members()));
        if (context.bare().places().isEmpty()) {
            return;
        }
        List<String> free = new ArrayList<>();
        teams.members().forEach((label, members) -> teams.placeOf(label)
                .filter(place -> !context.isPreferring())
                .ifPresentOrElse(
                        place -> members.forEach(person -> context.add(new PlaceRule.Pin(person, place))),
                        () -> free.add(label)));
        if (!free.isEmpty()) {
            context.note("these teams may sit at any place: " + Words.list(free)
                    + (context.isPreferring() ? "" : "; to keep one at a place, label it by the place"));
        }
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "teams"));
        Map<String, List<String>> teams = JsonNames.byLabel(json.field("teams"), context.cohort());
        teams.values().removeIf(List::isEmpty);
        context.add(new TeamRule.Lock(teams));
    }

    @Override
    void write(TeamRule.Lock rule, JsonGenerator json) throws IOException {
        JsonNames.write(json, "teams", rule.teams());
    }
}
