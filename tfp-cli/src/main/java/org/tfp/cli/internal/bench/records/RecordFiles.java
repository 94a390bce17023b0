package org.tfp.cli.internal.bench.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tfp.io.reading.InputException;

/** Reads record files. */
public final class RecordFiles {
    private static final String OPENING = "{\"formatVersion\":";

    private RecordFiles() {}

    /** The files' records; of two for the same run, the later one. */
    public static List<RunRecord> merge(List<Path> files, Consumer<String> notes) {
        Map<RunRecord.Key, RunRecord> merged = new LinkedHashMap<>();
        for (Path file : files) {
            try {
                for (RunRecord record :
                        parse(file, Files.readAllBytes(file), notes).records()) {
                    merged.merge(
                            record.key(),
                            record,
                            (kept, next) -> next.finished().compareTo(kept.finished()) >= 0 ? next : kept);
                }
            } catch (IOException e) {
                String why = e instanceof NoSuchFileException ? "there is no such file" : e.getMessage();
                throw new InputException("cannot read " + file + ": " + why + "; name a file that tfp bench wrote", e);
            }
        }
        return List.copyOf(merged.values());
    }

    /** A file's records, and whether a last line that was cut short follows them. */
    record Contents(List<RunRecord> records, boolean torn) {}

    static Contents parse(Path file, byte[] bytes, Consumer<String> notes) {
        String[] lines = new String(bytes, UTF_8).split("\n", -1);
        List<RunRecord> records = new ArrayList<>();
        for (int index = 0; index < lines.length; index++) {
            String line = lines[index].replace("\uFEFF", "").strip();
            String place = file + ", line " + (index + 1);
            if (line.isEmpty()) {
                continue;
            }
            try {
                records.add(record(RecordJson.MAPPER.readTree(line), place));
            } catch (JsonProcessingException e) {
                if (index == lines.length - 1 && startsOneRecord(line)) {
                    notes.accept(place + " was cut short, and is left out.");
                    return new Contents(records, true);
                }
                throw notARecord(place, "it is not one JSON object in UTF-8");
            }
        }
        return new Contents(records, false);
    }

    // A line that holds a second opening may hold whole records, which must not be dropped with it.
    private static boolean startsOneRecord(String line) {
        return line.lastIndexOf(OPENING) == 0 || OPENING.startsWith(line);
    }

    private static RunRecord record(JsonNode json, String place) {
        if (!json.has("formatVersion") || !json.has("outcome")) {
            throw notARecord(place, "it has no formatVersion and outcome");
        }
        if (json.path("formatVersion").asInt() != RunRecord.FORMAT_VERSION) {
            throw new InputException(place + " has formatVersion " + json.path("formatVersion")
                    + ", and this release reads " + RunRecord.FORMAT_VERSION + "; use the release that wrote it");
        }
        try {
            return RecordJson.MAPPER.treeToValue(json, RunRecord.class);
        } catch (JsonMappingException e) {
            String field = e.getPath().stream()
                    .map(step -> Objects.toString(step.getFieldName(), String.valueOf(step.getIndex())))
                    .collect(Collectors.joining("."));
            throw notARecord(place, "a value is missing or wrong" + (field.isEmpty() ? "" : " in " + field));
        } catch (JsonProcessingException e) {
            throw notARecord(place, e.getOriginalMessage());
        }
    }

    private static InputException notARecord(String place, String why) {
        return new InputException(
                place + " is not a benchmark record: " + why + "; delete that line, or name another file");
    }
}
