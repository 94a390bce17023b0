package org.tfp.io.internal.instance;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.rules.JsonNames;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.Formation;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Place;
import org.tfp.problem.Places;

/** The fields of a JSON instance that are about places. */
final class JsonPlaces {
    static final List<String> FIELDS =
            List.of("places", "placeRankings", "placeRatings", "placeWeight", "worstChoice", "startPlaces");

    private JsonPlaces() {}

    /** A places file takes the place of the instance's own list. */
    static Places read(JsonValue root, Cohort cohort, String source, Reading reading) {
        if (reading.places().isEmpty()) {
            reading.usePlaces(PlaceList.of(source, list(root)));
        }
        PlaceList listed = reading.places();
        if (listed.isEmpty()) {
            for (String field : FIELDS.subList(1, FIELDS.size())) {
                root.optional(field).ifPresent(value -> {
                    throw value.error("there are no places; list them under \"places\"");
                });
            }
            return Places.NONE;
        }
        Places places = Places.of(listed.table().places());
        Optional<JsonValue> rankings = root.optional("placeRankings");
        Optional<JsonValue> ratings = root.optional("placeRatings");
        if (rankings.isPresent() && ratings.isPresent()) {
            throw ratings.get().error("there are \"placeRankings\" too; give one or the other");
        }
        if (rankings.isPresent()) {
            places = places.withRankings(JsonNames.byPerson(rankings.get(), cohort, own -> tiers(own, listed)));
        } else if (ratings.isPresent()) {
            places = places.withRatings(JsonNames.byPerson(ratings.get(), cohort, own -> ratings(own, listed)));
        }
        places = root.optional("placeWeight")
                .map(JsonValue::number)
                .map(places::withWeight)
                .orElse(places);
        return root.optional("worstChoice")
                .map(rank -> rank.whole(1))
                .map(places::withWorstChoice)
                .orElse(places);
    }

    /** The teams to start from, with any labels, and each with its place where there are places. */
    static Formation start(JsonValue root, JsonValue start, Cohort cohort, PlaceList listed) {
        List<JsonValue> given =
                root.optional("startPlaces").map(JsonValue::items).orElse(List.of());
        if (!listed.isEmpty() && given.size() != start.items().size()) {
            throw start.error("each of these teams needs a place; list them in order under \"startPlaces\"");
        }
        List<JsonValue> named =
                root.optional("startLabels").map(JsonValue::items).orElse(List.of());
        if (!named.isEmpty() && named.size() != start.items().size()) {
            throw root.field("startLabels").error("give one label for each team under \"start\"");
        }
        List<String> labels = new ArrayList<>();
        List<List<String>> teams = new ArrayList<>();
        List<String> places = new ArrayList<>();
        for (int team = 0; team < start.items().size(); team++) {
            List<String> members = JsonNames.members(start.items().get(team), cohort);
            if (!members.isEmpty()) {
                teams.add(members);
                named.stream().skip(team).limit(1).forEach(label -> labels.add(label.text()));
                given.stream()
                        .skip(team)
                        .limit(1)
                        .forEach(place -> places.add(JsonNames.place(place.text(), place, listed)));
            }
        }
        return new Formation(teams, places, labels);
    }

    static void write(Places places, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("places");
        for (Place place : places.all()) {
            json.writeStartObject();
            json.writeStringField("name", place.name());
            json.writeNumberField("min", place.min());
            if (place.max() != Place.NO_LIMIT) {
                json.writeNumberField("max", place.max());
            }
            json.writeNumberField("teams", place.teams());
            if (place.required()) {
                json.writeBooleanField("required", true);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        writeChoices(places, json);
        if (places.weight().compareTo(BigDecimal.ONE) != 0) {
            json.writeNumberField("placeWeight", places.weight());
        }
        if (places.worstChoice().isPresent()) {
            json.writeNumberField("worstChoice", places.worstChoice().getAsInt());
        }
    }

    private static void writeChoices(Places places, JsonGenerator json) throws IOException {
        if (!places.rankings().isEmpty()) {
            json.writeObjectFieldStart("placeRankings");
            for (Map.Entry<String, List<List<String>>> own : places.rankings().entrySet()) {
                json.writeArrayFieldStart(own.getKey());
                for (List<String> tier : own.getValue()) {
                    if (tier.size() == 1) {
                        json.writeString(tier.get(0));
                    } else {
                        json.writeArray(tier.toArray(String[]::new), 0, tier.size());
                    }
                }
                json.writeEndArray();
            }
            json.writeEndObject();
        }
        if (!places.ratings().isEmpty()) {
            json.writeObjectFieldStart("placeRatings");
            for (Map.Entry<String, Map<String, BigDecimal>> own :
                    places.ratings().entrySet()) {
                JsonNames.writeNumbers(json, own.getKey(), own.getValue());
            }
            json.writeEndObject();
        }
    }

    private static List<Place> list(JsonValue root) {
        List<Place> places = new ArrayList<>();
        for (JsonValue item : root.optional("places").map(JsonValue::items).orElse(List.of())) {
            try {
                places.add(item.isObject() ? place(item) : Place.of(Words.tidy(item.text())));
            } catch (InvalidProblemException e) {
                throw item.error(Words.printable(String.valueOf(e.getMessage())));
            }
        }
        return places;
    }

    private static Place place(JsonValue json) {
        json.allowOnly(List.of("name", "min", "max", "teams", "required"));
        return new Place(
                Words.tidy(json.field("name").text()),
                json.optional("min").map(size -> size.whole(1)).orElse(1),
                json.optional("max").map(size -> size.whole(1)).orElse(Place.NO_LIMIT),
                json.optional("teams").map(count -> count.whole(1)).orElse(1),
                json.optional("required").map(JsonValue::bool).orElse(false));
    }

    private static List<List<String>> tiers(JsonValue own, PlaceList listed) {
        return own.items().stream()
                .map(tier -> (tier.isList() ? tier.items() : List.of(tier))
                        .stream()
                                .map(place -> JsonNames.place(place.text(), place, listed))
                                .filter(place -> !listed.isClosed(place))
                                .toList())
                .toList();
    }

    private static Map<String, BigDecimal> ratings(JsonValue own, PlaceList listed) {
        Map<String, BigDecimal> ratings = new LinkedHashMap<>();
        own.fields().forEach((name, rating) -> {
            String place = JsonNames.place(name, rating, listed);
            if (!rating.isNull() && !listed.isClosed(place) && ratings.put(place, rating.number()) != null) {
                throw rating.error(Words.quote(name) + " has a rating already; list each place once");
            }
        });
        return ratings;
    }
}
