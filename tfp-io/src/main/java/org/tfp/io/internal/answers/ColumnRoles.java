package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Setting;

/** Decides what each column of a table is. Every layout asks here, so that no column goes unaccounted for. */
final class ColumnRoles {
    private static final String TOPICS = "topics or options, not people";
    private static final String NOT_CHOSEN = "names classmates, but was not chosen";
    private static final String IGNORED = "an avoid list, ignored as asked";

    private final Form form;
    private final Form.NameColumn names;
    private final Reading reading;
    private final ColumnPicks picks;
    private final Respondents respondents;
    private final boolean takesWishes;
    private final List<ColumnUse> uses = new ArrayList<>();
    private final Map<Integer, Respondents.Sample> samples = new HashMap<>();

    /**
     * Decides each column.
     *
     * @param settled the columns that the layout itself is made of. With any, no other column holds wishes
     */
    ColumnRoles(Form form, Form.NameColumn names, Map<Integer, Role> settled, Reading reading) {
        this.form = form;
        this.names = names;
        this.reading = reading;
        this.picks = new ColumnPicks(form, reading);
        this.respondents = new Respondents(form, names, reading);
        this.takesWishes = settled.isEmpty();
        int width = takesWishes || form.header() < 0 ? form.fullWidth() : form.width();
        for (int column = 0; column < width; column++) {
            Role role = settled.getOrDefault(column, names.includes(column) ? Role.RESPONDENT : picks.role(column));
            boolean unwanted = role == Role.WISHES && !takesWishes && !settled.containsKey(column);
            uses.add(
                    role == null
                            ? recognise(column)
                            : unwanted ? use(column, Role.UNUSED, NOT_CHOSEN) : use(column, role));
        }
        reconsider();
    }

    Form form() {
        return form;
    }

    Form.NameColumn names() {
        return names;
    }

    ColumnPicks picks() {
        return picks;
    }

    Respondents respondents() {
        return respondents;
    }

    List<ColumnUse> uses() {
        return uses;
    }

    List<Integer> having(ColumnUse.Role... roles) {
        return where(use -> List.of(roles).contains(use.role()));
    }

    List<Integer> topics() {
        return where(use -> use.seemed().equals(TOPICS));
    }

    /** Lists of classmates that the options or the layout left out. */
    List<Integer> notChosen() {
        return where(use -> use.seemed().equals(NOT_CHOSEN));
    }

    boolean isIgnoredAvoidList(int column) {
        return uses.get(column).seemed().equals(IGNORED);
    }

    /** The columns that hold lists of names, whatever they are for. */
    List<Integer> lists() {
        return where(use -> isList(use.role()) || use.seemed().equals(IGNORED));
    }

    /** How many names in the lists' first cells are those of respondents. */
    int matches() {
        return lists().stream().mapToInt(column -> sample(column).known()).sum();
    }

    Respondents.Sample sample(int column) {
        return samples.computeIfAbsent(column, respondents::sample);
    }

    private ColumnUse recognise(int column) {
        String label = form.label(column);
        if (label.isEmpty()) {
            ColumnUse before = column == 0 ? null : uses.get(column - 1);
            if (before != null
                    && takesWishes
                    && (isList(before.role()) || before.seemed().equals(IGNORED))) {
                return use(column, before.role(), before.seemed());
            }
            if (takesWishes && form.header() < 0 && column > names.column()) {
                return use(column, Role.WISHES);
            }
        }
        Respondents.Sample sample = sample(column);
        // A header such as "People" or "Notes" may yet stand over a list of classmates.
        boolean ofOthers = sample.own() == 0
                && sample.known() > sample.unknown()
                && !sample.numbers()
                && !Headers.isGivenName(label)
                && !Headers.isSurname(label);
        if (Headers.isAboutRespondent(label) && !ofOthers) {
            return Headers.isRecordKeeping(label)
                    ? use(column, Role.UNUSED, "a record of the response")
                    : use(column, Role.ATTRIBUTE, "the respondent's name or id");
        }
        if (sample.known() == 0 || sample.numbers()) {
            if (GridHeader.of(label)
                    .filter(header -> Words.hasLetter(header.name()) && respondents.knows(header.name()))
                    .isPresent()) {
                return use(column, Role.UNUSED, NOT_CHOSEN);
            }
        }
        ListSense sense = ListSense.among(label, form.labels());
        ColumnEvidence evidence = new ColumnEvidence(form, names, reading);
        if (evidence.holdsTopics(label, sense, sample)) {
            return use(column, Role.ATTRIBUTE, TOPICS);
        }
        if (!evidence.holdsNames(
                column, sense, sample, column > 0 && isList(uses.get(column - 1).role()))) {
            return sample.cells() == 0
                    ? use(column, Role.UNUSED, "empty")
                    : use(
                            column,
                            label.isEmpty() ? Role.UNUSED : Role.ATTRIBUTE,
                            sample.numbers() ? "numbers" : "text, not names of classmates");
        }
        if (sense == ListSense.AVOID) {
            return use(column, Role.AVOID);
        }
        if (!takesWishes || picks.excludes(column) || Headers.isRecordKeeping(label)) {
            return use(column, Role.UNUSED, NOT_CHOSEN);
        }
        boolean said = reading.options().isShape("wishes") || reading.options().isShape("choices");
        return use(column, sense == ListSense.WISH || said ? Role.WISHES : Role.UNCLEAR);
    }

    /** What can be told only once all the columns are seen. */
    private void reconsider() {
        boolean wishes =
                having(Role.WISHES).stream().anyMatch(column -> sample(column).cells() > 0);
        Set<String> topics = topics().stream()
                .map(column -> Headers.stem(form.label(column)))
                .collect(Collectors.toSet());
        Set<String> people = lists().stream()
                .filter(column -> sample(column).known() > 0 && !sample(column).numbers())
                .map(column -> Headers.stem(form.label(column)))
                .collect(Collectors.toSet());
        for (int column = 0; column < uses.size(); column++) {
            Respondents.Sample sample = samples.get(column);
            if (sample == null
                    || picks.role(column) != null
                    || form.label(column).isEmpty()) {
                continue;
            }
            String label = form.label(column);
            ColumnUse use = uses.get(column);
            boolean mayWish = takesWishes
                    && !picks.excludes(column)
                    && use.role() == Role.ATTRIBUTE
                    && !sample.numbers()
                    && !Headers.isAboutRespondent(label);
            if (mayWish && people.contains(Headers.stem(label)) && ListSense.of(label) == ListSense.WISH) {
                uses.set(column, use(column, Role.WISHES));
            } else if (topics.contains(Headers.stem(label)) && !people.contains(Headers.stem(label))) {
                uses.set(column, use(column, Role.ATTRIBUTE, TOPICS));
            } else if (use.role() == Role.UNCLEAR
                    && wishes
                    && sample.known() - sample.shortened() <= sample.unknown()) {
                uses.set(column, use(column, Role.ATTRIBUTE, "text, not names of classmates"));
            } else if (mayWish
                    && !wishes
                    && sample.own() == 0
                    && ListSense.of(label) == ListSense.WISH
                    && ListSense.isBare(label)
                    && !Vocabulary.of("topic").occursIn(label)) {
                uses.set(column, use(column, Role.WISHES));
            }
        }
    }

    private ColumnUse use(int column, Role role) {
        if (role == Role.AVOID && reading.options().has(Setting.NO_AVOID)) {
            return use(column, Role.UNUSED, IGNORED);
        }
        return use(
                column,
                role,
                switch (role) {
                    case RESPONDENT -> "who answered";
                    case WISHES -> "wishes";
                    case AVOID -> "an avoid list";
                    case ATTRIBUTE -> "an attribute, as asked";
                    case UNUSED -> "not read";
                    case SCORES -> "scores";
                    case GROUP -> "people who signed up together";
                    case UNCLEAR -> "names classmates, to an unclear end";
                });
    }

    private ColumnUse use(int column, Role role, String seemed) {
        return new ColumnUse(column + 1, form.label(column), role, seemed);
    }

    private List<Integer> where(Predicate<ColumnUse> test) {
        return uses.stream().filter(test).map(use -> use.number() - 1).toList();
    }

    private static boolean isList(Role role) {
        return role == Role.WISHES || role == Role.AVOID || role == Role.UNCLEAR;
    }
}
