package org.tfp.io.internal.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tfp.io.internal.format.Json;
import org.tfp.problem.Breach;
import org.tfp.problem.Conflict;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Frontier;
import org.tfp.problem.MakeUp;
import org.tfp.problem.Measure;
import org.tfp.problem.Metrics;
import org.tfp.problem.Result;
import org.tfp.problem.Revision;
import org.tfp.problem.Statistics;
import org.tfp.problem.Status;
import org.tfp.problem.TeamRule;

/** A result for scripts. A command always writes the same fields; those without a value are null or empty. */
public final class ResultJson {
    private static final int RATIO_DECIMALS = 6;
    private static final int SECONDS_DECIMALS = 3;

    private final JsonGenerator json;
    private final Findings findings;

    private ResultJson(JsonGenerator json, Findings findings) {
        this.json = json;
        this.findings = findings;
    }

    public static String of(Findings findings) {
        return Json.document(json -> new ResultJson(json, findings).write());
    }

    private void write() throws IOException {
        Result result = findings.result();
        json.writeStringField("status", result.status().name().toLowerCase(Locale.ROOT));
        if (findings.origin() instanceof Findings.Traced traced) {
            points(traced.points());
            number("point", result.best().map(any -> BigDecimal.valueOf(traced.chosen())));
            formation(result.best(), true);
        } else {
            formation(result.best(), true);
            number("objective", result.best().map(Evaluation::objective));
            number("bound", result.bound());
            number("gap", result.gap());
            name("algorithm", result.algorithm());
            if (findings.instance().revision().isPresent()) {
                revision();
            }
        }
        makeUp();
        json.writeNumberField("breachesBound", result.breachesBound());
        name("backend", result.backend());
        number("alpha", Optional.of(BigDecimal.valueOf(result.alpha())));
        number("seconds", Optional.of(rounded(result.seconds(), SECONDS_DECIMALS)));
        json.writeBooleanField("interrupted", findings.interrupted());
        byPerson("utilities", result.best().map(Evaluation::utilities).orElse(Map.of()));
        byPerson("breakAwayGains", result.best().map(Evaluation::breakAwayGains).orElse(Map.of()));
        names("noWishMet", findings.wishes().map(Wishes::whoGotNone));
        metrics(findings.metrics());
        conflict(
                result.status() == Status.INFEASIBLE && !RevisionWords.isToBlame(findings)
                        ? Optional.of(Verdict.conflict(findings))
                        : Optional.empty());
        statistics(result.statistics());
        names("notes", Optional.of(Verdict.notes(findings)));
        names("hints", Optional.of(findings.advice()));
    }

    private void points(List<Frontier.Point> points) throws IOException {
        // A long frontier would otherwise be mostly empty lists.
        boolean detailed = !findings.instance().requests().isEmpty()
                || !findings.instance().places().isEmpty()
                || points.stream()
                        .anyMatch(point ->
                                !point.evaluation().formation().labels().isEmpty())
                || findings.instance().rules().stream()
                        .anyMatch(rule -> rule instanceof TeamRule.Lock || rule instanceof TeamRule.Sharing);
        json.writeArrayFieldStart("points");
        for (int i = 0; i < points.size(); i++) {
            json.writeStartObject();
            json.writeNumberField("point", i + 1);
            json.writeBooleanField("proven", points.get(i).proven());
            formation(Optional.of(points.get(i).evaluation()), detailed);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void formation(Optional<Evaluation> evaluation, boolean detailed) throws IOException {
        List<LabelledTeam> teams = evaluation
                .map(found -> LabelledTeam.of(findings.instance(), found.formation()))
                .orElse(List.of());
        json.writeArrayFieldStart("teams");
        for (LabelledTeam team : teams) {
            Json.strings(json, team.members());
        }
        json.writeEndArray();
        number("totalUtility", evaluation.map(Evaluation::totalUtility));
        number("maxUplift", evaluation.map(Evaluation::maxUplift));
        number("maxUpliftBound", evaluation.map(Evaluation::maxUpliftBound));
        names("breakAway", evaluation.map(Evaluation::breakAway));
        if (!findings.instance().places().isEmpty()) {
            places(teams, evaluation);
        }
        if (detailed) {
            labelsAndSharedValues(teams);
            breaches(json, "breaches", evaluation.map(Evaluation::breaches).orElse(List.of()));
        }
    }

    private void places(List<LabelledTeam> teams, Optional<Evaluation> evaluation) throws IOException {
        names(
                "teamPlaces",
                Optional.of(
                        teams.stream().flatMap(team -> team.place().stream()).toList()));
        number("placeUtility", evaluation.map(Evaluation::placeUtility));
        json.writeArrayFieldStart("choicesMet");
        for (int people : evaluation.map(Evaluation::choicesMet).orElse(List.of())) {
            json.writeNumber(people);
        }
        json.writeEndArray();
    }

    public static void breaches(JsonGenerator json, String field, List<Breach> breaches) throws IOException {
        json.writeArrayFieldStart(field);
        for (Breach breach : breaches) {
            json.writeStartObject();
            json.writeFieldName("people");
            Json.strings(json, breach.people());
            json.writeStringField("text", breach.text());
            json.writeFieldName("involved");
            Json.strings(json, breach.involved());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void revision() throws IOException {
        moves(findings.result().best());
        json.writeNumberField("movesBound", findings.result().movesBound());
        json.writeArrayFieldStart("moreMoves");
        for (Map.Entry<Integer, Result> run : findings.moreMoves().entrySet()) {
            json.writeStartObject();
            json.writeNumberField("maxMoves", run.getKey());
            json.writeBooleanField("proven", run.getValue().status() == Status.OPTIMAL);
            formation(run.getValue().best(), true);
            number("objective", run.getValue().best().map(Evaluation::objective));
            moves(run.getValue().best());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void moves(Optional<Evaluation> evaluation) throws IOException {
        json.writeArrayFieldStart("moves");
        for (Revision.Move move : evaluation.map(Evaluation::moves).orElse(List.of())) {
            json.writeStartObject();
            json.writeStringField("person", move.person());
            json.writeStringField("from", move.from());
            json.writeStringField("to", move.to());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void makeUp() throws IOException {
        json.writeArrayFieldStart("makeUp");
        for (MakeUp team : LabelledTeam.makeUp(findings.instance(), findings.teams())) {
            json.writeStartArray();
            for (Measure measure : team.measures()) {
                json.writeStartObject();
                json.writeStringField("name", measure.name());
                json.writeStringField("text", measure.text());
                json.writeBooleanField("kept", measure.kept());
                json.writeObjectFieldStart("figures");
                for (Measure.Figure figure : measure.figures()) {
                    number(figure.value(), Optional.of(figure.amount()));
                }
                json.writeEndObject();
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private void labelsAndSharedValues(List<LabelledTeam> teams) throws IOException {
        names("teamLabels", Optional.of(teams.stream().map(LabelledTeam::label).toList()));
        json.writeArrayFieldStart("shared");
        for (LabelledTeam team : teams) {
            json.writeStartObject();
            for (Map.Entry<String, List<String>> rule : team.shared().entrySet()) {
                names(rule.getKey(), Optional.of(rule.getValue()));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void statistics(Statistics work) throws IOException {
        json.writeObjectFieldStart("statistics");
        json.writeNumberField("nodes", work.nodes());
        json.writeNumberField("columns", work.columns());
        json.writeNumberField("cuts", work.cuts());
        json.writeNumberField("backendLps", work.backendLps());
        json.writeNumberField("backendMips", work.backendMips());
        json.writeEndObject();
    }

    private void metrics(Optional<Metrics> metrics) throws IOException {
        json.writeFieldName("metrics");
        if (metrics.isEmpty()) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        for (Metric metric : Metric.of(metrics.get())) {
            number(
                    metric.field(),
                    metric.ratio().stream()
                            .mapToObj(ratio -> rounded(ratio, RATIO_DECIMALS))
                            .findAny());
        }
        json.writeEndObject();
    }

    private void conflict(Optional<Conflict> conflict) throws IOException {
        json.writeFieldName("conflict");
        if (conflict.isEmpty()) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        names("rules", conflict.map(found -> found.rules().stream()
                .map(TeamRule::describe)
                .toList()));
        json.writeBooleanField("smallest", conflict.get().isSmallest());
        json.writeEndObject();
    }

    private void byPerson(String field, Map<String, BigDecimal> values) throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<String, BigDecimal> entry : values.entrySet()) {
            number(entry.getKey(), Optional.of(entry.getValue()));
        }
        json.writeEndObject();
    }

    private void names(String field, Optional<List<String>> names) throws IOException {
        json.writeFieldName(field);
        Json.strings(json, names.orElse(List.of()));
    }

    private void name(String field, String name) throws IOException {
        json.writeStringField(field, name.isEmpty() ? null : name);
    }

    private void number(String field, Optional<BigDecimal> value) throws IOException {
        json.writeNumberField(field, value.map(BigDecimal::stripTrailingZeros).orElse(null));
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }
}
