package org.tfp.web.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

/** The handouts and the warnings about saving, in a real browser. */
class ExportPageTest extends BrowserTestBase {
    @Test
    void aWorkbookArrivesWholeWithItsTitleAndWhatTeamsShare() throws Exception {
        upload("class", "class.csv", "Name,Free\nNúñez,Tue\nBo,Tue\nCy,Wed\nDi,Wed\n");
        set("rule", "common Free");
        finished("solve", "{}");
        page.addInitScript("Object.defineProperty(navigator, 'userAgent', {value: 'Windows NT 10.0'})");
        page.reload();
        goTo("Export");
        role(AriaRole.TEXTBOX, "Title").fill("Go \"Biología\"!");

        Path file = page.waitForDownload(() -> button("Excel").click()).path();

        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            assertThat(workbook.getFirstSheet().read().stream()
                            .flatMap(Row::stream)
                            .map(Cell::getText))
                    .contains("Go \"Biología\"!", "Núñez", "Tue");
        }
        see("--handout teams.xlsx --title \"Go \"\"Biología\"\"!\"");
        see("resets the start and end dates");
        page.getByLabel("Names only").check();
        assertThat(download("Plain text")).startsWith("Go ").contains("Núñez").doesNotContain("Tue");
    }

    @Test
    void aChangeMadeElsewhereIsShownAndQuitAsksBeforeLosingWork() throws Exception {
        Path file = Path.of(upload("class", "four.csv", FOUR).get("path").textValue());
        Files.writeString(file, Files.readString(file) + " ");
        call("aim", "{'alpha':0.5,'seconds':11}");
        page.reload();
        see("was changed outside this page");
        button("Dismiss").click();
        assertThat(page.locator(".messages").textContent()).isEmpty();

        Files.move(workFolder(), temporary.resolve("away"));
        Files.createFile(workFolder());
        call("aim", "{'alpha':0.5,'seconds':22}");
        page.onceDialog(Dialog::dismiss);
        button("Quit").click();
        see("could not be saved anywhere");
        assertThat(server.awaitQuit(0)).isFalse();

        page.onceDialog(Dialog::accept);
        button("Quit").click();
        seeHeading("tfp has stopped");
        assertThat(server.awaitQuit(20_000)).isTrue();
    }
}
