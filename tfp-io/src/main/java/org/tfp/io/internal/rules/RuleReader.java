package org.tfp.io.internal.rules;

import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.answers.Answers;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Request;
import org.tfp.problem.TeamRule;

/** Gathers the rules and requests of the survey, a JSON instance, the rules files and the options. */
public final class RuleReader {

    private final RuleContext context;

    private RuleReader(RuleContext context) {
        this.context = context;
    }

    /** The instance with all its rules and requests; {@code json} is the file's top object, if it was JSON. */
    public static Instance addTo(
            Instance bare, Answers answers, @Nullable JsonValue json, List<RuleLine> lines, Reading reading) {
        RuleContext context = new RuleContext(bare, answers, reading);
        answers.groups().forEach(group -> context.add(new TeamRule.Together(group)));
        if (!answers.avoided().isEmpty()) {
            context.add(new Request.Avoid(answers.avoided()));
        }
        RuleReader reader = new RuleReader(context);
        if (json != null) {
            reader.readJson(json);
        }
        lines.forEach(reader::readLine);
        reading.options().all(Setting.RULE).forEach(reader::readOption);
        answers.cohort().matching().report();
        context.strictlyApart().forEach(context::add);
        if (reading.options().has(Setting.STRICT_AVOID)
                && context.strictlyApart().isEmpty()) {
            reading.notes().accept("nobody has an avoid list, so there is none to make strict");
        }
        Instance instance =
                context.rules().isEmpty() ? bare : bare.withRules(List.copyOf(new LinkedHashSet<>(context.rules())));
        return context.requests().isEmpty()
                ? instance
                : instance.withRequests(List.copyOf(new LinkedHashSet<>(context.requests())));
    }

    private void readJson(JsonValue root) {
        for (String field : List.of("characteristics", "rules", "requests")) {
            for (JsonValue rule : root.optional(field).map(JsonValue::items).orElse(List.of())) {
                int rules = context.rules().size();
                try {
                    if (field.equals("characteristics")) {
                        new QuotaSpelling().read(rule, context);
                    } else {
                        Spellings.read(rule, context);
                    }
                } catch (InvalidProblemException e) {
                    throw rule.error(Words.printable(String.valueOf(e.getMessage())));
                }
                if (field.equals("requests") && context.rules().size() > rules) {
                    throw rule.error(
                            "this is a rule; move it to \"rules\", or write {\"type\": \"prefer\", \"rule\": ...}");
                }
            }
        }
    }

    private void readLine(RuleLine line) {
        context.moveTo(line.place(), line.file());
        line.run(() -> parse(line.text()));
    }

    private void readOption(String line) {
        context.moveTo(Setting.RULE.to(line));
        try {
            parse(line);
        } catch (InputException e) {
            throw e.blaming(Setting.RULE.to(line));
        }
    }

    private void parse(String line) {
        try {
            Spellings.parse(line, context);
        } catch (InvalidProblemException e) {
            throw new InputException(Words.printable(String.valueOf(e.getMessage())), e);
        }
    }
}
