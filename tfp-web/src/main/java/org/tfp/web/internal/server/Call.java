package org.tfp.web.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;

/** The arguments of one action, as the page sent them. */
record Call(JsonNode json) {
    /** Arguments that the page would never send. */
    static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Malformed(String what) {
            super("The request has no usable " + what + ".");
        }
    }

    boolean has(String field) {
        return json.has(field);
    }

    String text(String field) {
        return field(field, JsonNode::isTextual).textValue();
    }

    boolean flag(String field) {
        return field(field, JsonNode::isBoolean).booleanValue();
    }

    /** For a flag that may be left out. */
    boolean isOn(String field) {
        return has(field) && flag(field);
    }

    double number(String field, double least, double most) {
        return field(field, value -> value.isNumber() && value.doubleValue() >= least && value.doubleValue() <= most)
                .doubleValue();
    }

    List<String> texts(String field) {
        List<String> texts = new ArrayList<>();
        field(field, JsonNode::isArray).forEach(item -> texts.add(item.asText()));
        return texts;
    }

    Map<String, String> textsByName(String field) {
        Map<String, String> texts = new LinkedHashMap<>();
        field(field, JsonNode::isObject)
                .properties()
                .forEach(item -> texts.put(item.getKey(), item.getValue().asText()));
        return texts;
    }

    List<SettingValue> settings(String field) {
        List<SettingValue> settings = new ArrayList<>();
        for (JsonNode item : field(field, JsonNode::isArray)) {
            Call choice = new Call(item);
            settings.add(Arrays.stream(Setting.values())
                    .filter(setting -> !setting.isFile() && setting.id().equals(choice.text("setting")))
                    .findFirst()
                    .orElseThrow(() -> new Malformed("setting"))
                    .to(choice.text("value")));
        }
        return settings;
    }

    private JsonNode field(String field, Predicate<JsonNode> usable) {
        if (!usable.test(json.path(field))) {
            throw new Malformed(field);
        }
        return json.path(field);
    }
}
