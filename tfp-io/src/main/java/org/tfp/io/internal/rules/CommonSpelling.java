package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.tfp.io.internal.words.TimeSense;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.TeamRule;

/** {@code common Section}, {@code common Free on:2} or {@code common Choice 1+Choice 2} */
final class CommonSpelling extends SharingSpelling<TeamRule.Common> {

    CommonSpelling() {
        super(
                TeamRule.Common.class,
                TeamRule.Common::new,
                "common",
                "The members of a team share at least K values of the column (default 1).");
    }

    @Override
    void parse(String text, RuleContext context) {
        ListedValues listed = ListedValues.parse(text, TimeSense.FREE, context);
        // "Busy on Monday: yes or no" is an ordinary thing to have in common.
        boolean yesOrNo = listed.headers().size() == 1
                && context.columns().cells(listed.headers().get(0)).stream()
                        .allMatch(cell -> cell.isEmpty() || Words.isYesOrNo(cell));
        listed.headerSaying(TimeSense.BUSY, context).filter(header -> !yesOrNo).ifPresent(header -> {
            throw context.rewrite(
                    Words.quote(header) + " asks when people cannot meet, so teammates would share their busy times",
                    "for teams with a time that no member is busy",
                    "busy " + text,
                    context.columns().vouching(listed.headers()));
        });
        List<String> blank = context.cohort().people().stream()
                .filter(person -> !listed.values().containsKey(person))
                .toList();
        if (!blank.isEmpty()) {
            context.note("no value is given for " + Words.count(blank.size(), "person") + ", taken to fit anywhere: "
                    + Words.list(blank));
        }
        add(listed, context);
    }

    @Override
    void write(TeamRule.Common rule, JsonGenerator json) throws IOException {
        ListedValues.write(rule.name(), rule.values(), rule.least(), json);
    }
}
