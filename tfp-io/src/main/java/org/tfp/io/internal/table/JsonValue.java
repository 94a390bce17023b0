package org.tfp.io.internal.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.InputException;

/** A JSON value that knows its place, for messages. Built on the streaming parser, which starts far faster than databind. */
public final class JsonValue {
    /** The latest format that this release reads, and the one it writes. */
    public static final int FORMAT_VERSION = 1;

    private static final Object NULL = new Object();

    private final String file;
    private final String path;
    private final int line;
    private final Object value;

    private record Fields(Map<String, JsonValue> byName) {}

    private record Items(List<JsonValue> list) {}

    /** Reads the fields of a file's top object one by one, so that a large one need not become a tree. */
    public interface FieldReader {
        /** Reads the value at the parser, or returns false to have it kept as a tree. */
        boolean read(String field, JsonParser parser) throws IOException;
    }

    private JsonValue(String file, String path, int line, Object value) {
        this.file = file;
        this.path = path;
        this.line = line;
        this.value = value;
    }

    public static JsonValue parse(SourceFile source, FieldReader topFields) {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(InputLimits.JSON_DEPTH)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(source.text())) {
            parser.nextToken();
            JsonValue root = new Builder(parser, source.name(), topFields).value("");
            if (parser.nextToken() != null) {
                throw new InputException(
                        place(source.name(), parser) + ": there is more after the JSON ends; keep one value in a file");
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw new InputException(
                    source.name() + ": the JSON is nested past the limit of " + InputLimits.JSON_DEPTH
                            + " levels, or has an overlong value; check that it is the right file",
                    e);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String cause = Words.printable(
                    e.getOriginalMessage().split(" \\(start marker| \\(for | \\(not recognized|: enable ", 2)[0]);
            throw new InputException(
                    source.name() + (at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr())
                            + ": not valid JSON: " + cause + "; correct it there",
                    e);
        } catch (NumberFormatException e) {
            throw new InputException(
                    source.name() + ": a number's exponent is too large to read; use a smaller scale", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String place(String file, JsonParser parser) {
        return file + ", line " + parser.currentTokenLocation().getLineNr();
    }

    public InputException error(String problem) {
        return new InputException(
                file + ", line " + line + (path.isEmpty() ? "" : ", " + Words.printable(path)) + ": " + problem);
    }

    public boolean isObject() {
        return value instanceof Fields;
    }

    public boolean isList() {
        return value instanceof Items;
    }

    public Map<String, JsonValue> fields() {
        if (value instanceof Fields fields) {
            return fields.byName();
        }
        throw error("expected an object; write it as {\"field\": value, ...}");
    }

    /** A field that is null counts as absent. */
    public Optional<JsonValue> optional(String field) {
        return Optional.ofNullable(fields().get(field)).filter(found -> !found.isNull());
    }

    public JsonValue field(String field) {
        return optional(field).orElseThrow(() -> error("the field \"" + field + "\" is missing; add it"));
    }

    /** Refuses any other field, since a misspelt one would drop a rule unseen. */
    public void allowOnly(List<String> known) {
        for (Map.Entry<String, JsonValue> field : fields().entrySet()) {
            if (!known.contains(field.getKey())) {
                throw field.getValue()
                        .error("unknown field " + Words.quote(field.getKey())
                                + new Names(known).suggestion(field.getKey()) + "; remove it, or use one of "
                                + String.join(", ", known));
            }
        }
    }

    /** Refuses a file written for a later release. */
    public void checkFormatVersion() {
        Optional<JsonValue> version = optional("formatVersion");
        if (version.isPresent() && version.get().whole(1) > FORMAT_VERSION) {
            throw version.get()
                    .error("the file has formatVersion " + version.get().whole(1) + " and this tfp reads up to "
                            + FORMAT_VERSION + "; use a newer tfp");
        }
    }

    public boolean isNull() {
        return NULL.equals(value);
    }

    public List<JsonValue> items() {
        if (value instanceof Items items) {
            return items.list();
        }
        throw error("expected a list; write it as [first, second, ...]");
    }

    /** A string, or a number used as a name. */
    public String text() {
        if (value instanceof String || value instanceof BigDecimal) {
            return value.toString();
        }
        throw error("expected text; write it in double quotes");
    }

    public boolean bool() {
        if (value instanceof Boolean on) {
            return on;
        }
        throw error("expected true or false; write one of them, without quotes");
    }

    public BigDecimal number() {
        if (value instanceof BigDecimal number && Math.abs((long) number.scale()) < 100) {
            return number;
        }
        throw error("expected a number; write it as 4 or 2.5, without quotes");
    }

    public int whole(int least) {
        BigDecimal number = number();
        if (number.stripTrailingZeros().scale() > 0 || number.compareTo(BigDecimal.valueOf(least)) < 0) {
            throw error(number + " will not do; use a whole number, " + least + " or more");
        }
        return number.min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue();
    }

    private static final class Builder {
        private static final int MOST_VALUES = 2_000_000;

        private final JsonParser parser;
        private final String file;
        private final FieldReader topFields;
        private int values;

        Builder(JsonParser parser, String file, FieldReader topFields) {
            this.parser = parser;
            this.file = file;
            this.topFields = topFields;
        }

        JsonValue value(String path) throws IOException {
            int line = parser.currentTokenLocation().getLineNr();
            if (++values > MOST_VALUES) {
                throw new InputException(place(file, parser) + ": there are more than " + MOST_VALUES
                        + " values besides the utilities, which is the limit; check that it is the right file");
            }
            Object value =
                    switch (parser.currentToken()) {
                        case START_OBJECT -> fields(path);
                        case START_ARRAY -> items(path);
                        case VALUE_STRING -> parser.getText();
                        case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
                        case VALUE_NULL -> NULL;
                        default -> parser.getBooleanValue();
                    };
            return new JsonValue(file, path, line, value);
        }

        private Fields fields(String path) throws IOException {
            Map<String, JsonValue> fields = new LinkedHashMap<>();
            for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                parser.nextToken();
                if (!path.isEmpty() || !topFields.read(field, parser)) {
                    fields.put(field, value(path.isEmpty() && !field.isEmpty() ? field : path + "." + field));
                }
            }
            return new Fields(fields);
        }

        private Items items(String path) throws IOException {
            List<JsonValue> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(path + "[" + items.size() + "]"));
            }
            return new Items(items);
        }
    }
}
