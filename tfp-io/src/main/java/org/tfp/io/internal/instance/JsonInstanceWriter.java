package org.tfp.io.internal.instance;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.tfp.io.internal.answers.Answers;
import org.tfp.io.internal.rules.JsonNames;
import org.tfp.io.internal.rules.Spellings;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Scores;
import org.tfp.problem.TeamRule;
import org.tfp.problem.TeamSizes;

/** Writes the JSON instance format. */
public final class JsonInstanceWriter {

    private final JsonGenerator json;

    private JsonInstanceWriter(JsonGenerator json) {
        this.json = json;
    }

    public static void write(Instance instance, Writer out) {
        write(instance, Optional.empty(), false, out);
    }

    /** With the teams to start from, and with what counts as a wish where the scores alone would say otherwise. */
    public static void write(Loaded loaded, Writer out) {
        Instance instance = loaded.instance();
        boolean lists = loaded.kind() == Answers.Kind.LISTS
                && !loaded.kind()
                        .wishes(instance.people(), instance.scores())
                        .equals(Answers.Kind.UTILITIES.wishes(instance.people(), instance.scores()));
        write(instance, loaded.start(), lists, out);
    }

    private static void write(Instance instance, Optional<Formation> start, boolean lists, Writer out) {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            new JsonInstanceWriter(json).instance(instance, start, lists);
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void instance(Instance instance, Optional<Formation> start, boolean lists) throws IOException {
        json.writeStartObject();
        json.writeNumberField("formatVersion", JsonValue.FORMAT_VERSION);
        JsonNames.write(json, "people", instance.people());
        sizes(instance);
        if (instance.emptySeat() == EmptySeat.ZERO) {
            json.writeStringField("emptySeat", "zero");
        }
        // Thousands of people may choose places and score nobody.
        if (instance.places().isEmpty() || !instance.scores().areAllZero()) {
            utilities(instance.scores());
        }
        if (!instance.places().isEmpty()) {
            JsonPlaces.write(instance.places(), json);
        }
        list(
                "characteristics",
                instance.rules().stream()
                        .filter(rule -> rule instanceof TeamRule.Quota)
                        .toList(),
                false);
        list(
                "rules",
                instance.rules().stream()
                        .filter(rule -> !(rule instanceof TeamRule.Quota))
                        .toList(),
                true);
        list("requests", instance.requests(), true);
        if (lists) {
            json.writeBooleanField("wishLists", true);
        }
        if (start.isPresent()) {
            JsonNames.writeTeams(json, "start", start.get().teams());
            if (!start.get().places().isEmpty()) {
                JsonNames.write(json, "startPlaces", start.get().places());
            }
            if (!start.get().labels().isEmpty()) {
                JsonNames.write(json, "startLabels", start.get().labels());
            }
        }
        if (instance.revision().isPresent()) {
            RevisionReader.write(instance.revision().get(), instance, json);
        }
        json.writeEndObject();
    }

    private void sizes(Instance instance) throws IOException {
        boolean placed = !instance.places().isEmpty();
        if (placed && instance.sizes().equals(TeamSizes.any())) {
            return;
        }
        if (instance.sizes() instanceof TeamSizes.Listed listed) {
            json.writeFieldName("teamSizes");
            json.writeArray(
                    listed.sizes().stream().mapToInt(size -> size).toArray(),
                    0,
                    listed.sizes().size());
        } else if (instance.sizes() instanceof TeamSizes.Range range) {
            json.writeObjectFieldStart("teamSize");
            json.writeNumberField("min", range.min());
            json.writeNumberField("max", range.max());
            json.writeEndObject();
            if (range.teams().isPresent()) {
                json.writeNumberField("teamCount", range.teams().getAsInt());
            }
        } else if (placed && instance.sizes() instanceof TeamSizes.AtMost most) {
            json.writeNumberField("teamSize", most.size());
        } else if (!placed && instance.emptySeats() < instance.teamSize()) {
            json.writeNumberField("teamSize", instance.teamSize());
        } else {
            // Not every count follows from a size: 9 people in 4 teams have 3 seats a team, and size 3 means 3 teams.
            json.writeNumberField("teamCount", instance.teamCount());
        }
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

    private void list(String field, List<?> rules, boolean typed) throws IOException {
        if (!rules.isEmpty()) {
            json.writeArrayFieldStart(field);
            for (Object rule : rules) {
                Spellings.write(rule, typed, json);
            }
            json.writeEndArray();
        }
    }
}
