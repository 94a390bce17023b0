package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.problem.Formation;
import org.tfp.problem.Request;

/** {@code new-teammates last-term.csv} */
final class NewTeammatesSpelling extends RuleSpelling<Request.NewTeammates> {

    NewTeammatesSpelling() {
        super(
                Request.NewTeammates.class,
                "new-teammates",
                "TEAMS",
                "Wherever possible, no two who shared a team in TEAMS share one again. It may hold several rounds.");
    }

    @Override
    void parse(String text, RuleContext context) {
        context.add(new Request.NewTeammates(context.earlierTeams(text)));
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "teams"));
        Cohort cohort = context.cohort();
        // Earlier teams may well have people who have since left.
        List<List<String>> teams = json.field("teams").items().stream()
                .map(team -> team.items().stream()
                        .map(JsonValue::text)
                        .map(name -> cohort.find(name) < 0 ? name : cohort.name(cohort.find(name)))
                        .toList())
                .toList();
        context.add(new Request.NewTeammates(new Formation(teams)));
    }

    @Override
    void write(Request.NewTeammates rule, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("teams");
        for (List<String> team : rule.earlier().teams()) {
            json.writeArray(team.toArray(String[]::new), 0, team.size());
        }
        json.writeEndArray();
    }
}
