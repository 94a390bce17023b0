package org.tfp.cli;

import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tfp.Options;
import org.tfp.Swaps;
import org.tfp.Tfp;
import org.tfp.cli.internal.console.ExitStatus;
import org.tfp.cli.internal.console.Session;
import org.tfp.cli.internal.input.InputOptions;
import org.tfp.io.Survey;
import org.tfp.io.SwapList;
import org.tfp.io.internal.format.Text;
import org.tfp.io.reading.InputException;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Review;
import org.tfp.problem.Swap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "swaps", description = "Lists one person's best swaps in given teams, which may break rules.")
final class SwapsCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "The scores: a survey export, table, JSON instance or saved work.")
    private Path file = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "TEAMS", description = GivenTeams.HELP)
    private @Nullable Path given;

    @Option(names = "--person", paramLabel = "NAME", required = true, description = "Whose swaps to list.")
    private String person = "";

    @Option(names = "--best", paramLabel = "N", description = "How many to list. Default: 5.")
    private int most = 5;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or csv.")
    private Format format = Format.TEXT;

    @Mixin
    private InputOptions reading = new InputOptions();

    SwapsCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Path teams = GivenTeams.orOwn(given, file);
        Survey survey = reading.loadForTeams(file, teams, session::note);
        Formation formation = reading.readTeams(teams, survey, session::note);
        Instance instance = survey.instance();
        String name = spelled(instance.people());
        List<Swap> swaps = Swaps.best(instance, formation, name, most);
        // No break-away is shown, so none is looked for.
        Review review = Tfp.review(instance, formation, Options.defaults().withTimeLimit(Duration.ZERO));
        SwapList list = new SwapList(name, review.violations(), swaps);
        session.out()
                .print(
                        switch (format) {
                            case TEXT -> list.text();
                            case JSON -> list.json();
                            case CSV -> list.csv();
                        });
        return ExitStatus.OK;
    }

    /** The one person who is meant, regardless of case and accents. */
    private String spelled(List<String> people) {
        if (people.contains(person)) {
            return person;
        }
        String typed = folded(person);
        List<String> same =
                people.stream().filter(name -> folded(name).equals(typed)).toList();
        if (same.size() == 1) {
            return same.get(0);
        }
        List<String> near =
                people.stream().filter(name -> folded(name).contains(typed)).toList();
        throw new InputException("--person: '" + person + "' is not a name in " + file + "; "
                + (near.isEmpty() ? "write it as the teams list it" : "write it in full, as for " + Text.some(near)));
    }

    private static String folded(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
