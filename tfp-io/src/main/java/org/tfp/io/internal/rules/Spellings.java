package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.RuleSyntax;

/** Every kind of rule and request. A test fails until each record of the model is listed here. */
public final class Spellings {
    static final List<RuleSpelling<?>> ALL = List.of(
            new QuotaSpelling(),
            new SpreadSpelling(),
            new NeverAloneSpelling(),
            new BalanceSpelling(),
            new WithinSpelling(),
            new CommonSpelling(),
            new BusySpelling(),
            // Before "together", with which its keyword begins.
            new TogetherBySpelling(),
            GroupSpelling.together(),
            GroupSpelling.apart(),
            new LockSpelling(),
            SeatSpelling.pin(),
            SeatSpelling.bar(),
            new MatchSpelling(),
            new PlaceLimitSpelling(),
            new WishesEachSpelling(),
            new AvoidSpelling(),
            new NewTeammatesSpelling(),
            new PreferSpelling());

    private Spellings() {}

    public static List<RuleSyntax> syntax() {
        return ALL.stream().map(RuleSpelling::syntax).toList();
    }

    /** Writes a rule or request as a JSON object. A characteristic is a quota without its type. */
    public static void write(Object rule, boolean typed, JsonGenerator json) throws IOException {
        RuleSpelling<?> spelling = ALL.stream()
                .filter(each -> each.type().isInstance(rule))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no spelling is listed for " + rule.getClass()));
        json.writeStartObject();
        if (typed) {
            json.writeStringField("type", spelling.syntax().keyword());
        }
        spelling.writeAny(rule, json);
        json.writeEndObject();
    }

    /** Reads a line such as "spread gender". Dashes before the keyword and quotes round the rest are optional. */
    static void parse(String line, RuleContext context) {
        for (RuleSpelling<?> spelling : ALL) {
            Optional<String> argument = after(spelling.syntax().keyword(), line);
            if (argument.isPresent()) {
                spelling.parse(argument.get(), context);
                return;
            }
        }
        String word = line.replaceFirst("^[-–—]+", "").split("[ :=,;]", 2)[0];
        throw context.error(Words.quote(word) + " is not a kind of rule" + new Names(keywords()).suggestion(word)
                + "; start with " + String.join(", ", keywords()));
    }

    /** What a line gives its innermost rule: "teams.csv", for "prefer lock teams.csv". Empty if it is no rule. */
    public static String argument(String line) {
        for (RuleSpelling<?> spelling : ALL) {
            Optional<String> argument = after(spelling.syntax().keyword(), line);
            if (argument.isPresent()) {
                return spelling instanceof PreferSpelling ? argument(argument.get()) : argument.get();
            }
        }
        return "";
    }

    /** The columns that a line names: both, for "prefer common Choice 1+Choice 2:1". */
    public static List<String> columns(String line) {
        for (RuleSpelling<?> spelling : ALL) {
            Optional<String> argument = after(spelling.syntax().keyword(), line);
            if (argument.isPresent()) {
                return spelling instanceof PreferSpelling
                        ? columns(argument.get())
                        : spelling.syntax().argument().startsWith("COLUMN")
                                ? List.of(argument.get()
                                        .replaceFirst("=.*|:[^:]*$", "")
                                        .split("\\+", -1))
                                : List.of();
            }
        }
        return List.of();
    }

    /** The rest of the line, if it begins with the keyword. */
    static Optional<String> after(String keyword, String line) {
        Matcher parts = Pattern.compile(
                        "(?is)\\s*[-–—]{0,2}" + keyword.replace("-", "[-_ ]?") + "(?!\\p{L})[ :=,;]*(.*)")
                .matcher(line);
        return parts.matches()
                ? Optional.of(parts.group(1).replaceFirst("^(['\"])([^\"]*)\\1$", "$2"))
                : Optional.empty();
    }

    static void read(JsonValue rule, RuleContext context) {
        JsonValue type = rule.field("type");
        ALL.stream()
                .filter(spelling -> Words.key(spelling.syntax().keyword()).equals(Words.key(type.text())))
                .findFirst()
                .orElseThrow(() -> type.error(
                        Words.quote(type.text()) + " is not a kind of rule; use " + String.join(", ", keywords())))
                .read(rule, context);
    }

    private static List<String> keywords() {
        return syntax().stream().map(RuleSyntax::keyword).toList();
    }
}
