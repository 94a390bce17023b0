package org.tfp.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.tfp.cli.internal.console.ExitStatus;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.OutputException;
import org.tfp.io.reading.InputException;
import org.tfp.mip.BackendUnavailableException;
import org.tfp.problem.InvalidProblemException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit status. */
final class FailureMessages {
    private FailureMessages() {}

    static int reportUsage(ParameterException failure, Session session) {
        session.note("tfp: " + failure.getMessage());
        if (failure instanceof UnmatchedArgumentException unmatched) {
            List<String> near = unmatched.getSuggestions();
            if (!near.isEmpty()) {
                session.note("Did you mean " + String.join(" or ", near.subList(0, Math.min(3, near.size()))) + "?");
            }
        }
        session.note("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.BAD_INPUT;
    }

    static int report(Throwable failure, Session session) {
        if (isUsersToFix(failure)) {
            session.note("tfp: " + failure.getMessage());
            return ExitStatus.BAD_INPUT;
        }
        if (failure instanceof BackendUnavailableException) {
            session.note("tfp: " + failure.getMessage());
            return ExitStatus.BACKEND_UNUSABLE;
        }
        if (isOutOfMemory(failure)) {
            session.note("tfp: ran out of memory with a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; allow more, for example with JAVA_OPTS=-Xmx8g, or use --algorithm search");
        } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            session.note("tfp: a file could not be read or written: " + failure.getMessage());
        } else if (System.getenv("TFP_DEBUG") == null) {
            session.note("tfp: internal error: " + failure);
            session.note("Run again with TFP_DEBUG=1 set to get the details for a bug report.");
        }
        if (System.getenv("TFP_DEBUG") != null) {
            failure.printStackTrace(session.err());
        }
        return ExitStatus.INTERNAL_ERROR;
    }

    private static boolean isUsersToFix(Throwable failure) {
        return failure instanceof InvalidProblemException
                || failure instanceof OutputException
                || failure instanceof InputException;
    }

    private static boolean isOutOfMemory(Throwable failure) {
        return failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError;
    }
}
