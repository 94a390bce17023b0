package org.tfp.web.internal.desk;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tfp.Options;
import org.tfp.io.Survey;
import org.tfp.io.Work;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.problem.Place;
import org.tfp.problem.Request;

/** A work whose files or settings are new, with its reading and the choices that the page makes unasked. */
record Intake(Work work, ClassReading reading) {

    static Work fresh(InputFile survey, Optional<InputFile> roster) {
        Options usual = Options.defaults();
        int seconds = (int) usual.timeLimit().toSeconds();
        return new Work(survey, roster, List.of(), List.of(), usual.alpha(), seconds, List.of(), Set.of());
    }

    /** What was said of the old survey's columns is forgotten: in another file it could turn enemies into wishes. */
    static Work withSurvey(Work work, InputFile survey) {
        return work.withFiles(survey, work.roster())
                .withSettings(work.settings().stream()
                        .filter(given -> !given.setting().topic().isAboutTheSurvey())
                        .toList());
    }

    /** Once places have seats of their own, they take over from a size that the page chose, which would hold as well. */
    static Work withSideFile(Work work, Setting setting, InputFile file) {
        Work added = work.withSideFile(setting, Optional.of(file));
        if (hasSeats(work) || !hasSeats(added)) {
            return added;
        }
        List<SettingValue> sizes = work.settings().stream()
                .filter(given -> given.setting().topic() == Setting.Topic.SIZES)
                .toList();
        Work unsized = added.withSettings(
                work.settings().stream().filter(given -> !sizes.contains(given)).toList());
        Optional<SettingValue> usual =
                read(unsized.withSideFile(Setting.PLACES, Optional.empty())).suggestedSize();
        return usual.stream().toList().equals(sizes) ? unsized : added;
    }

    /** Beside teams that all sit nowhere, the reader takes no column for choices of places unless it is told to. */
    static Work keepingChoices(Work work, Survey read) {
        Work told = work;
        if (work.teams().stream().allMatch(team -> team.place().isEmpty())) {
            for (ColumnUse column : read.columns()) {
                if (column.role() == ColumnUse.Role.PLACES) {
                    told = told.with(Setting.COLUMN.to(column.number() + "=places"));
                }
            }
        }
        return told;
    }

    /** Takes the team size that the reader suggests if there is none, and asks for a wish each if lists are news. */
    static Intake of(Work work, boolean hadLists) {
        Intake intake = read(work);
        Optional<SettingValue> size = intake.suggestedSize();
        if (size.isPresent() && !work.hasSizes()) {
            intake = read(work.with(size.get()));
        }
        if (!hadLists
                && work.teams().isEmpty()
                && intake.reading.survey().filter(Intake::lacksWishEach).isPresent()) {
            intake = read(intake.work.with(Setting.RULE.to("wishes-each 1")));
        }
        return new Intake(Fitting.settled(intake.work, intake.reading), intake.reading);
    }

    /** This, unless the files are refused for something that no choice on the page can mend. */
    Intake ifMendable() {
        for (InputException refusal : reading.refusal().stream().toList()) {
            if (Stream.of(refusal.cures(), refusal.about(), refusal.columns(), refusal.unknownNames())
                    .allMatch(List::isEmpty)) {
                throw refusal;
            }
        }
        return this;
    }

    private Optional<SettingValue> suggestedSize() {
        return reading.refusal().stream()
                .flatMap(refusal -> refusal.cures().stream())
                .filter(Cure::isComplete)
                .map(cure -> cure.changes().get(0))
                .filter(change -> change.setting() == Setting.TEAM_SIZE)
                .findFirst();
    }

    private static boolean hasSeats(Work work) {
        return ClassReading.listedPlaces(work).stream()
                .flatMap(table -> table.places().stream())
                .anyMatch(place -> place.max() < Place.NO_LIMIT);
    }

    private static Intake read(Work work) {
        return new Intake(work, new ClassReading(work));
    }

    private static boolean lacksWishEach(Survey survey) {
        return survey.fromLists()
                && survey.wishes().values().stream().anyMatch(wishes -> !wishes.isEmpty())
                && survey.instance().requests().stream().noneMatch(Request.WishesEach.class::isInstance);
    }
}
