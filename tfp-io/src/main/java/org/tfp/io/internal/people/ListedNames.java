package org.tfp.io.internal.people;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tfp.io.internal.words.Names;

/** Finds the people whom a team file names: by name, by an email address from the survey, or by first name. */
final class ListedNames {
    private final Cohort cohort;
    private final List<Names> addresses;
    private final Map<String, Integer> found = new HashMap<>();

    ListedNames(Cohort cohort) {
        this.cohort = cohort;
        addresses = cohort.attributes().headers().stream()
                .flatMap(header -> cohort.attributes().column(header).stream())
                .filter(ListedNames::isOwnAddresses)
                .map(Names::new)
                .toList();
    }

    /** As {@link Cohort#find}. An apostrophe that keeps a name such as =1+1 from running as a formula is dropped. */
    int inFull(String name) {
        return found.computeIfAbsent(name, written -> {
            int person = cohort.find(written);
            if (person == Names.NOBODY && written.contains("'")) {
                person = cohort.find(written.replaceAll("(^|;)'", "$1"));
            }
            for (Names column : addresses) {
                person = person == Names.NOBODY && written.contains("@") ? column.find(written) : person;
            }
            return person;
        });
    }

    /** As {@link #inFull}, and a first name will do. */
    int inAnyForm(String name) {
        int person = inFull(name);
        return person == Names.NOBODY ? cohort.findShort(name) : person;
    }

    /** A tutor's address, which several people give, is nobody's own. */
    private static boolean isOwnAddresses(List<String> values) {
        List<String> filled = values.stream().filter(value -> !value.isEmpty()).toList();
        return filled.stream().anyMatch(value -> value.contains("@"))
                && filled.stream().distinct().count() == filled.size();
    }
}
