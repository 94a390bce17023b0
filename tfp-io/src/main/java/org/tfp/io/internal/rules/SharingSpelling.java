package org.tfp.io.internal.rules;

import java.util.List;
import java.util.Map;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.problem.TeamRule;

/** A rule on what each person lists in a column. */
abstract class SharingSpelling<T extends TeamRule> extends RuleSpelling<T> {
    /** A rule's constructor. */
    interface Maker<T> {
        T make(String name, Map<String, List<String>> values, int least);
    }

    private final Maker<T> maker;

    SharingSpelling(Class<T> type, Maker<T> maker, String keyword, String meaning) {
        super(type, keyword, "COLUMN[:K]", meaning);
        this.maker = maker;
    }

    @Override
    final void read(JsonValue json, RuleContext context) {
        add(ListedValues.read(json, context), context);
    }

    final void add(ListedValues listed, RuleContext context) {
        context.add(maker.make(listed.name(), listed.values(), listed.least()));
    }
}
