package org.tfp.io.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Instance;
import org.tfp.problem.Scores;
import org.tfp.problem.TeamRule;

/** Writes the JSON instance format. */
final class JsonInstanceWriter {
    static final int FORMAT_VERSION = 1;

    private final JsonGenerator json;

    private JsonInstanceWriter(JsonGenerator json) {
        this.json = json;
    }

    static void write(Instance instance, Writer out) {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            new JsonInstanceWriter(json).instance(instance);
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void instance(Instance instance) throws IOException {
        json.writeStartObject();
        json.writeNumberField("formatVersion", FORMAT_VERSION);
        names("people", instance.people());
        // Not every team count follows from a size: 9 people in 4 teams have 3 seats a team, and size 3 means 3 teams.
        if (instance.emptySeats() < instance.teamSize()) {
            json.writeNumberField("teamSize", instance.teamSize());
        } else {
            json.writeNumberField("teamCount", instance.teamCount());
        }
        if (instance.emptySeat() == EmptySeat.ZERO) {
            json.writeStringField("emptySeat", "zero");
        }
        utilities(instance.scores());
        rules("characteristics", instance, true);
        rules("rules", instance, false);
        json.writeEndObject();
    }

    private void utilities(Scores scores) throws IOException {
        json.writeArrayFieldStart("utilities");
        for (int rater = 0; rater < scores.size(); rater++) {
            json.writeStartArray();
            for (int rated = 0; rated < scores.size(); rated++) {
                if (scores.decimals() == 0) {
                    json.writeNumber(scores.units(rater, rated));
                } else {
                    json.writeNumber(scores.get(rater, rated).stripTrailingZeros());
                }
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private void rules(String field, Instance instance, boolean quotas) throws IOException {
        List<TeamRule> rules = instance.rules().stream()
                .filter(rule -> (rule instanceof TeamRule.Quota) == quotas)
                .toList();
        if (rules.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart(field);
        for (TeamRule rule : rules) {
            json.writeStartObject();
            rule(rule);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void rule(TeamRule rule) throws IOException {
        if (rule instanceof TeamRule.Quota quota) {
            json.writeStringField("name", quota.name());
            names("members", quota.members());
            json.writeNumberField("quota", quota.quota());
            json.writeNumberField("cap", quota.cap());
        } else if (rule instanceof TeamRule.Spread spread) {
            json.writeStringField("type", "spread");
            json.writeStringField("name", spread.name());
            json.writeObjectFieldStart("groups");
            for (Map.Entry<String, List<String>> group : spread.groups().entrySet()) {
                names(group.getKey(), group.getValue());
            }
            json.writeEndObject();
        } else if (rule instanceof TeamRule.NeverAlone neverAlone) {
            json.writeStringField("type", "never-alone");
            json.writeStringField("name", neverAlone.name());
            names("members", neverAlone.members());
        } else if (rule instanceof TeamRule.Balance balance) {
            json.writeStringField("type", "balance");
            json.writeStringField("name", balance.name());
            json.writeObjectFieldStart("values");
            for (Map.Entry<String, BigDecimal> value : balance.values().entrySet()) {
                json.writeNumberField(value.getKey(), value.getValue());
            }
            json.writeEndObject();
            json.writeNumberField("tolerance", balance.tolerance());
        } else if (rule instanceof TeamRule.Together together) {
            json.writeStringField("type", "together");
            names("members", together.members());
        } else {
            json.writeStringField("type", "apart");
            names("members", ((TeamRule.Apart) rule).members());
        }
    }

    private void names(String field, List<String> names) throws IOException {
        json.writeArrayFieldStart(field);
        for (String name : names) {
            json.writeString(name);
        }
        json.writeEndArray();
    }
}
