package org.tfp.web.internal.desk;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tfp.Options;
import org.tfp.io.Survey;
import org.tfp.io.Work;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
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

    /** Takes the team size that the reader suggests if there is none, and asks for a wish each if lists are news. */
    static Intake of(Work work, boolean hadLists) {
        Intake intake = read(work);
        Optional<Cure> size = intake.reading.refusal().stream()
                .flatMap(refusal -> refusal.cures().stream())
                .filter(cure -> cure.isComplete() && cure.changes().get(0).setting() == Setting.TEAM_SIZE)
                .findFirst();
        if (size.isPresent() && !work.hasSizes()) {
            intake = read(work.with(size.get().changes().get(0)));
        }
        if (!hadLists
                && work.teams().isEmpty()
                && intake.reading.survey().filter(Intake::lacksWishEach).isPresent()) {
            intake = read(intake.work.with(Setting.RULE.to("wishes-each 1")));
        }
        return new Intake(TeamEdits.fitted(intake.work, intake.reading), intake.reading);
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

    private static Intake read(Work work) {
        return new Intake(work, new ClassReading(work));
    }

    private static boolean lacksWishEach(Survey survey) {
        return survey.fromLists()
                && survey.wishes().values().stream().anyMatch(wishes -> !wishes.isEmpty())
                && survey.instance().requests().stream().noneMatch(Request.WishesEach.class::isInstance);
    }
}
