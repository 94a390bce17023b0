package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.reading.RuleSyntax;

/**
 * How one kind of rule or request is written: as a flag or a line of a rules file, which are alike, and in JSON.
 *
 * @param <T> the record that holds its meaning
 */
abstract class RuleSpelling<T> {
    private final Class<T> type;
    private final RuleSyntax syntax;

    RuleSpelling(Class<T> type, String keyword, String argument, String meaning) {
        this.type = type;
        this.syntax = new RuleSyntax(keyword, argument, meaning);
    }

    /** Adds to the context what the text after the keyword says. */
    abstract void parse(String text, RuleContext context);

    /** Adds to the context what a JSON object of this type says. */
    abstract void read(JsonValue json, RuleContext context);

    /** Writes the object's fields, apart from its type. */
    abstract void write(T rule, JsonGenerator json) throws IOException;

    final Class<T> type() {
        return type;
    }

    final RuleSyntax syntax() {
        return syntax;
    }

    final void writeAny(Object rule, JsonGenerator json) throws IOException {
        write(type.cast(rule), json);
    }
}
