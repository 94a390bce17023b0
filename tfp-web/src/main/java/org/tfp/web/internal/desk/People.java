package org.tfp.web.internal.desk;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tfp.io.Survey;
import org.tfp.io.Work;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.MissingPerson;
import org.tfp.io.reading.Newcomer;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;

/** Changes to who is in the class. Each is a setting, so the files stay as they came. */
public final class People {
    private People() {}

    public static void add(Workbench bench, Newcomer person) {
        Survey survey = bench.standing().snapshot().reading().required();
        survey.person(person.name()).ifPresent(known -> {
            throw new Refused(known + " is in the class already. Give a name that tells the two apart.");
        });
        bench.reread("adding " + person.name(), work -> work.withPerson(person), People::isAboutSizes);
    }

    public static void changeFacts(Workbench bench, String name, Map<String, String> facts) {
        if (bench.standing().snapshot().reading().required().person(name).isEmpty()) {
            throw new Refused(name + " is not in this class.");
        }
        Newcomer changed = new Newcomer(name, facts, List.of(), List.of(), List.of());
        bench.reread("changing the facts about " + name, work -> work.withPerson(changed), refusal -> false);
    }

    public static void remove(Workbench bench, String name) {
        bench.reread("removing " + name, work -> work.withoutPerson(name), refusal -> true);
    }

    public static void rename(Workbench bench, String name, String newName) {
        bench.reread("renaming " + name + " to " + newName, work -> work.withRenamed(name, newName), refusal -> false);
    }

    /** Says what became of people who are missing. */
    public static void settle(Workbench bench, List<String> names, Function<MissingPerson, Cure> answer) {
        List<Cure> cures = bench.standing().snapshot().missing().stream()
                .filter(person -> names.contains(person.name()))
                .map(answer)
                .toList();
        if (cures.isEmpty()) {
            throw new Refused("That question has been settled already.");
        }
        bench.reread(
                "your answer about " + Steps.people(names),
                work -> {
                    Work answered = work;
                    for (Cure cure : cures) {
                        answered = answered.with(cure);
                    }
                    return answered;
                },
                refusal -> true);
    }

    /** Such a refusal is the next question to ask, and no fault in what was typed. */
    private static boolean isAboutSizes(InputException refusal) {
        return Stream.concat(
                        refusal.about().stream(), refusal.cures().stream().flatMap(cure -> cure.changes().stream()))
                .map(SettingValue::setting)
                .anyMatch(setting -> setting.topic() == Setting.Topic.SIZES || setting == Setting.PLACES);
    }
}
