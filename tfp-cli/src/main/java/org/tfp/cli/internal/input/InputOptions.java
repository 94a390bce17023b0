package org.tfp.cli.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tfp.io.ReadOptions;
import org.tfp.io.Survey;
import org.tfp.io.Surveys;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.problem.Formation;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The flags that say how to read a class and its team rules: a picocli mixin. */
public final class InputOptions {
    private final Flags flags = new Flags();
    private @Nullable CommandSpec command;

    @Spec
    void declareIn(CommandSpec own) {
        flags.declareIn(own);
    }

    @Spec(Spec.Target.MIXEE)
    void mixInto(CommandSpec mixee) {
        command = mixee;
    }

    /** Reads the class; each remark on how it was read goes to {@code notes} as one line. */
    public Survey load(Path file, Consumer<String> notes) {
        return load(file, UnaryOperator.identity(), notes);
    }

    /** As {@link #load(Path, Consumer)}, with the sizes of {@code teams} when neither a flag nor the file gives any. */
    public Survey loadForTeams(Path file, Path teams, Consumer<String> notes) {
        return load(file, options -> options.withSizesFrom(InputFile.of(teams)), notes);
    }

    /** Reads a formation with everyone in exactly one team. */
    public Formation readTeams(Path teams, Survey survey, Consumer<String> notes) {
        return worded(() -> survey.readTeams(InputFile.of(teams), notes), notes);
    }

    private Survey load(Path file, UnaryOperator<ReadOptions> more, Consumer<String> notes) {
        Survey survey = worded(() -> Surveys.read(file, more.apply(flags.toOptions())), notes);
        survey.remarks().forEach(remark -> notes.accept(CureFlags.word(remark)));
        return survey;
    }

    private <T> T worded(Supplier<T> reading, Consumer<String> notes) {
        try {
            return reading.get();
        } catch (InputException refusal) {
            refusal.remarks().forEach(remark -> notes.accept(CureFlags.word(remark)));
            throw new InputException(CureFlags.word(refusal, arguments()), refusal);
        }
    }

    /** The command line as it was typed, after the program's name; empty when the flags came from elsewhere. */
    private List<String> arguments() {
        CommandLine.ParseResult parsed =
                command == null ? null : command.root().commandLine().getParseResult();
        return parsed == null ? List.of() : parsed.originalArgs();
    }
}
