package org.tfp;

import java.util.ArrayList;
import java.util.List;
import org.tfp.internal.scaled.Presolve;
import org.tfp.internal.scaled.ScaledInstance;

/** Tells the user what the presolve has found. */
final class PresolveNotes {
    private static final int MOST_LISTED = 20;

    private PresolveNotes() {}

    static List<String> of(ScaledInstance scaled) {
        Presolve presolve = scaled.presolve();
        List<String> notes = new ArrayList<>();
        if (presolve.parts.size() > 1) {
            notes.add("The rules split the class into " + presolve.parts.size()
                    + " parts that can share no team, with head counts of "
                    + listed(presolve.parts.stream()
                            .map(part -> String.valueOf(part.size()))
                            .toList()) + ".");
        }
        List<String> hopeless = presolve.hopeless.stream()
                .distinct()
                .map(scaled.instance().people()::get)
                .toList();
        if (!hopeless.isEmpty()) {
            notes.add("No teams can meet the wishes of "
                    + (hopeless.size() == 1 ? "1 person" : hopeless.size() + " people")
                    + ", since the rules and sizes keep them from those they named: " + listed(hopeless) + ".");
        }
        return notes;
    }

    private static String listed(List<String> items) {
        int more = items.size() - MOST_LISTED;
        return more > 0
                ? String.join(", ", items.subList(0, MOST_LISTED)) + " and " + more + " more"
                : String.join(", ", items);
    }
}
