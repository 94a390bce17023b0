package org.tfp.io.internal.instance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tfp.io.internal.answers.Answers;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.places.PlaceFile;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.settings.Settings;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Place;
import org.tfp.problem.Places;
import org.tfp.problem.Scores;
import org.tfp.problem.TeamSizes;

/** Settles the places: the listed ones or those that the answers name, with their settings, and whether they seat the class. */
final class PlacesReader {
    private final Answers answers;
    private final String source;
    private final Reading reading;
    private final Settings options;

    PlacesReader(Answers answers, String source, Reading reading) {
        this.answers = answers;
        this.source = source;
        this.reading = reading;
        options = reading.options();
    }

    /** Reads the places file, if there is one. It comes before the survey, whose choices it tells from wishes. */
    static void open(Reading reading) {
        reading.options().files().one(Setting.PLACES).ifPresent(file -> {
            try {
                reading.usePlaces(PlaceFile.read(reading.open(file), reading.notes()));
            } catch (InputException e) {
                throw e.cures().isEmpty() ? e.blaming(Setting.PLACES.to(file.name())) : e;
            }
        });
    }

    Places read() {
        Places places = answers.places();
        if (places.isEmpty() && hasFile()) {
            places = Places.of(reading.places().table().places());
            reading.note(
                    source,
                    "no column chooses among the places, so anyone may sit at any",
                    Cure.of("if one does", Setting.PLACE_QUESTION));
        }
        if (places.isEmpty() && options.speaksOfPlaces()) {
            throw new InputException(
                            source + ": no column seems to hold choices of places",
                            Cure.of("to say which do", Setting.PLACE_QUESTION),
                            Cure.of("to list the places", Setting.PLACES))
                    .blaming(options.given().stream()
                            .filter(given -> given.setting().topic() == Setting.Topic.PLACES
                                    || given.setting() == Setting.PLACE_SCORES)
                            .toArray(SettingValue[]::new));
        }
        checkSeats(places);
        BigDecimal weight = options.placeWeight();
        Integer worst = options.worstChoice();
        places = weight == null ? places : places.withWeight(weight);
        return worst == null ? places : places.withWorstChoice(worst);
    }

    /** The class with its sizes and places, before any rule. */
    Instance seat(TeamSizes sizes, Places places) {
        List<String> people = answers.cohort().people();
        int seats = places.all().stream().mapToInt(Place::max).max().orElse(Place.NO_LIMIT);
        int largest = sizes.forPeople(people.size()).largest();
        Scores scores = answers.sheet()
                .toScores(places.isEmpty() ? largest : Math.min(largest, Math.min(seats, people.size())));
        Places bare = Places.of(places.all());
        try {
            Instance seated = Instance.of(people, scores, sizes, bare);
            return places.isEmpty() ? seated : withChoices(seated, places);
        } catch (InvalidProblemException e) {
            if (places.isEmpty()) {
                throw e;
            }
            throw cannotSeat(e, scores, bare);
        }
    }

    private Instance withChoices(Instance seated, Places places) {
        try {
            return seated.withPlaces(places);
        } catch (InvalidProblemException e) {
            throw new InputException(source + ": " + Words.printable(String.valueOf(e.getMessage())), e)
                    .blaming(options.given().stream()
                            .filter(given -> given.setting() == Setting.PLACE_WEIGHT)
                            .toArray(SettingValue[]::new));
        }
    }

    /** With no size at all, a column of numbers under an unknown header may well be the seats. */
    private void checkSeats(Places places) {
        if (!hasFile()
                || !options.sizes().isEmpty()
                || places.all().stream().anyMatch(place -> place.max() < Place.NO_LIMIT)) {
            return;
        }
        PlaceList listed = reading.places();
        for (String header : listed.numberColumns()) {
            if (!reading.isNamedByRule(header)) {
                throw new InputException(
                        listed.source() + ": it is not clear whether " + Words.quote(header)
                                + " is the number of seats; if it is, head it 'Max'",
                        Cure.of(
                                "if it is not, and teams may have any size",
                                Setting.TEAM_SIZE,
                                "1.." + answers.cohort().size()));
            }
        }
        reading.note(
                listed.source(),
                "no place has a limit on the size of its team",
                Cure.of("to set one for all", Setting.TEAM_SIZE));
    }

    private InputException cannotSeat(InvalidProblemException why, Scores scores, Places places) {
        List<String> people = answers.cohort().people();
        List<Cure> cures = new ArrayList<>();
        cures.add(Cure.of(hasFile() ? "to use another list" : "to list the places", Setting.PLACES));
        int size = hasFile()
                ? Math.min(
                        people.size(),
                        places.all().stream().mapToInt(Place::max).max().orElseThrow())
                : -Math.floorDiv(-people.size(), places.all().size());
        if (!options.sizes().isEmpty()
                && canSeat(scores, hasFile() ? TeamSizes.between(1, size) : TeamSizes.atMost(size), places)) {
            cures.add(new Cure(
                    hasFile() ? "to leave the sizes to the places" : "for teams of up to " + size,
                    List.of(Setting.TEAM_SIZE.to((hasFile() ? "1.." : "") + size)),
                    options.sizesGiven()));
        }
        if (!options.speaksOfPlaces()) {
            cures.addAll(withoutPlaces());
        }
        InputException refusal = new InputException(
                reading.places().source() + ": " + Words.printable(String.valueOf(why.getMessage())), cures);
        return hasFile()
                ? refusal
                : refusal.detailing(". The places are those that the answers name, for one team each: "
                        + Words.list(reading.places().names())
                        + ". To let one host several teams, list them all in a file with the header Place,Max,Teams");
    }

    /** Topics that any number of teams may share are attributes. */
    private List<Cure> withoutPlaces() {
        List<ColumnUse> chosen = reading.columns().stream()
                .filter(use -> use.role() == ColumnUse.Role.PLACES)
                .toList();
        List<SettingValue> aside = chosen.stream()
                .map(use ->
                        Setting.COLUMN.to((use.header().matches("\\d+") ? use.header() : use.number()) + "=attribute"))
                .toList();
        boolean named = !chosen.isEmpty()
                && chosen.stream()
                        .allMatch(use -> Words.hasLetter(use.header())
                                && !use.header().contains("+")
                                && answers.cohort().attributes().column(use.header()).orElse(List.of()).stream()
                                        .anyMatch(cell ->
                                                reading.places().named(cell).isPresent() && Words.hasLetter(cell)));
        List<Cure> cures = new ArrayList<>();
        if (named) {
            String headers = chosen.stream().map(ColumnUse::header).collect(Collectors.joining("+"));
            cures.add(Cure.of(
                    "if any number of teams may share a topic, and the order does not count",
                    Setting.RULE,
                    "common " + headers));
        }
        if (!aside.isEmpty() && (answers.kind() != Answers.Kind.NONE || options.hasRules())) {
            cures.add(new Cure("if these choices are not to count", aside));
        }
        return cures;
    }

    private boolean canSeat(Scores scores, TeamSizes sizes, Places places) {
        try {
            return Instance.of(answers.cohort().people(), scores, sizes, places).teamSize() > 0;
        } catch (InvalidProblemException tooFewSeats) {
            return false;
        }
    }

    private boolean hasFile() {
        return options.files().one(Setting.PLACES).isPresent();
    }
}
