package org.tfp.web.internal.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.web.internal.store.WorkFolder;

class WorkbenchTest {
    @Test
    void anImaginedSwapIsScoredAndLeavesTheWorkAndItsFileAlone(@TempDir Path folder) throws IOException {
        try (Desk desk = new Desk(new WorkFolder(folder), "")) {
            Workbench bench = desk.begin(file("Name,Who would you like to work with?\nAnn,Bo\nBo,Ann\nCy,Di\nDi,Cy\n"));
            bench.addSideFile(Setting.REVISE, file("person,team\nAnn,Red\nBo,Red\nCy,Blue\nDi,Blue\n"));
            Workbench.Standing before = bench.standing();
            byte[] saved = Files.readAllBytes(before.file().path());

            Snapshot imagined = bench.imagineSwap().snapshot();

            assertThat(imagined.scored().orElseThrow().evaluation().totalUtility())
                    .isZero();
            assertThat(bench.standing().snapshot().work())
                    .isEqualTo(before.snapshot().work());
            assertThat(before.file().path()).hasBinaryContent(saved);
        }
    }

    private static InputFile file(String text) {
        return InputFile.of("class.csv", text.getBytes(StandardCharsets.UTF_8));
    }
}
