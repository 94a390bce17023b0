package org.tfp.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.tfp.io.internal.html.Html;
import org.tfp.io.internal.html.ResultPage;
import org.tfp.io.internal.result.ChangeList;
import org.tfp.io.internal.result.Findings;
import org.tfp.io.internal.result.Handout;
import org.tfp.io.internal.result.HandoutWorkbook;
import org.tfp.io.internal.result.LabelledTeam;
import org.tfp.io.internal.result.PlacesCsv;
import org.tfp.io.internal.result.ResultCsv;
import org.tfp.io.internal.result.ResultJson;
import org.tfp.io.internal.result.ResultText;
import org.tfp.io.internal.result.Verdict;
import org.tfp.io.reading.PlaceTable;
import org.tfp.problem.Changes;

/**
 * A form in which to write an {@link Outcome}:
 *
 * <pre>{@code
 * Output.canvas(survey).write(Outcome.of(survey, result), Path.of("canvas.csv"));
 * }</pre>
 *
 * <p>The course systems' forms check everyone's login when they are made, so make them before solving.
 *
 * <p>A handout is for the class. It has the teams and what each shares by a rule, such as a free time, and no scores or
 * wishes.
 */
public final class Output {
    private final BiFunction<Findings, Style, byte[]> renderer;
    private final boolean text;
    private final List<String> notes;
    private final Style style;

    private record Style(Optional<String> title, boolean namesOnly) {
        static final Style USUAL = new Style(Optional.empty(), false);
    }

    private Output(BiFunction<Findings, Style, byte[]> renderer, boolean text, List<String> notes, Style style) {
        this.renderer = renderer;
        this.text = text;
        this.notes = notes;
        this.style = style;
    }

    /** For reading. Its wording may change between releases. */
    public static Output text() {
        return ofText(ResultText::of);
    }

    public static Output json() {
        return ofText(ResultJson::of);
    }

    /** A row for each person, or for each point of a frontier. */
    public static Output csv() {
        return ofText(ResultCsv::of);
    }

    /** The instructor's self-contained HTML page, headed "Teams for" and the name of the class or its file. */
    public static Output report(String className) {
        return ofText(findings -> ResultPage.of(findings, className));
    }

    /** A handout as plain text. */
    public static Output handoutText() {
        return handout(teams -> teams.text().getBytes(UTF_8), true);
    }

    /** The teams as {@code person,team}, for programs: with no title, and without what they share. */
    public static Output handoutCsv() {
        return handout(teams -> teams.csv().getBytes(UTF_8), true);
    }

    /** A handout as an HTML page. */
    public static Output handoutPage() {
        return handout(teams -> Html.render("handout", teams).getBytes(UTF_8), true);
    }

    /** A handout as an {@code .xlsx} workbook, in which Excel keeps accents. It has {@link #bytes}, and no text. */
    public static Output handoutWorkbook() {
        return handout(HandoutWorkbook::of, false);
    }

    /** A revision's changes alone, as a list of whom to tell. Like a handout, it takes a title and shows no wishes. */
    public static Output changesText() {
        return new Output(
                (findings, style) ->
                        ChangeList.text(changes(findings), style.title()).getBytes(UTF_8),
                true,
                List.of(),
                Style.USUAL);
    }

    /** The same as {@code person,change,from,to,news}, with a row for everyone concerned. */
    public static Output changesCsv() {
        return ofText(findings -> ChangeList.csv(changes(findings)));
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

    /** A places file that reads as this table, with its text guarded against spreadsheets as in every CSV. */
    public static String placesCsv(PlaceTable table) {
        return PlacesCsv.of(table);
    }

    /** This handout under a title, or under none if it is blank. Other forms stay as they are. */
    public Output withTitle(String title) {
        Optional<String> given = Optional.of(title.strip()).filter(words -> !words.isEmpty());
        return new Output(renderer, text, notes, new Style(given, style.namesOnly()));
    }

    /** Whether this handout leaves out what teams share, which may be private. Other forms stay as they are. */
    public Output withNamesOnly(boolean namesOnly) {
        return new Output(renderer, text, notes, new Style(style.title(), namesOnly));
    }

    /** What to tell whoever uses the file, such as a setting that the upload needs. */
    public List<String> notes() {
        return notes;
    }

    /**
     * The file's text.
     *
     * @throws OutputException if this form is a list of teams and there are none, or if it is a workbook
     */
    public String render(Outcome outcome) {
        if (!text) {
            throw new OutputException("a workbook is not text; take its bytes, or write it to a file");
        }
        return new String(bytes(outcome), UTF_8);
    }

    /**
     * The file's content, with text in UTF-8.
     *
     * @throws OutputException if this form is a list of teams and there are none
     */
    public byte[] bytes(Outcome outcome) {
        return renderer.apply(outcome.findings(), style);
    }

    /**
     * Writes the file, whole or not at all. {@link OutputFile} also checks a path beforehand.
     *
     * @throws OutputException if it cannot
     */
    public void write(Outcome outcome, Path file) {
        OutputFile.prepare(file, List.of()).writeBytes(bytes(outcome));
    }

    private static Output ofText(Function<Findings, String> renderer) {
        return new Output((findings, style) -> renderer.apply(findings).getBytes(UTF_8), true, List.of(), Style.USUAL);
    }

    private static Output of(CourseImport course) {
        return new Output(
                (findings, style) -> course.csv(teams(findings)).getBytes(UTF_8), true, course.notes(), Style.USUAL);
    }

    private static Output handout(Function<Handout, byte[]> renderer, boolean text) {
        return new Output(
                (findings, style) -> renderer.apply(new Handout(teams(findings), style.title(), style.namesOnly())),
                text,
                List.of(),
                Style.USUAL);
    }

    private static List<LabelledTeam> teams(Findings findings) {
        return withTeams(findings).teams();
    }

    private static Changes changes(Findings findings) {
        return withTeams(findings)
                .changes()
                .orElseThrow(() ->
                        new OutputException("there are no changes to write, because no published teams were revised"));
    }

    private static Findings withTeams(Findings findings) {
        if (findings.result().best().isEmpty()) {
            throw new OutputException("there are no teams to write: " + Verdict.whyNoTeams(findings));
        }
        return findings;
    }
}
