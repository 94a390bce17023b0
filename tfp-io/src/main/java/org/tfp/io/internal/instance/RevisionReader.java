package org.tfp.io.internal.instance;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.people.TeamsReader;
import org.tfp.io.internal.rules.JsonNames;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Revision;

/** Settles the teams to revise and the limit on moves: by the options, else by a JSON instance. */
final class RevisionReader {
    private RevisionReader() {}

    static Optional<Revision> read(Cohort cohort, Optional<JsonValue> json, String source, Reading reading) {
        Optional<Formation> teams = reading.options()
                .files()
                .one(Setting.REVISE)
                .map(file -> TeamsReader.ofPublished(cohort, reading.open(file), reading))
                .or(() -> json.flatMap(root -> root.optional("revise")).map(own -> {
                    own.allowOnly(List.of("teams", "teamLabels", "teamPlaces"));
                    return TeamsReader.ofPublished(cohort, own, source, reading);
                }));
        Optional<Integer> given = Optional.ofNullable(reading.options().maxMoves());
        Optional<JsonValue> ofFile = json.flatMap(root -> root.optional("maxMoves"));
        if (teams.isEmpty() && given.isPresent()) {
            throw new InputException(
                            "a limit on moves needs the published teams that people would move from",
                            Cure.of("to name their file", Setting.REVISE))
                    .blaming(Setting.MAX_MOVES.to(
                            reading.options().all(Setting.MAX_MOVES).get(0)));
        }
        if (teams.isEmpty() && ofFile.isPresent()) {
            throw ofFile.get().error("a limit on moves needs published teams; list them under \"revise\"");
        }
        Optional<Integer> most = given.or(() -> ofFile.map(limit -> limit.whole(0)));
        return teams.map(Revision::of)
                .map(revision -> most.map(revision::withMaxMoves).orElse(revision));
    }

    /** Those who have left are named as such, so that no question about their spelling is asked again. */
    static void write(Revision revision, Instance instance, JsonGenerator json) throws IOException {
        Formation published = revision.teams();
        json.writeObjectFieldStart("revise");
        JsonNames.writeTeams(json, "teams", published.teams());
        JsonNames.write(json, "teamLabels", published.labels());
        if (!published.places().isEmpty()) {
            JsonNames.write(json, "teamPlaces", published.places());
        }
        json.writeEndObject();
        if (revision.maxMoves().isPresent()) {
            json.writeNumberField("maxMoves", revision.maxMoves().getAsInt());
        }
        List<String> leavers = published.teams().stream()
                .flatMap(List::stream)
                .filter(person -> instance.indexOf(person).isEmpty())
                .toList();
        if (!leavers.isEmpty()) {
            JsonNames.write(json, "remove", leavers);
        }
    }
}
