package org.tfp.web.internal.view;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.io.ReadOptions;
import org.tfp.io.Survey;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Remark;
import org.tfp.io.reading.SettingValue;
import org.tfp.io.reading.UnknownName;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.TeamRule;
import org.tfp.web.internal.desk.ClassReading;

/**
 * How the files were read, or why they were not.
 *
 * @param asked every rule and request in words, with those that the files hold
 */
public record ClassView(
        long serial,
        @Nullable Question question,
        List<Note> notes,
        List<ColumnView> columns,
        List<UnknownName> unknownNames,
        List<String> people,
        List<Attribute> attributes,
        List<String> asked,
        boolean hasScores,
        boolean hasAvoidList,
        int teamSize,
        List<String> shapes,
        List<SettingView> described,
        @JsonUnwrapped PlacesView places) {
    /** A setting by its id, and its value. */
    public record Choice(String setting, String value) {
        static List<Choice> of(List<SettingValue> settings) {
            return settings.stream()
                    .map(given -> new Choice(given.setting().id(), given.value()))
                    .toList();
        }
    }

    record Offer(String purpose, List<Choice> changes, List<Choice> replaced) {
        static List<Offer> of(List<Cure> cures) {
            return cures.stream()
                    .map(cure -> new Offer(cure.purpose(), Choice.of(cure.changes()), Choice.of(cure.replaced())))
                    .toList();
        }
    }

    record Question(String headline, String text, List<Offer> offers, List<Choice> blamed) {}

    record Note(String text, List<Offer> offers, boolean listsColumns) {}

    record ColumnView(int number, String header, String role, String seemed) {}

    /** A column that rules can use, with each person's cell and the different values in those. */
    record Attribute(String header, List<String> values, List<String> choices) {}

    static ClassView of(ClassReading reading) {
        Optional<InputException> refusal = reading.refusal();
        return refusal.isPresent()
                ? of(reading.serial(), refusal.get(), PlacesView.of(reading))
                : of(reading.serial(), reading.required(), PlacesView.of(reading));
    }

    private static ClassView of(long serial, InputException refusal, PlacesView places) {
        return new ClassView(
                serial,
                new Question(
                        refusal.headline(), refusal.problem(), Offer.of(refusal.cures()), Choice.of(refusal.about())),
                notes(refusal.remarks()),
                columns(refusal.columns()),
                refusal.unknownNames(),
                List.of(),
                List.of(),
                List.of(),
                false,
                false,
                0,
                ReadOptions.shapes(),
                SettingView.ALL,
                places);
    }

    private static ClassView of(long serial, Survey survey, PlacesView places) {
        Instance instance = survey.instance();
        return new ClassView(
                serial,
                null,
                notes(survey.remarks()),
                columns(survey.columns()),
                survey.unknownNames(),
                instance.people(),
                survey.attributeColumns().stream()
                        .map(header -> new Attribute(
                                header,
                                instance.people().stream()
                                        .map(person ->
                                                survey.attribute(person, header).orElse(""))
                                        .toList(),
                                survey.attributeValues(header)))
                        .toList(),
                Stream.concat(
                                instance.rules().stream().map(TeamRule::describe),
                                instance.requests().stream().map(Request::describe))
                        .distinct()
                        .toList(),
                survey.hasScores(),
                survey.columns().stream().anyMatch(column -> column.role() == ColumnUse.Role.AVOID),
                instance.teamSize(),
                ReadOptions.shapes(),
                SettingView.ALL,
                places);
    }

    private static List<Note> notes(List<Remark> remarks) {
        return remarks.stream()
                .map(remark -> new Note(remark.text(), Offer.of(remark.cures()), remark.listsColumns()))
                .toList();
    }

    private static List<ColumnView> columns(List<ColumnUse> columns) {
        return columns.stream()
                .map(use -> new ColumnView(
                        use.number(), use.header(), use.role().name().toLowerCase(Locale.ROOT), use.seemed()))
                .toList();
    }
}
