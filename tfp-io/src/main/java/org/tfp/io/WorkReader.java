package org.tfp.io;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.table.SourceFile;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.problem.Formation;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Status;

/** Reads what {@link WorkWriter} writes. No name in the file is ever opened as a path. */
final class WorkReader {
    private static final String CURE = "; use another copy of the saved work";

    private final List<InputFile> files;

    private WorkReader(List<InputFile> files) {
        this.files = files;
    }

    static SavedWork read(InputFile file) {
        SourceFile source = SourceFile.read(file, null);
        if (!source.isJson()) {
            throw new InputException(source.name() + ": the file is empty, or is not a saved work" + CURE);
        }
        JsonValue root = JsonValue.parse(source, (field, parser) -> false);
        root.checkFormatVersion();
        WorkReader reader = new WorkReader(
                root.field("files").items().stream().map(WorkReader::file).toList());
        Work present = reader.work(root, List.of());
        Function<JsonValue, Work> other = state -> reader.work(state, present.published());
        return new SavedWork(
                present,
                items(root, "undo").stream().map(other).toList(),
                items(root, "redo").stream().map(other).toList(),
                items(root, "runs").stream().map(WorkReader::run).toList(),
                items(root, "versions").stream()
                        .map(version ->
                                new SavedWork.Version(version.field("name").text(), teams(version)))
                        .toList());
    }

    /** @param usual the published teams of a state that lists none */
    private Work work(JsonValue state, List<Work.Team> usual) {
        double alpha = state.field("alpha").number().doubleValue();
        if (alpha < 0 || alpha > 1) {
            throw state.field("alpha").error("this must be from 0 to 1" + CURE);
        }
        Map<Setting, InputFile> sideFiles = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            if (setting.isFile()) {
                state.optional(setting.id()).ifPresent(place -> sideFiles.put(setting, fileAt(place)));
            }
        }
        return new Work(
                fileAt(state.field("survey")),
                sideFiles,
                items(state, "named").stream().map(this::fileAt).toList(),
                items(state, "settings").stream().map(WorkReader::setting).toList(),
                alpha,
                state.field("timeLimit").whole(1),
                teams(state),
                Set.copyOf(items(state, "locked").stream().map(JsonValue::text).toList()),
                state.optional("published").map(WorkReader::teams).orElse(usual),
                state.optional("title").map(JsonValue::text).orElse(""),
                state.optional("step").map(JsonValue::text).orElse(""));
    }

    private static List<Work.Team> teams(JsonValue state) {
        Formation formation = formation(state);
        List<List<String>> members = formation.teams();
        List<String> labels = formation.labels();
        if (labels.size() != members.size()) {
            throw unlabelled(state);
        }
        List<Work.Team> teams = new ArrayList<>();
        for (int team = 0; team < members.size(); team++) {
            String place =
                    formation.places().isEmpty() ? "" : formation.places().get(team);
            teams.add(new Work.Team(
                    labels.get(team), members.get(team), Optional.of(place).filter(name -> !name.isEmpty())));
        }
        return teams;
    }

    private static Formation formation(JsonValue owner) {
        Set<String> seen = new HashSet<>();
        List<List<String>> teams = new ArrayList<>();
        for (JsonValue team : items(owner, "teams")) {
            for (JsonValue member : team.items()) {
                if (!seen.add(member.text())) {
                    throw member.error("this person is in two teams" + CURE);
                }
            }
            teams.add(team.items().stream().map(JsonValue::text).toList());
        }
        List<String> places =
                items(owner, "teamPlaces").stream().map(JsonValue::text).toList();
        if (!places.isEmpty() && places.size() != teams.size()) {
            throw owner.error("each team needs a place in teamPlaces" + CURE);
        }
        List<String> labels =
                items(owner, "teamLabels").stream().map(JsonValue::text).toList();
        try {
            return new Formation(teams, places, labels);
        } catch (InvalidProblemException e) {
            throw unlabelled(owner);
        }
    }

    private static InputException unlabelled(JsonValue owner) {
        return owner.error("each team needs a label of its own in teamLabels" + CURE);
    }

    private static SettingValue setting(JsonValue pair) {
        List<String> sides = pair.items().stream().map(JsonValue::text).toList();
        return (sides.size() == 2 ? Setting.ofId(sides.get(0)) : Optional.<Setting>empty())
                .orElseThrow(() -> pair.error("this is not a setting and its value" + CURE))
                .to(sides.get(1));
    }

    private static SavedWork.PastRun run(JsonValue run) {
        return new SavedWork.PastRun(
                run.field("fingerprint").text(),
                status(run),
                items(run, "found").stream()
                        .map(found -> new SavedWork.Found(formation(found), status(found) == Status.OPTIMAL))
                        .toList(),
                run.optional("bound").map(JsonValue::number),
                run.field("breachesBound").whole(0),
                run.field("seconds").number().doubleValue(),
                run.optional("movesBound").map(least -> least.whole(0)).orElse(0));
    }

    private static Status status(JsonValue owner) {
        JsonValue given = owner.field("status");
        return Arrays.stream(Status.values())
                .filter(status -> status.name().equalsIgnoreCase(given.text()))
                .findFirst()
                .orElseThrow(() -> given.error("this is not a status" + CURE));
    }

    private InputFile fileAt(JsonValue place) {
        if (place.whole(0) >= files.size()) {
            throw place.error("there is no such file in \"files\"" + CURE);
        }
        return files.get(place.whole(0));
    }

    private static InputFile file(JsonValue json) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (JsonValue piece : json.field("base64").items()) {
            try {
                bytes.writeBytes(Base64.getDecoder().decode(piece.text()));
            } catch (IllegalArgumentException notBase64) {
                throw piece.error("this is not base64" + CURE);
            }
        }
        InputFile file = InputFile.of(json.field("name").text(), bytes.toByteArray());
        if (SavedWork.isOne(file)) {
            throw json.error("a saved work cannot hold another" + CURE);
        }
        return file;
    }

    private static List<JsonValue> items(JsonValue owner, String field) {
        return owner.optional(field).map(JsonValue::items).orElse(List.of());
    }
}
