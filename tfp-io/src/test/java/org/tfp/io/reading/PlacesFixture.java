package org.tfp.io.reading;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Collectors;
import org.tfp.io.Survey;
import org.tfp.io.Surveys;
import org.tfp.problem.Instance;
import org.tfp.problem.Places;

/** Reads classes with places. In the tables, a slash ends a line. */
abstract class PlacesFixture extends InputFixture {
    static final String RANKED = "Name,Choice 1,Choice 2/Ann,Kiln,Radio/Bo,Radio,Kiln/Cy,Kiln,Hive/Di,Hive,Kiln";
    static final String RANKS = "Ann Kiln:1 Radio:2 | Bo Radio:1 Kiln:2 | Cy Kiln:1 Hive:2 | Di Hive:1 Kiln:2";
    static final String PLACES = "Project,Max/Kiln,2/Radio,2/Hive,2";

    /** Each person's places with their ranks, as {@link #RANKS} has them. */
    static String ranks(Survey survey) {
        Instance instance = survey.instance();
        return instance.people().stream()
                .sorted()
                .map(person -> person
                        + instance.places().choicesOf(person).stream()
                                .sorted(Comparator.comparingInt(Places.Choice::rank)
                                        .thenComparing(Places.Choice::place))
                                .map(choice -> " " + choice.place() + ":" + choice.rank())
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(" | "));
    }

    Path lines(String name, String text) {
        return Path.of(file(name, text.replace('/', '\n')));
    }

    /** At team size 2, with no places file. */
    Survey alone(String survey, String... flags) {
        return load(lines("class.csv", survey), flags);
    }

    /** With no team size, unless the flags give one. */
    Survey with(String survey, String places, String... flags) {
        Survey read = Surveys.read(lines("class.csv", survey), options(flags).withPlaces(lines("places.csv", places)));
        notes.clear();
        notes.addAll(read.notes());
        return read;
    }

    /** The class as read after the refusal's cure with this purpose. */
    Survey curedWith(String survey, String places, String purpose, String... flags) {
        Cure cure = refused(() -> with(survey, places, flags)).cures().stream()
                .filter(each -> each.purpose().contains(purpose))
                .findFirst()
                .orElseThrow();
        return Surveys.read(
                lines("class.csv", survey),
                options(flags).withPlaces(lines("places.csv", places)).with(cure));
    }
}
