package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.tfp.io.internal.words.TimeSense;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.TeamRule;

/** {@code busy Cannot make} or {@code busy Not free on:2} */
final class BusySpelling extends SharingSpelling<TeamRule.Busy> {

    BusySpelling() {
        super(
                TeamRule.Busy.class,
                TeamRule.Busy::new,
                "busy",
                "Of the times in the column, at least K (default 1) are listed by no member of a team.");
    }

    @Override
    void parse(String text, RuleContext context) {
        ListedValues listed = ListedValues.parse(text, TimeSense.BUSY, context);
        listed.headerSaying(TimeSense.FREE, context).ifPresent(header -> {
            throw context.rewrite(
                    Words.quote(header) + " asks when people can meet, not when they cannot",
                    "for teams that share a free time",
                    "common " + text,
                    context.columns().vouching(listed.headers()));
        });
        List<String> times = listed.values().values().stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
        if (times.isEmpty()) {
            context.note("nobody lists a time, so this asks for nothing");
            return;
        }
        context.note("teams may meet at any of the " + Words.count(times.size(), "time") + " that somebody lists: "
                + Words.list(times));
        add(listed, context);
    }

    @Override
    void write(TeamRule.Busy rule, JsonGenerator json) throws IOException {
        ListedValues.write(rule.name(), rule.values(), rule.least(), json);
    }
}
