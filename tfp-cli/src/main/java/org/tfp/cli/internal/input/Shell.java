package org.tfp.cli.internal.input;

import java.util.Map;

/** The shell into which an offered command will be pasted. */
enum Shell {
    POSIX {
        @Override
        String quoted(String argument) {
            if (argument.matches("[\\p{L}\\p{N}_./:=,+@-]+")) {
                return argument;
            }
            // Double quotes are the more familiar, but some characters are expanded inside them.
            return argument.matches("[^\"$`\\\\!]*")
                    ? '"' + argument + '"'
                    : "'" + argument.replace("'", "'\\''") + "'";
        }
    },

    /** cmd, which passes single quotes on as text. PowerShell reads the same, but for a $, a backtick or a quote. */
    WINDOWS {
        @Override
        String quoted(String argument) {
            // PowerShell gives a bare comma and a bare @ meanings of its own.
            if (argument.matches("[\\p{L}\\p{N}_./:=+\\\\-]+")) {
                return argument;
            }
            // Backslashes before a quote count by halves. Doubling a quote, unlike \", keeps cmd inside the quotes.
            return '"' + argument.replaceAll("(\\\\+)(?=\"|\\z)", "$1$1").replace("\"", "\"\"") + '"';
        }
    };

    /** Git Bash and MSYS2 set MSYSTEM. */
    static Shell of(String osName, Map<String, String> environment) {
        return osName.startsWith("Windows") && !environment.containsKey("MSYSTEM") ? WINDOWS : POSIX;
    }

    abstract String quoted(String argument);
}
