package org.tfp.web.internal.server;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded surveys of any size. */
final class MadeUpClass {
    private MadeUpClass() {}

    /** Everyone rates everyone from 1 to 9. */
    static String ratings(int people) {
        Random random = new Random(people);
        StringBuilder text = new StringBuilder("id");
        IntStream.range(0, people).forEach(person -> text.append(',').append(name(person)));
        for (int rater = 0; rater < people; rater++) {
            text.append('\n').append(name(rater));
            for (int rated = 0; rated < people; rated++) {
                text.append(',').append(rater == rated ? "" : String.valueOf(1 + random.nextInt(9)));
            }
        }
        return text.toString();
    }

    /** Everyone names three of the ten who are nearest on the list. */
    static String wishes(int people) {
        Random random = new Random(people);
        StringBuilder text = new StringBuilder("Name,Who would you like to work with?");
        for (int person = 0; person < people; person++) {
            int own = person;
            text.append('\n').append(name(person)).append(',');
            text.append(random.ints(-5, 6)
                    .filter(step -> step != 0)
                    .distinct()
                    .limit(3)
                    .mapToObj(step -> name(Math.floorMod(own + step, people)))
                    .collect(Collectors.joining("; ")));
        }
        return text.toString();
    }

    /** The wishes, with a home and a mark for rules to use. */
    static String withColumns(int people) {
        Random random = new Random(people);
        List<String> lines = wishes(people).lines().toList();
        return lines.get(0) + ",Home,Mark\n"
                + lines.stream()
                        .skip(1)
                        .map(line -> line + (random.nextBoolean() ? ",north," : ",south,") + (1 + random.nextInt(9)))
                        .collect(Collectors.joining("\n"));
    }

    private static String name(int person) {
        return "Pupil " + (person + 1);
    }
}
