package org.tfp.web.internal.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tfp.io.Work;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.web.internal.desk.Desk;
import org.tfp.web.internal.desk.Download;
import org.tfp.web.internal.desk.RuleCheck;
import org.tfp.web.internal.desk.Searches;
import org.tfp.web.internal.desk.Snapshot;
import org.tfp.web.internal.desk.TeamEdits;
import org.tfp.web.internal.desk.Workbench;
import org.tfp.web.internal.view.DeskView;

/** Everything that the page can ask for, by name. {@code work} is the id of the work that the page is showing. */
record Actions(Desk desk, String work) {
    private static final int LONGEST_RUN_SECONDS = 86_400;

    /** The answer to a question that changes nothing; absent if the name is not one. */
    Optional<Object> ask(String name, Call call) throws IOException {
        return Optional.ofNullable(
                switch (name) {
                    case "classes" -> DeskView.shelf(desk);
                    case "wishes" -> DeskView.wishes(now().reading().required());
                    case "check" -> RuleCheck.of(now());
                    case "export" -> Download.of(now(), call.text("form"), exportFields(call));
                    default -> null;
                });
    }

    void take(String name, Call call) throws IOException {
        switch (name) {
            case "state" -> {}
            case "example" -> desk.beginExample(call.has("places") && call.flag("places"));
            case "open" -> desk.open(call.text("id"));
            case "delete" -> desk.delete(call.text("id"));
            default -> take(name, call, desk.bench(work));
        }
    }

    /** A file's name is only ever shown. */
    void upload(String role, InputFile file) throws IOException {
        switch (role) {
            case "class" -> desk.begin(file);
            case "survey" -> desk.bench(work).replaceSurvey(file);

            case "earlier" -> desk.bench(work).reread(old -> old.withNewTeammates(file), true);
            case "teams" -> desk.bench(work).keepTeams(file);
            default -> desk.bench(work).addSideFile(fileSetting(role), file);
        }
    }

    private static void take(String name, Call call, Workbench bench) {
        switch (name) {
            case "settings" ->
                bench.reread(old -> changed(old, call.settings("remove"), call.settings("add")), call.flag("mustRead"));
            case "drop-roster" -> bench.reread(old -> old.withSideFile(Setting.ROSTER, Optional.empty()), false);
            case "drop-file" ->
                bench.reread(old -> old.withSideFile(fileSetting(call.text("role")), Optional.empty()), false);
            case "aim" ->
                bench.edit(old ->
                        old.withAim(call.number("alpha", 0, 1), (int) call.number("seconds", 1, LONGEST_RUN_SECONDS)));
            case "solve" -> Searches.solve(bench);
            case "frontier" -> Searches.frontier(bench);
            case "why" -> Searches.why(bench, question(call));
            case "stop" -> bench.stop();
            case "choose" -> bench.choose((int) call.number("point", 1, Integer.MAX_VALUE));
            case "adopt" -> bench.adopt(call.flag("keepRule"));
            case "swap" -> bench.edit(old -> TeamEdits.swap(old, call.text("one"), call.text("other")));
            case "move" -> bench.move(call.text("person"), call.text("team"), place(call));
            case "pin" -> bench.reread(old -> TeamEdits.pin(old, call.text("person"), call.flag("pinned")), true);
            case "lock" -> bench.edit(old -> TeamEdits.lock(old, call.texts("people"), call.flag("locked")));
            case "undo" -> bench.undo();
            case "redo" -> bench.redo();
            default -> throw new Call.Malformed("action");
        }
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
                call.has("namesOnly") && call.flag("namesOnly"));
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
