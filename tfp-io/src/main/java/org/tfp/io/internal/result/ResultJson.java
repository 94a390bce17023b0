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
import org.tfp.problem.Conflict;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Frontier;
import org.tfp.problem.Result;
import org.tfp.problem.TeamRule;

/** A result for scripts. A command always writes the same fields; those without a value are null or empty. */
public final class ResultJson {
    private static final int RATIO_DECIMALS = 6;
    private static final int SECONDS_DECIMALS = 3;

    private final JsonGenerator json;

    private ResultJson(JsonGenerator json) {
        this.json = json;
    }

    public static String of(Findings outcome) {
        return Json.document(json -> new ResultJson(json).write(outcome));
    }

    private void write(Findings outcome) throws IOException {
        Result result = outcome.result();
        json.writeStringField("status", result.status().name().toLowerCase(Locale.ROOT));
        if (outcome.origin() instanceof Findings.Traced traced) {
            points(traced.points());
            number("point", result.best().map(any -> BigDecimal.valueOf(traced.chosen())));
            formation(result.best());
        } else {
            formation(result.best());
            number("objective", result.best().map(Evaluation::objective));
            number("bound", result.bound());
            name("algorithm", result.algorithm());
        }
        name("backend", result.backend());
        number("alpha", Optional.of(BigDecimal.valueOf(result.alpha())));
        number("seconds", Optional.of(rounded(result.seconds(), SECONDS_DECIMALS)));
        json.writeBooleanField("interrupted", outcome.interrupted());
        byPerson("utilities", result.best().map(Evaluation::utilities).orElse(Map.of()));
        byPerson("breakAwayGains", result.best().map(Evaluation::breakAwayGains).orElse(Map.of()));
        names("noWishMet", outcome.assessment().map(found -> found.wishes().whoGotNone()));
        metrics(outcome.assessment());
        conflict(outcome.conflict());
    }

    private void points(List<Frontier.Point> points) throws IOException {
        json.writeArrayFieldStart("points");
        for (int i = 0; i < points.size(); i++) {
            json.writeStartObject();
            json.writeNumberField("point", i + 1);
            json.writeBooleanField("proven", points.get(i).proven());
            formation(Optional.of(points.get(i).evaluation()));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void formation(Optional<Evaluation> evaluation) throws IOException {
        json.writeArrayFieldStart("teams");
        for (List<String> team : evaluation.map(Evaluation::teams).orElse(List.of())) {
            Json.strings(json, team);
        }
        json.writeEndArray();
        number("totalUtility", evaluation.map(Evaluation::totalUtility));
        number("maxUplift", evaluation.map(Evaluation::maxUplift));
        number("maxUpliftBound", evaluation.map(Evaluation::maxUpliftBound));
        names("breakAway", evaluation.map(Evaluation::breakAway));
    }

    private void metrics(Optional<Assessment> assessment) throws IOException {
        json.writeFieldName("metrics");
        if (assessment.isEmpty()) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        for (Metric metric : Metric.of(assessment.get().metrics())) {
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
