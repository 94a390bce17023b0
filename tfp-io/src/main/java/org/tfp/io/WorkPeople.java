package org.tfp.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.settings.Renames;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.MissingPerson;
import org.tfp.io.reading.Newcomer;
import org.tfp.io.reading.Rename;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.io.reading.Turnover;

/** Keeps a {@link Work}'s teams, locks and rules in step with changes to its people. */
final class WorkPeople {
    private static final Pattern NAMES_PEOPLE =
            Pattern.compile("(?is)((?:prefer )?(?:pin|bar|together|apart|avoid) )(.*)");

    private WorkPeople() {}

    /** With one change of a cure. */
    static Work with(Work work, SettingValue change) {
        return switch (change.setting()) {
            case ADD -> added(work, Newcomer.parse(change.value()));
            case REMOVE -> removed(work, change.value());
            case RENAME -> renamed(work, Rename.parse(change.value()));
            default -> work.with(change);
        };
    }

    static Work added(Work work, Newcomer person) {
        Renames renames = new Renames(work.settings().stream()
                .filter(given -> given.setting() == Setting.RENAME)
                .map(SettingValue::value)
                .toList());
        Names name = new Names(List.of(renames.latest(person.name())));
        return work.withSettings(work.settings().stream()
                        .filter(given -> given.setting() != Setting.REMOVE || !name.has(renames.latest(given.value())))
                        .toList())
                .with(person.setting());
    }

    static Work removed(Work work, String name) {
        return work.with(Setting.REMOVE.to(name))
                .withTeams(keeping(work.teams(), person -> !person.equals(name)))
                .withLocked(work.locked().stream()
                        .filter(person -> !person.equals(name))
                        .collect(Collectors.toSet()));
    }

    static Work renamed(Work work, Rename rename) {
        String name = rename.name();
        String newName = Words.tidy(rename.newName());
        if (name.equals(newName)) {
            return work;
        }
        // The reader would find the old name in these rules too, but a front shows them as they are written.
        Pattern listed = Pattern.compile("(^|[,;:] ?)" + Pattern.quote(name) + "(?=$|[,;:=])");
        List<SettingValue> settings = new ArrayList<>();
        for (SettingValue given : work.settings()) {
            Matcher rule = NAMES_PEOPLE.matcher(given.value());
            boolean plain = newName.chars().allMatch(c -> ";:=".indexOf(c) < 0);
            settings.add(
                    given.setting() == Setting.RULE && plain && rule.matches()
                            ? Setting.RULE.to(rule.group(1)
                                    + listed.matcher(rule.group(2))
                                            .replaceAll("$1" + Matcher.quoteReplacement(newName)))
                            : given);
        }
        return respelt(
                work.withSettings(settings).with(rename.setting()), person -> person.equals(name) ? newName : person);
    }

    static Work respelt(Work work, UnaryOperator<String> spelling) {
        return work.withTeams(respelt(work.teams(), spelling))
                .withPublished(respelt(work.published(), spelling))
                .withLocked(work.locked().stream().map(spelling).collect(Collectors.toSet()));
    }

    static Turnover turnover(Work work, Cohort cohort) {
        Map<String, String> labels = new LinkedHashMap<>();
        Stream.concat(work.teams().stream(), work.published().stream())
                .forEach(team -> team.members().forEach(person -> labels.putIfAbsent(person, team.label())));
        List<Work.Team> known = work.published().isEmpty() ? work.teams() : work.published();
        Set<Integer> seated = known.stream()
                .flatMap(team -> team.members().stream())
                .map(cohort::find)
                .collect(Collectors.toSet());
        List<String> newcomers = IntStream.range(0, known.isEmpty() ? 0 : cohort.size())
                .filter(person -> !seated.contains(person))
                .mapToObj(cohort::name)
                .toList();
        List<MissingPerson> missing = new ArrayList<>();
        Set<String> offRoster = new LinkedHashSet<>(cohort.offRoster());
        labels.forEach((name, label) -> {
            int person = cohort.find(name);
            if (person < 0 || (person >= cohort.size() && !cohort.isLeftOut(person))) {
                boolean answered = person >= 0 && offRoster.remove(cohort.name(person));
                missing.add(missing(name, Optional.of(label), work.locked().contains(name), answered, newcomers));
            }
        });
        offRoster.forEach(name -> missing.add(missing(name, Optional.empty(), false, true, cohort.onlyOnRoster())));
        return new Turnover(missing, newcomers);
    }

    /** The teams with only these people, and without any that is then empty. */
    static List<Work.Team> keeping(List<Work.Team> teams, Predicate<String> kept) {
        return teams.stream()
                .map(team -> new Work.Team(
                        team.label(), team.members().stream().filter(kept).toList(), team.place()))
                .filter(team -> !team.members().isEmpty())
                .toList();
    }

    private static MissingPerson missing(
            String name, Optional<String> team, boolean locked, boolean answered, List<String> candidates) {
        List<String> likely = new Names(candidates).lookalikes(name);
        return new MissingPerson(
                name,
                team,
                locked,
                answered,
                likely,
                Stream.concat(likely.stream(), candidates.stream()).distinct().toList());
    }

    /** Where two names turn out to be one person, the seat that they had under the older name counts. */
    private static List<Work.Team> respelt(List<Work.Team> teams, UnaryOperator<String> spelling) {
        Map<String, String> seatedAs = new HashMap<>();
        teams.stream()
                .flatMap(team -> team.members().stream())
                .forEach(person -> seatedAs.merge(
                        spelling.apply(person),
                        person,
                        (first, second) -> spelling.apply(first).equals(first) ? second : first));
        return keeping(teams, Set.copyOf(seatedAs.values())::contains).stream()
                .map(team -> new Work.Team(
                        team.label(), team.members().stream().map(spelling).toList(), team.place()))
                .toList();
    }
}
