package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.Request;

/** {@code wishes-each 1} */
final class WishesEachSpelling extends RuleSpelling<Request.WishesEach> {

    WishesEachSpelling() {
        super(
                Request.WishesEach.class,
                "wishes-each",
                "K",
                "Wherever possible, everyone gets at least K of their wishes.");
    }

    @Override
    void parse(String text, RuleContext context) {
        if (!Words.tidy(text).matches("0*[1-9]\\d{0,5}")) {
            throw context.error("the number of wishes is missing or unclear; write a whole number of 1 or more");
        }
        Map<String, List<String>> wishes = context.wishes();
        if (wishes.isEmpty()) {
            context.note("nobody has any wishes, so this asks for nothing");
        }
        context.add(new Request.WishesEach(Integer.parseInt(Words.tidy(text)), wishes));
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "count", "wishes"));
        Map<String, List<String>> wishes = json.optional("wishes")
                .map(lists -> JsonNames.byPerson(
                        lists, context.cohort(), named -> JsonNames.members(named, context.cohort())))
                .orElseGet(context::wishes);
        context.add(new Request.WishesEach(
                json.optional("count").map(value -> value.whole(1)).orElse(1), wishes));
    }

    @Override
    void write(Request.WishesEach rule, JsonGenerator json) throws IOException {
        json.writeNumberField("count", rule.count());
        JsonNames.write(json, "wishes", rule.wishes());
    }
}
