package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.PlaceRule;

/** {@code pin Ann Lee=Kiln} and {@code bar Ann Lee=Kiln} */
final class SeatSpelling<T extends PlaceRule> extends RuleSpelling<T> {
    private final BiFunction<String, String, T> rule;
    private final Function<T, List<String>> personAndPlace;

    private SeatSpelling(
            Class<T> type,
            String keyword,
            String meaning,
            BiFunction<String, String, T> rule,
            Function<T, List<String>> personAndPlace) {
        super(type, keyword, "NAME=PLACE", meaning);
        this.rule = rule;
        this.personAndPlace = personAndPlace;
    }

    static SeatSpelling<PlaceRule.Pin> pin() {
        return new SeatSpelling<>(
                PlaceRule.Pin.class,
                "pin",
                "This person is at this place.",
                PlaceRule.Pin::new,
                pin -> List.of(pin.person(), pin.place()));
    }

    static SeatSpelling<PlaceRule.Bar> bar() {
        return new SeatSpelling<>(
                PlaceRule.Bar.class,
                "bar",
                "This person is not at this place.",
                PlaceRule.Bar::new,
                bar -> List.of(bar.person(), bar.place()));
    }

    @Override
    void parse(String text, RuleContext context) {
        PlaceList listed = context.places();
        int equals = divide(text, listed);
        List<String> people = equals < 0
                ? List.of()
                : context.people(text.substring(0, equals).strip());
        List<String> places = listed.split(text.substring(equals + 1).strip());
        if (people.isEmpty() || places.isEmpty()) {
            throw context.error("a person and a place are needed; write NAME=PLACE, such as "
                    + Words.printable(
                            context.cohort().name(0) + "=" + listed.names().get(0)));
        }
        if (isPin()
                && places.size() > 1
                && places.stream().allMatch(name -> listed.find(name).isPresent())) {
            throw context.error("nobody can be at " + places.size() + " places; name one");
        }
        for (String person : context.takingPart(people)) {
            for (String name : places) {
                String place = listed.find(name)
                        .orElseThrow(() -> context.error(listed.whyUnknown(name) + "; correct or remove the name"));
                add(person, place, context);
            }
        }
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "person", "place"));
        String place = JsonNames.place(json.field("place").text(), json.field("place"), context.places());
        JsonNames.member(json.field("person"), context.cohort()).ifPresent(person -> add(person, place, context));
    }

    @Override
    void write(T seat, JsonGenerator json) throws IOException {
        json.writeStringField("person", personAndPlace.apply(seat).get(0));
        json.writeStringField("place", personAndPlace.apply(seat).get(1));
    }

    private void add(String person, String place, RuleContext context) {
        if (!context.places().isClosed(place)) {
            context.add(rule.apply(person, place));
        } else if (isPin()) {
            throw context.error(Words.quote(place) + " has no seats; choose another place");
        }
    }

    private boolean isPin() {
        return type() == PlaceRule.Pin.class;
    }

    /** The sign before the place, where either name may have one of its own; -1 if there is none. */
    private static int divide(String text, PlaceList listed) {
        return IntStream.range(1, text.length())
                .filter(at -> text.charAt(at) == '='
                        && listed.named(text.substring(at + 1).strip()).isPresent())
                .findFirst()
                .orElse(text.lastIndexOf('='));
    }
}
