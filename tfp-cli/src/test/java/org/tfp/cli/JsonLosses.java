package org.tfp.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the places where later JSON lacks or differs from earlier JSON. An added field is no loss. */
final class JsonLosses {
    /** Measurements, the machine, identifiers and wording. These keep their types and fields, but not their values. */
    private static final Set<String> VARYING = Set.of("""
            seconds firstAnswerSeconds peakHeapMb finished savedAt statistics environment
            id order serial path folder set
            text message notes hints sentences asked arguments offers shapes""".split("\\s+"));

    private JsonLosses() {}

    /** For a file that was read and written again. */
    static List<String> ofCopy(JsonNode then, JsonNode now) {
        List<String> places = new ArrayList<>();
        compare("", then, now, Set.of(), places);
        return places;
    }

    /** For the same thing done again. */
    static List<String> ofRerun(JsonNode then, JsonNode now) {
        List<String> places = new ArrayList<>();
        compare("", then, now, VARYING, places);
        return places;
    }

    /** Empties the texts that vary, some of which are long or name this machine's folders. */
    static void blankVaryingTexts(JsonNode json) {
        if (json instanceof ObjectNode object) {
            VARYING.stream().filter(name -> object.path(name).isTextual()).forEach(name -> object.put(name, ""));
        }
        json.forEach(JsonLosses::blankVaryingTexts);
    }

    private static void compare(String place, JsonNode then, JsonNode now, Set<String> varying, List<String> places) {
        if (then.isObject() && now.isObject()) {
            then.properties().forEach(field -> {
                String name = field.getKey();
                if (varying.contains(name)) {
                    compareTypes(place + "/" + name, field.getValue(), now.path(name), places);
                } else {
                    compare(place + "/" + name, field.getValue(), now.path(name), varying, places);
                }
            });
        } else if (then.isArray() && now.isArray() && then.size() == now.size()) {
            for (int i = 0; i < then.size(); i++) {
                compare(place + "/" + i, then.get(i), now.get(i), varying, places);
            }
        } else if (!then.equals(now)) {
            places.add(place);
        }
    }

    private static void compareTypes(String place, JsonNode then, JsonNode now, List<String> places) {
        if (then.getNodeType() != now.getNodeType()) {
            places.add(place);
        } else if (then.isArray() && !then.isEmpty() && !now.isEmpty()) {
            compareTypes(place + "/0", then.get(0), now.get(0), places);
        } else {
            then.properties()
                    .forEach(field -> compareTypes(
                            place + "/" + field.getKey(), field.getValue(), now.path(field.getKey()), places));
        }
    }
}
