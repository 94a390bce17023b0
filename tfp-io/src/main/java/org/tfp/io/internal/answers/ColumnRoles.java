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
import org.tfp.io.internal.words.ChoiceWords;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Setting;

/** Decides what each column of a table is. Every layout asks here, so that no column goes unaccounted for. */
final class ColumnRoles {

    private final Form form;
    private final Form.NameColumn names;
    private final Reading reading;
    private final ColumnPicks picks;
    private final Respondents respondents;
    private final boolean takesWishes;
    private final List<Finding> findings = new ArrayList<>();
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
            findings.add(role == null ? recognise(column) : unwanted ? Finding.NOT_CHOSEN : finding(role));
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
        List<ColumnUse> uses = new ArrayList<>();
        for (Finding finding : findings) {
            uses.add(finding.about(form, uses.size()));
        }
        return uses;
    }

    List<Integer> having(ColumnUse.Role... roles) {
        List<Role> wanted = List.of(roles);
        return where(finding -> wanted.contains(finding.role()));
    }

    List<Integer> topics() {
        return where(Finding.TOPICS::equals);
    }

    /** Lists of classmates that the options or the layout left out. */
    List<Integer> notChosen() {
        return where(Finding.NOT_CHOSEN::equals);
    }

    boolean isIgnoredAvoidList(int column) {
        return findings.get(column) == Finding.IGNORED_AVOID_LIST;
    }

    /** The columns that hold lists of names, whatever they are for. */
    List<Integer> lists() {
        return where(ColumnRoles::holdsNames);
    }

    /** How many names in the lists' first cells are those of respondents. */
    int matches() {
        return lists().stream().mapToInt(column -> sample(column).known()).sum();
    }

    Respondents.Sample sample(int column) {
        return samples.computeIfAbsent(column, respondents::sample);
    }

    private Finding recognise(int column) {
        String label = form.label(column);
        if (label.isEmpty()) {
            if (column > 0 && takesWishes && holdsNames(findings.get(column - 1))) {
                return findings.get(column - 1);
            }
            if (takesWishes && form.header() < 0 && column > names.column()) {
                return Finding.WISHES;
            }
        }
        Respondents.Sample sample = sample(column);
        // A header such as "People" or "Notes" may yet stand over a list of classmates.
        boolean ofOthers = sample.own() == 0
                && sample.known() > sample.unknown()
                && !sample.numbers()
                && Headers.identity(label) < 3
                && !Headers.isGivenName(label)
                && !Headers.isSurname(label);
        if (Headers.isAboutRespondent(label) && !ofOthers) {
            return Headers.isRecordKeeping(label) ? Finding.RECORD : Finding.OWN_NAME;
        }
        if (sample.known() == 0 || sample.numbers()) {
            if (GridHeader.of(label)
                    .filter(header -> Words.hasLetter(header.name()) && respondents.knows(header.name()))
                    .isPresent()) {
                return Finding.NOT_CHOSEN;
            }
        }
        ListSense sense = ListSense.among(label, form.labels());
        ColumnEvidence evidence = new ColumnEvidence(form, names, reading);
        if (evidence.holdsMusts(label, sample)) {
            return Finding.MUST;
        }
        // Too few answers may not show that they repeat, but a rule on the column does.
        if (evidence.holdsTopics(label, sense, sample)
                || (sample.known() == 0 && reading.isNamedByRule(label) && ChoiceWords.isBareChoice(label))) {
            return Finding.TOPICS;
        }
        if (!evidence.holdsNames(
                column, sense, sample, column > 0 && findings.get(column - 1).isList())) {
            return sample.cells() == 0
                    ? Finding.EMPTY
                    : label.isEmpty() ? Finding.UNHEADED : sample.numbers() ? Finding.NUMBERS : Finding.TEXT;
        }
        if (sense == ListSense.AVOID) {
            return finding(Role.AVOID);
        }
        // Under "Booked by", names are the values that a rule groups people by.
        if (sense == ListSense.UNCLEAR && reading.isRuledOn(label)) {
            return Finding.ATTRIBUTE;
        }
        if (!takesWishes || picks.excludes(column) || Headers.isRecordKeeping(label)) {
            return Finding.NOT_CHOSEN;
        }
        boolean said = reading.options().isShape("wishes") || reading.options().isShape("choices");
        return sense == ListSense.WISH || said ? Finding.WISHES : Finding.UNCLEAR;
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
        for (int column = 0; column < findings.size(); column++) {
            Respondents.Sample sample = samples.get(column);
            if (sample == null
                    || picks.role(column) != null
                    || form.label(column).isEmpty()) {
                continue;
            }
            String label = form.label(column);
            Role role = findings.get(column).role();
            boolean mayWish = takesWishes
                    && !picks.excludes(column)
                    && role == Role.ATTRIBUTE
                    && !sample.numbers()
                    && !Headers.isAboutRespondent(label);
            if (mayWish && people.contains(Headers.stem(label)) && ListSense.of(label) == ListSense.WISH) {
                findings.set(column, Finding.WISHES);
            } else if (topics.contains(Headers.stem(label)) && !people.contains(Headers.stem(label))) {
                findings.set(column, Finding.TOPICS);
            } else if (role == Role.UNCLEAR && wishes && sample.known() - sample.shortened() <= sample.unknown()) {
                findings.set(column, Finding.TEXT);
            } else if (mayWish
                    && !wishes
                    && sample.own() == 0
                    && ListSense.of(label) == ListSense.WISH
                    && ListSense.isBare(label)
                    && !Vocabulary.of("topic").occursIn(label)) {
                findings.set(column, Finding.WISHES);
            }
        }
    }

    private Finding finding(Role role) {
        return role == Role.AVOID && reading.options().has(Setting.NO_AVOID)
                ? Finding.IGNORED_AVOID_LIST
                : Finding.of(role);
    }

    private List<Integer> where(Predicate<Finding> test) {
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < findings.size(); column++) {
            if (test.test(findings.get(column))) {
                columns.add(column);
            }
        }
        return columns;
    }

    private static boolean holdsNames(Finding finding) {
        return finding.isList() || finding == Finding.IGNORED_AVOID_LIST;
    }
}
