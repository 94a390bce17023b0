package org.tfp.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tfp.io.SavedWork;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;

/** The TEAMS parameter of the commands that take teams as they are. */
final class GivenTeams {
    static final String HELP = "A saved JSON or CSV result, or a person,team table. Default: a saved work's own teams.";

    private GivenTeams() {}

    /** The file that holds the teams: the one given, or else the class's own if that is a saved work. */
    static Path orOwn(@Nullable Path given, Path file) {
        if (given == null && !SavedWork.isOne(InputFile.of(file))) {
            throw new InputException(
                    "TEAMS is missing; after " + file + ", name a saved result or a table of people and their teams");
        }
        return given == null ? file : given;
    }
}
