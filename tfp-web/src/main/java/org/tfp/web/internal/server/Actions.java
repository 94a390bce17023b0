package org.tfp.web.internal.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tfp.io.Work;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.MissingPerson;
import org.tfp.io.reading.Newcomer;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.web.internal.desk.Desk;
import org.tfp.web.internal.desk.Download;
import org.tfp.web.internal.desk.People;
import org.tfp.web.internal.desk.Revising;
import org.tfp.web.internal.desk.RuleCheck;
import org.tfp.web.internal.desk.Searches;
import org.tfp.web.internal.desk.Snapshot;
import org.tfp.web.internal.desk.Steps;
import org.tfp.web.internal.desk.TeamEdits;
import org.tfp.web.internal.desk.Versions;
import org.tfp.web.internal.desk.Workbench;
import org.tfp.web.internal.view.ComparisonView;
import org.tfp.web.internal.view.DeskView;
import org.tfp.web.internal.view.PersonView;

/** Everything that the page can ask for, by name. {@code work} is the id of the work that the page is showing. */
record Actions(Desk desk, String work) {
    private static final int LONGEST_RUN_SECONDS = 86_400;

    /** The answer to a question that changes nothing; absent if the name is not one. */
    Optional<Object> ask(String name, Call call) throws IOException {
        return Optional.ofNullable(
                switch (name) {
                    case "classes" -> DeskView.shelf(desk);
                    case "wishes" -> DeskView.wishes(now().reading());
                    case "person" -> PersonView.of(now(), call.text("name"));
                    case "compare" -> ComparisonView.of(now(), call.text("one"), call.text("other"));
                    case "check" -> RuleCheck.of(now());
                    case "export" -> Download.of(now(), call.text("form"), exportFields(call));
                    default -> null;
                });
    }

    /** Gives the class that the page is then to show. */
    Optional<Workbench> take(String name, Call call) throws IOException {
        return switch (name) {
            case "state" -> desk.find(work).or(desk::latest);
            case "example" -> Optional.of(desk.beginExample(call.isOn("places")));
            case "open" -> Optional.of(desk.open(call.text("id")));
            case "delete" -> {
                desk.delete(call.text("id"));
                yield desk.find(work);
            }
            default -> {
                Workbench bench = desk.bench(work);
                take(name, call, bench);
                yield Optional.of(bench);
            }
        };
    }

    /** A file's name is only ever shown. */
    Workbench upload(String role, InputFile file) throws IOException {
        if (role.equals("class")) {
            return desk.begin(file);
        }
        Workbench bench = desk.bench(work);
        switch (role) {
            case "survey" -> bench.replaceSurvey(file);
            case "earlier" ->
                bench.reread("adding " + file.name(), old -> old.withNewTeammates(file), refusal -> false);
            case "teams" -> bench.keepTeams(file);
            default -> bench.addSideFile(fileSetting(role), file);
        }
        return bench;
    }

    private static void take(String name, Call call, Workbench bench) {
        switch (name) {
            case "settings" -> changeSettings(bench, call);
            case "drop-roster" -> dropFile(bench, Setting.ROSTER);
            case "drop-file" -> dropFile(bench, fileSetting(call.text("role")));
            case "aim" ->
                bench.edit(
                        "changing the aim",
                        old -> old.withAim(
                                call.number("alpha", 0, 1), (int) call.number("seconds", 1, LONGEST_RUN_SECONDS)));
            case "solve" -> Searches.solve(bench);
            case "frontier" -> Searches.frontier(bench);
            case "why" -> Searches.why(bench, question(call));
            case "stop" -> bench.stop();
            case "choose" -> bench.choose((int) call.number("point", 1, Integer.MAX_VALUE));
            case "adopt" -> bench.adopt(call.flag("keepRule"), call.isOn("keepLabels"));
            case "swap" -> bench.swap(call.text("one"), call.text("other"));
            case "move" -> bench.move(call.text("person"), call.text("team"), place(call));
            case "pin" -> pin(bench, call.text("person"), call.flag("pinned"));
            case "lock" -> lock(bench, call.texts("people"), call.flag("locked"));
            case "name-class" -> bench.edit("naming the class", old -> old.withTitle(call.text("name")));
            case "name-team" ->
                bench.edit(
                        "naming a team " + call.text("name"),
                        old -> old.withLabel(call.text("team"), call.text("name")));
            case "add-person" -> People.add(bench, newcomer(call));
            case "change-facts" -> People.changeFacts(bench, call.text("person"), call.textsByName("facts"));
            case "remove-person" -> People.remove(bench, call.text("person"));
            case "rename-person" -> People.rename(bench, call.text("person"), call.text("name"));
            case "has-left" -> People.settle(bench, call.texts("people"), MissingPerson::ifLeft);
            case "is-staying" -> People.settle(bench, call.texts("people"), MissingPerson::ifStaying);
            case "is-same" -> People.settle(bench, call.texts("people"), person -> person.ifSameAs(call.text("as")));
            case "publish" -> Revising.publish(bench);
            case "unpublish" -> Revising.unpublish(bench);
            case "plan" -> Revising.plan(bench);
            case "revise" -> Revising.take(bench, (int) call.number("way", 0, Integer.MAX_VALUE));
            case "afresh" -> Revising.startAfresh(bench);
            case "keep-version" -> Versions.keep(bench, call.text("name"));
            case "restore-version" -> Versions.restore(bench, call.text("name"));
            case "delete-version" -> Versions.delete(bench, call.text("name"));
            case "undo" -> bench.undo();
            case "redo" -> bench.redo();
            default -> throw new Call.Malformed("action");
        }
    }

    private static void changeSettings(Workbench bench, Call call) {
        List<SettingValue> remove = call.settings("remove");
        List<SettingValue> add = call.settings("add");
        boolean mustRead = call.flag("mustRead");
        bench.reread(Steps.settings(remove, add), old -> changed(old, remove, add), refusal -> !mustRead);
    }

    private static void dropFile(Workbench bench, Setting role) {
        bench.reread(
                "removing the " + role.id() + " file",
                old -> old.withSideFile(role, Optional.empty()),
                refusal -> true);
    }

    private static void pin(Workbench bench, String person, boolean pinned) {
        bench.reread(
                (pinned ? "pinning " : "unpinning ") + person,
                old -> TeamEdits.pin(old, person, pinned),
                refusal -> false);
    }

    private static void lock(Workbench bench, List<String> people, boolean locked) {
        bench.edit(
                (locked ? "locking " : "unlocking ") + Steps.people(people),
                old -> TeamEdits.lock(old, people, locked));
    }

    private static Newcomer newcomer(Call call) {
        return new Newcomer(
                call.text("name"),
                call.textsByName("facts"),
                call.texts("wishes"),
                call.texts("avoids"),
                call.texts("places"));
    }

    private static Snapshot.Question question(Call call) {
        Optional<String> place = place(call);
        return new Snapshot.Question(
                call.text("one"), place.orElseGet(() -> call.text("other")), call.flag("together"), place.isPresent());
    }

    private static Optional<String> place(Call call) {
        return call.has("place") ? Optional.of(call.text("place")) : Optional.empty();
    }

    private static Download.Fields exportFields(Call call) {
        return new Download.Fields(
                call.text("loginColumn"),
                call.text("course"),
                call.has("title") ? call.text("title") : "",
                call.isOn("namesOnly"));
    }

    private static Work changed(Work work, List<SettingValue> remove, List<SettingValue> add) {
        List<SettingValue> kept = new ArrayList<>(work.settings());
        kept.removeAll(remove);
        Work changed = work.withSettings(kept);
        for (SettingValue setting : add) {
            changed = changed.with(setting);
        }
        // Through the reader's own options, which refuse an unusable value and drop a switch that is off.
        return changed.withSettings(changed.options().given());
    }

    private static Setting fileSetting(String role) {
        return Setting.ofId(role).filter(Setting::isFile).orElseThrow(() -> new Call.Malformed("role"));
    }

    private Snapshot now() {
        return desk.bench(work).standing().snapshot();
    }
}
