package org.tfp.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            C:\\Users\\ann\\class.csv | C:\\Users\\ann\\class.csv
            C:\\My Files\\class.csv   | "C:\\My Files\\class.csv"
            C:\\My Files\\            | "C:\\My Files\\\\"
            Pick three!               | "Pick three!"
            O'Neil,Núñez              | "O'Neil,Núñez"
            Jo "JJ" & Al              | "Jo ""JJ"" & Al"
            a\\"b                     | "a\\\\""b"
            ~~                        | ""
            """)
    void windowsGetsDoubleQuotesOnly(String argument, String typed) {
        assertThat(Shell.WINDOWS.quoted(argument)).isEqualTo(typed);
    }

    @Test
    void gitBashIsAPosixShellOnWindows() {
        assertThat(Shell.of("Windows 11", Map.of())).isEqualTo(Shell.WINDOWS);
        assertThat(Shell.of("Windows 11", Map.of("MSYSTEM", "MINGW64")).quoted("Pick three!"))
                .isEqualTo("'Pick three!'");
        assertThat(Shell.of("Linux", Map.of())).isEqualTo(Shell.POSIX);
    }
}
