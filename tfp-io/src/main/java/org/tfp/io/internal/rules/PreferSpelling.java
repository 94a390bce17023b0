package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.Request;

/** {@code prefer spread gender} */
final class PreferSpelling extends RuleSpelling<Request.Prefer> {

    PreferSpelling() {
        super(
                Request.Prefer.class,
                "prefer",
                "RULE",
                "Keep a rule, such as 'spread gender', in as many teams as possible.");
    }

    @Override
    void parse(String text, RuleContext context) {
        if (Words.key(text).startsWith("prefer")) {
            throw context.error("'prefer' is there twice; write it once, then a rule");
        }
        context.prefer(() -> Spellings.parse(text, context));
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "rule"));
        context.prefer(() -> Spellings.read(json.field("rule"), context));
    }

    @Override
    void write(Request.Prefer rule, JsonGenerator json) throws IOException {
        json.writeFieldName("rule");
        Spellings.write(rule.rule(), true, json);
    }
}
