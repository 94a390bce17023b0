package org.tfp.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tfp.io.internal.format.Json;
import org.tfp.io.reading.InputException;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Place;

/** Reads one point back from the frontier command's JSON. */
final class SavedFrontier {
    private static final long MAX_BYTES = 64L << 20;

    private SavedFrontier() {}

    /** Points are numbered from 1. */
    static Formation point(Path file, int number, Instance instance) {
        JsonNode saved = read(file);
        JsonNode version = saved.path("formatVersion");
        if (version.asInt(Json.FORMAT_VERSION) > Json.FORMAT_VERSION) {
            throw new InputException(file + " has formatVersion " + version + "; use a newer tfp to read it");
        }
        JsonNode points = saved.path("points");
        if (!points.isArray() || points.isEmpty()) {
            throw notAFrontier(file);
        }
        if (number < 1 || number > points.size()) {
            throw new InputException(file + " has no point " + number + "; choose one from 1 to " + points.size());
        }
        JsonNode point = points.path(number - 1);
        List<List<String>> teams = point.path("teams")
                .valueStream()
                .map(spelledAs(instance.people()))
                .toList();
        List<String> labels =
                point.path("teamLabels").valueStream().map(JsonNode::asText).toList();
        if (instance.places().isEmpty()) {
            return new Formation(teams, List.of(), labels);
        }
        List<String> places = spelledAs(
                        instance.places().all().stream().map(Place::name).toList())
                .apply(point.path("teamPlaces"));
        if (places.size() != teams.size()) {
            throw new InputException(file + " does not give each team of point " + number
                    + " a place; run 'tfp frontier' again with the places");
        }
        return new Formation(teams, places, labels);
    }

    /** Reads a list of these names. An editor may have saved the accents in another Unicode form. */
    private static Function<JsonNode, List<String>> spelledAs(List<String> names) {
        Map<String, String> spellings = new HashMap<>();
        names.forEach(name -> spellings.put(composed(name), name));
        return list -> list.valueStream()
                .map(JsonNode::asText)
                .map(name -> spellings.getOrDefault(composed(name), name))
                .toList();
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private static JsonNode read(Path file) {
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException(file + " is larger than " + (MAX_BYTES >> 20) + " MB; is it the right file?");
            }
            return new ObjectMapper().readTree(file.toFile());
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
            throw new InputException(
                    file + place
                            + ": this is not valid UTF-8 JSON; --point needs a file as 'tfp frontier --format json' wrote it",
                    e);
        } catch (IOException e) {
            throw new InputException("cannot read " + file + "; check its name and permissions", e);
        }
    }

    private static InputException notAFrontier(Path file) {
        return new InputException(
                file + " holds no frontier points; drop --point, or give a file from 'tfp frontier --format json'");
    }
}
