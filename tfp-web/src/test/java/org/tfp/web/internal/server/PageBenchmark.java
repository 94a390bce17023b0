package org.tfp.web.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times the page against a new {@code ./tfp serve}, from a click to the frame that shows its result. Run it by name. */
class PageBenchmark {
    private static final int SWAPS = 20;
    private static final int MILLIS_TO_READ = 6000;
    private static final String TIMED = """
            const timed = (click, done) => new Promise((resolve) => {
              const start = performance.now();
              const watcher = new MutationObserver(() => {
                if (!done()) return;
                watcher.disconnect();
                requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
              });
              watcher.observe(document.body, { subtree: true, childList: true, characterData: true });
              click.click();
            });
            """;
    private static final String FIRST_TEAMS = "() => {" + TIMED
            + "return timed(document.querySelector('.run'), () => document.querySelector('.person')); }";
    private static final String ADD_RULES = """
            async () => {
              const { changeSettings } = await import('./core/store.js');
              const rules = ['spread Home', 'balance Mark:1.5', 'wishes-each 1'];
              if (!(await changeSettings(rules.map((value) => ({ setting: 'rule', value }))))) throw new Error('refused');
            }""";
    private static final String SWAP = "async (turn) => {" + TIMED + """
              const people = document.querySelectorAll('.person');
              const [one, other] = [people[turn % 4], people[4 + turn]];
              const name = one.dataset.name;
              const offered = await timed(one, () => document.querySelector('.swaps .offer'));
              await new Promise((resolve) => setTimeout(resolve, 200));
              const shown = await timed(other, () => other.dataset.name === name);
              return [shown, document.querySelector('.figures > :last-child').textContent.includes(' to ') ? 0 : 1, offered];
            }""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"wishes,30", "ratings,30", "wishes,500", "ratings,500", "published,500"})
    void time(String kind, int people) throws Exception {
        Path survey = Files.writeString(
                folder.resolve("class.csv"),
                switch (kind) {
                    case "wishes" -> MadeUpClass.wishes(people);
                    case "ratings" -> MadeUpClass.ratings(people);
                    default -> MadeUpClass.withColumns(people);
                });
        Process server =
                new ProcessBuilder("../tfp", "serve", "--no-browser", "--work-folder", folder.toString()).start();
        try (Chromium chromium = new Chromium();
                BufferedReader out = server.inputReader()) {
            Page page = chromium.newPage();
            page.navigate(out.readLine());
            page.setInputFiles("#class-file", survey);
            page.waitForSelector("nav a[href='#teams']");
            if (kind.equals("published")) {
                page.evaluate(ADD_RULES);
            }
            page.click("nav a[href='#teams']");
            page.waitForSelector(".run");
            Number first = (Number) page.evaluate(FIRST_TEAMS);
            page.evaluate("() => document.querySelector('.spinner') && document.querySelector('.run').click()");
            page.waitForSelector(".verdict:not(:has(.spinner))");

            if (kind.equals("published")) {
                page.getByText("Mark as published").click();
                page.waitForSelector("text=Start afresh");
            }

            page.waitForTimeout(MILLIS_TO_READ);
            List<Double> swaps = new ArrayList<>();
            List<Double> offers = new ArrayList<>();
            int exact = 0;
            for (int turn = 0; turn < SWAPS; turn++) {
                List<?> figures = (List<?>) page.evaluate(SWAP, turn);
                swaps.add(((Number) figures.get(0)).doubleValue());
                offers.add(((Number) figures.get(2)).doubleValue());
                exact += ((Number) figures.get(1)).intValue();
            }
            swaps.sort(null);
            offers.sort(null);
            assertThat(page.locator(".person").count()).isEqualTo(people);
            System.out.printf(
                    "%s of %d: first teams %.0f ms; swap median %.0f ms, slowest %.0f ms, %d over 100 ms; break-away exact at once in %d of %d; best swaps median %.0f ms, slowest %.0f ms%n",
                    kind,
                    people,
                    first.doubleValue(),
                    swaps.get(SWAPS / 2),
                    swaps.get(SWAPS - 1),
                    swaps.stream().filter(millis -> millis > 100).count(),
                    exact,
                    SWAPS,
                    offers.get(SWAPS / 2),
                    offers.get(SWAPS - 1));
        } finally {
            server.destroy();
            server.waitFor();
        }
    }
}
