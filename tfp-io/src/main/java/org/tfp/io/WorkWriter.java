package org.tfp.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tfp.io.internal.rules.JsonNames;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;

/** Writes a {@link SavedWork}. Its teams stand where a result's do, so whatever takes teams takes this file. */
final class WorkWriter {
    // JSON readers limit the length of a string.
    private static final int BYTES_IN_A_PIECE = 3 << 18;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final JsonGenerator json;
    private final List<InputFile> files = new ArrayList<>();

    private WorkWriter() throws IOException {
        json = new JsonFactory().createGenerator(bytes);
        json.writeStartObject();
    }

    static byte[] write(SavedWork saved) {
        try {
            WorkWriter writer = new WorkWriter();
            writer.saved(saved);
            return writer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Only these teams, for the reading options that take a file of them. */
    static InputFile teamsFile(String name, List<Work.Team> teams) {
        try {
            WorkWriter writer = new WorkWriter();
            writer.teams(teams);
            return InputFile.of(name, writer.finish());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] finish() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
        return bytes.toByteArray();
    }

    private void saved(SavedWork saved) throws IOException {
        json.writeStringField("format", SavedWork.FORMAT);
        json.writeNumberField("formatVersion", JsonValue.FORMAT_VERSION);
        work(saved.work(), List.of());
        history("undo", saved.undo(), saved.work());
        history("redo", saved.redo(), saved.work());
        if (!saved.versions().isEmpty()) {
            json.writeArrayFieldStart("versions");
            for (SavedWork.Version version : saved.versions()) {
                json.writeStartObject();
                json.writeStringField("name", version.name());
                teams(version.teams());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeArrayFieldStart("runs");
        for (SavedWork.PastRun run : saved.runs()) {
            run(run);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("files");
        for (InputFile file : files) {
            file(file);
        }
        json.writeEndArray();
    }

    private void history(String field, List<Work> states, Work present) throws IOException {
        json.writeArrayFieldStart(field);
        for (Work state : states) {
            json.writeStartObject();
            work(state, present.published());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** @param usual the published teams that need not be written, since few steps change them */
    private void work(Work work, List<Work.Team> usual) throws IOException {
        json.writeNumberField("survey", placeOf(work.survey()));
        for (Map.Entry<Setting, InputFile> file : work.sideFiles().entrySet()) {
            json.writeNumberField(file.getKey().id(), placeOf(file.getValue()));
        }
        json.writeFieldName("named");
        json.writeArray(
                work.named().stream().mapToInt(this::placeOf).toArray(),
                0,
                work.named().size());
        json.writeArrayFieldStart("settings");
        for (SettingValue given : work.settings()) {
            texts(List.of(given.setting().id(), given.value()));
        }
        json.writeEndArray();
        json.writeNumberField("alpha", work.alpha());
        json.writeNumberField("timeLimit", work.seconds());
        teams(work.teams());
        json.writeFieldName("locked");
        texts(work.locked().stream().sorted().toList());
        if (!work.published().equals(usual)) {
            json.writeObjectFieldStart("published");
            teams(work.published());
            json.writeEndObject();
        }
        unlessEmpty("title", work.title());
        unlessEmpty("step", work.step());
    }

    private void unlessEmpty(String field, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(field, text);
        }
    }

    private void teams(List<Work.Team> teams) throws IOException {
        lists(teams.stream().map(Work.Team::members).toList());
        json.writeFieldName("teamLabels");
        texts(teams.stream().map(Work.Team::label).toList());
        places(teams.stream().map(team -> team.place().orElse("")).toList());
    }

    private void run(SavedWork.PastRun run) throws IOException {
        json.writeStartObject();
        json.writeStringField("fingerprint", run.fingerprint());
        json.writeStringField("status", run.status().name().toLowerCase(Locale.ROOT));
        if (run.bound().isPresent()) {
            json.writeNumberField("bound", run.bound().get());
        }
        json.writeNumberField("breachesBound", run.breachesBound());
        if (run.movesBound() > 0) {
            json.writeNumberField("movesBound", run.movesBound());
        }
        json.writeNumberField("seconds", run.seconds());
        json.writeArrayFieldStart("found");
        for (SavedWork.Found found : run.found()) {
            json.writeStartObject();
            lists(found.formation().teams());
            places(found.formation().places());
            if (!found.formation().labels().isEmpty()) {
                JsonNames.write(json, "teamLabels", found.formation().labels());
            }
            json.writeStringField("status", found.proven() ? "optimal" : "feasible");
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void file(InputFile file) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", file.name());
        json.writeArrayFieldStart("base64");
        try (InputStream in = file.open()) {
            byte[] piece = in.readNBytes(BYTES_IN_A_PIECE);
            while (piece.length > 0) {
                json.writeBinary(piece);
                piece = in.readNBytes(BYTES_IN_A_PIECE);
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** Each file is written once, however many states have it. */
    private int placeOf(InputFile file) {
        if (!files.contains(file)) {
            files.add(file);
        }
        return files.indexOf(file);
    }

    private void lists(List<List<String>> teams) throws IOException {
        JsonNames.writeTeams(json, "teams", teams);
    }

    /** An empty name stands for a team that has no place yet. */
    private void places(List<String> places) throws IOException {
        if (!places.stream().allMatch(String::isEmpty)) {
            json.writeFieldName("teamPlaces");
            texts(places);
        }
    }

    private void texts(List<String> texts) throws IOException {
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }
}
