package org.tfp.web.internal.desk;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfp.Formulation;
import org.tfp.ModelFormat;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.io.InstanceJson;
import org.tfp.io.Outcome;
import org.tfp.io.Output;
import org.tfp.io.Survey;
import org.tfp.io.Work;
import org.tfp.problem.Frontier;

/**
 * A file for the browser to save, written by the calls that the command line makes.
 *
 * @param text empty for a workbook
 * @param base64 the bytes of a workbook; null for text
 * @param notes what to tell whoever uses the file
 */
public record Download(String text, @Nullable String base64, List<String> notes) {
    private static final Duration FOR_METRICS = Duration.ofSeconds(2);
    private static final String TRADE_OFFS = "trade-offs-";

    /**
     * What the user has filled in beside the buttons.
     *
     * @param loginColumn empty to have it recognised
     */
    public record Fields(String loginColumn, String course, String title, boolean namesOnly) {
        Output styled(Output handout) {
            return handout.withTitle(title).withNamesOnly(namesOnly);
        }
    }

    private Download(String text, List<String> notes) {
        this(text, null, notes);
    }

    /** The file of one form. */
    public static Download of(Snapshot now, String form, Fields fields) throws IOException {
        if (form.equals("work")) {
            return new Download(new String(now.saved().withoutHistory().toBytes(), UTF_8), List.of());
        }
        Survey survey = now.reading().required();
        String loginColumn = fields.loginColumn();
        String course = fields.course();
        return switch (form) {
            case "locks" -> teamsFile(locked(now.work()), "Nobody is locked.");
            case "published" -> teamsFile(now.work().published(), "These teams are not published.");
            case "places" -> new Download(Output.placesCsv(now.reading().placeTable()), List.of());
            case "changes-text" -> written(fields.styled(Output.changesText()), teams(now));
            case "changes-csv" -> written(Output.changesCsv(), teams(now));
            case "handout-page" -> written(fields.styled(Output.handoutPage()), teams(now));
            case "handout-csv" -> written(fields.styled(Output.handoutCsv()), teams(now));
            case "handout-text" -> written(fields.styled(Output.handoutText()), teams(now));
            case "handout-workbook" -> {
                byte[] workbook = fields.styled(Output.handoutWorkbook()).bytes(teams(now));
                yield new Download("", Base64.getEncoder().encodeToString(workbook), List.of());
            }
            case "canvas" ->
                written(loginColumn.isEmpty() ? Output.canvas(survey) : Output.canvas(survey, loginColumn), teams(now));
            case "moodle" ->
                written(
                        loginColumn.isEmpty()
                                ? Output.moodle(survey, course)
                                : Output.moodle(survey, course, loginColumn),
                        teams(now));
            case "instance" -> {
                StringWriter json = new StringWriter();
                InstanceJson.write(now.reading().instance(now.work()), json);
                yield new Download(json.toString(), List.of());
            }
            case "sl-lp" -> model(now, Formulation.SL, ModelFormat.LP);
            case "sl-mps" -> model(now, Formulation.SL, ModelFormat.MPS);
            case "exp-lp" -> model(now, Formulation.EXP, ModelFormat.LP);
            case "exp-mps" -> model(now, Formulation.EXP, ModelFormat.MPS);
            default ->
                form.startsWith(TRADE_OFFS)
                        ? written(result(now, form.substring(TRADE_OFFS.length())), measured(tradeOffs(now)))
                        : written(result(now, form), measured(teams(now)));
        };
    }

    private static Output result(Snapshot now, String form) {
        return switch (form) {
            case "report" ->
                Output.report(
                        now.work().title().isEmpty()
                                ? now.work().survey().name()
                                : now.work().title());
            case "text" -> Output.text();
            case "csv" -> Output.csv();
            case "json" -> Output.json();
            default -> throw new Refused("There is no such export.");
        };
    }

    private static Download written(Output output, Outcome outcome) {
        return new Download(output.render(outcome), output.notes());
    }

    private static List<Work.Team> locked(Work work) {
        return work.teams().stream()
                .map(team -> new Work.Team(
                        team.label(),
                        team.members().stream().filter(work.locked()::contains).toList(),
                        team.place()))
                .filter(team -> !team.members().isEmpty())
                .toList();
    }

    /** As a result in JSON gives teams. */
    private static Download teamsFile(List<Work.Team> teams, String ifNone) throws IOException {
        if (teams.isEmpty()) {
            throw new Refused(ifNone);
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("teamLabels", teams.stream().map(Work.Team::label).toList());
        json.put("teams", teams.stream().map(Work.Team::members).toList());
        if (teams.stream().anyMatch(team -> team.place().isPresent())) {
            json.put(
                    "teamPlaces",
                    teams.stream().map(team -> team.place().orElse("")).toList());
        }
        return new Download(new ObjectMapper().writeValueAsString(json), List.of());
    }

    private static Outcome teams(Snapshot now) {
        Scored teams = now.scored().orElseThrow(() -> new Refused("There are no teams yet. Form some in step 3."));
        if (!teams.violations().isEmpty()) {
            throw new Refused("These teams cannot be exported, because "
                    + teams.violations().get(0).text() + ". Change the teams, or what you asked for.");
        }
        return now.outcome().orElseThrow();
    }

    private static Outcome tradeOffs(Snapshot now) {
        Frontier frontier = now.learned()
                .frontier()
                .filter(found -> !found.points().isEmpty())
                .orElseThrow(() -> new Refused("There are no trade-offs yet. Look for them in step 3."));
        OptionalInt shown = IntStream.rangeClosed(1, frontier.points().size())
                .filter(point -> now.scored()
                        .filter(teams -> teams.hasTeams(
                                frontier.points().get(point - 1).evaluation().formation()))
                        .isPresent())
                .findFirst();
        Options options = Scored.options(now.work());
        return Outcome.ofFrontier(
                        now.reading().instance(now.work()), frontier, shown, options.alpha(), options.backend())
                .withSurvey(now.reading().required());
    }

    /** The metrics are defined for teams without places. */
    private static Outcome measured(Outcome outcome) {
        if (!outcome.instance().places().isEmpty()) {
            return outcome;
        }
        return outcome.withMetrics(Tfp.metrics(
                outcome.instance().withoutRevision(),
                outcome.result().best().orElseThrow().formation(),
                Options.defaults().withTimeLimit(FOR_METRICS)));
    }

    private static Download model(Snapshot now, Formulation formulation, ModelFormat format) throws IOException {
        StringBuilder model = new StringBuilder();
        Tfp.exportModel(now.reading().instance(now.work()), Scored.options(now.work()), formulation, format, model);
        return new Download(model.toString(), List.of());
    }
}
