package org.tfp.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.tfp.io.internal.html.Html;
import org.tfp.io.internal.html.ResultPage;
import org.tfp.io.internal.result.Findings;
import org.tfp.io.internal.result.Handout;
import org.tfp.io.internal.result.LabelledTeam;
import org.tfp.io.internal.result.ResultCsv;
import org.tfp.io.internal.result.ResultJson;
import org.tfp.io.internal.result.ResultText;
import org.tfp.io.internal.result.Verdict;

/**
 * A form in which to write an {@link Outcome}:
 *
 * <pre>{@code
 * Output.canvas(survey).write(Outcome.of(survey, result), Path.of("canvas.csv"));
 * }</pre>
 *
 * <p>The course systems' forms check everyone's login when they are made, so make them before solving.
 */
public final class Output {
    private final Function<Findings, String> renderer;
    private final List<String> notes;

    private Output(Function<Findings, String> renderer, List<String> notes) {
        this.renderer = renderer;
        this.notes = notes;
    }

    /** For reading. Its wording may change between releases. */
    public static Output text() {
        return new Output(ResultText::of, List.of());
    }

    public static Output json() {
        return new Output(ResultJson::of, List.of());
    }

    /** A row for each person, or for each point of a frontier. */
    public static Output csv() {
        return new Output(ResultCsv::of, List.of());
    }

    /** The instructor's self-contained HTML page, headed "Teams for" and the name of the class or its file. */
    public static Output report(String className) {
        return new Output(findings -> ResultPage.of(findings, className), List.of());
    }

    /** The teams without any scores, as plain text. */
    public static Output handoutText() {
        return teamList(Handout::text, List.of());
    }

    /** The teams without any scores, as {@code person,team}. */
    public static Output handoutCsv() {
        return teamList(Handout::csv, List.of());
    }

    /** The teams without any scores, as an HTML page. */
    public static Output handoutPage() {
        return teamList(teams -> Html.render("handout", Handout.alphabetical(teams)), List.of());
    }

    /**
     * Canvas's group import file, from the column that looks like logins or ids.
     *
     * @throws LoginColumnException if none does
     * @throws OutputException if a login is blank, repeated or cannot be written unchanged
     */
    public static Output canvas(Survey survey) {
        return of(CourseImport.canvas(survey, null));
    }

    /** As {@link #canvas(Survey)}, from this column. */
    public static Output canvas(Survey survey, String loginColumn) {
        return of(CourseImport.canvas(survey, loginColumn));
    }

    /** Moodle's "Upload users" file for the course of this short name. It throws as {@link #canvas(Survey)} does. */
    public static Output moodle(Survey survey, String course) {
        return of(CourseImport.moodle(survey, null, course));
    }

    /** As {@link #moodle(Survey, String)}, from this column. */
    public static Output moodle(Survey survey, String course, String loginColumn) {
        return of(CourseImport.moodle(survey, loginColumn, course));
    }

    /** What to tell whoever uses the file, such as a setting that the upload needs. */
    public List<String> notes() {
        return notes;
    }

    /**
     * The file's text.
     *
     * @throws OutputException if this form is a list of teams and there are none
     */
    public String render(Outcome outcome) {
        return renderer.apply(outcome.findings());
    }

    /**
     * Writes the file in UTF-8, whole or not at all. {@link OutputFile} also checks a path beforehand.
     *
     * @throws OutputException if it cannot
     */
    public void write(Outcome outcome, Path file) {
        OutputFile.prepare(file, List.of()).write(render(outcome));
    }

    private static Output of(CourseImport course) {
        return teamList(course::csv, course.notes());
    }

    private static Output teamList(Function<List<LabelledTeam>, String> renderer, List<String> notes) {
        return new Output(
                findings -> {
                    if (findings.result().best().isEmpty()) {
                        throw new OutputException("there are no teams to write: " + Verdict.whyNoTeams(findings));
                    }
                    return renderer.apply(findings.teams());
                },
                notes);
    }
}
