package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.problem.Request;

/** {@code avoid Ann: Bo, Cy}, for an avoid list that is not in the survey. */
final class AvoidSpelling extends RuleSpelling<Request.Avoid> {

    AvoidSpelling() {
        super(Request.Avoid.class, "avoid", "A:B,C", "Wherever possible, A is with none of the others.");
    }

    @Override
    void parse(String text, RuleContext context) {
        String[] sides = text.split(":", 2);
        List<String> who = sides.length == 2 ? context.people(sides[0]) : List.of();
        if (who.size() != 1 || context.people(sides[1]).isEmpty()) {
            throw context.error("one person and those they avoid are needed; write NAME:NAMES, such as Ann:Bo,Cy");
        }
        List<String> avoided = context.takingPart(context.people(sides[1]));
        if (!context.takingPart(who).isEmpty() && !avoided.isEmpty()) {
            context.add(new Request.Avoid(Map.of(who.get(0), avoided)));
        }
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "avoided"));
        context.add(new Request.Avoid(JsonNames.byPerson(
                json.field("avoided"), context.cohort(), named -> JsonNames.members(named, context.cohort()))));
    }

    @Override
    void write(Request.Avoid rule, JsonGenerator json) throws IOException {
        JsonNames.write(json, "avoided", rule.avoided());
    }
}
