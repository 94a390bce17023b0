package org.tfp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The notices that the build writes into the archive. */
class NoticesIT {
    @Test
    void theyReproduceLicencesAndCopyrightLinesOfJarsAndNativeLibraries() throws IOException {
        try (ZipFile zip = new ZipFile(System.getProperty("tfp.archive"))) {
            ZipEntry entry = zip.stream()
                    .filter(any -> any.getName().endsWith("/THIRD-PARTY-NOTICES.md"))
                    .findFirst()
                    .orElseThrow();

            assertThat(new String(zip.getInputStream(entry).readAllBytes(), UTF_8))
                    .containsPattern("HiGHS\n- Licence: MIT\n.*\n- In: `(lib)?highs\\.")
                    .containsPattern("### MIT\n[^#]*Permission is hereby granted")
                    .containsPattern("### BSD-3-Clause\n[^#]*Redistributions in binary form")
                    .contains("Copyright (c) 2025 HiGHS", "The RE2 Authors", "Apache Commons Text\nCopyright")
                    .doesNotContain("<year>");
        }
    }

    @Test
    void aLibraryWithNoEntryOrNoCopyrightLineFailsTheBuild(@TempDir Path folder) throws Exception {
        Path works = Files.writeString(folder.resolve("works.json"), """
                [{"name": "FastCSV", "files": "fastcsv-", "licences": ["MIT"], "source": "", "copyright": []}]""");
        Path notices = folder.resolve("notices.md");
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "src/notices/java/Notices.java",
                        works.toString(),
                        "target/notices/spdx.jar",
                        notices.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(run.getInputStream().readAllBytes(), UTF_8))
                .contains("no work covers picocli-", "no work covers libscip.", "FastCSV needs its copyright line")
                .doesNotContain("covers fastcsv");
        assertThat(run.waitFor()).isEqualTo(1);
        assertThat(notices).doesNotExist();
    }
}
