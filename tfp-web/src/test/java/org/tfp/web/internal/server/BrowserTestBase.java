package org.tfp.web.internal.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The page in a real browser. Every test also fails on a script error, a breach of the policy or an outside request. */
abstract class BrowserTestBase extends ServerTestBase {
    private static Chromium chromium;

    Page page;

    private final List<String> faults = new ArrayList<>();

    @BeforeEach
    void openPage() {
        if (chromium == null) {
            chromium = new Chromium();
            PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        }
        page = chromium.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().startsWith("http://127.0.0.1:")) {
                faults.add(request.url());
            }
        });
        page.navigate(server.address());
    }

    @AfterEach
    void closePage() {
        if (page != null) {
            page.close();
        }
        Assertions.assertThat(faults).isEmpty();
    }

    @AfterAll
    static void closeBrowser() {
        if (chromium != null) {
            chromium.close();
            chromium = null;
        }
    }

    Locator role(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator button(String name) {
        return role(AriaRole.BUTTON, name);
    }

    Locator person(String name) {
        return page.locator(".person[data-name='" + name + "']");
    }

    void goTo(String step) {
        role(AriaRole.LINK, step).click();
    }

    void pick(String list, String option) {
        role(AriaRole.COMBOBOX, list).selectOption(option);
    }

    void give(String role, String name, String content) {
        page.locator("#" + role + "-file").setInputFiles(new FilePayload(name, "text/csv", content.getBytes(UTF_8)));
    }

    String download(String button) throws IOException {
        return Files.readString(
                page.waitForDownload(() -> button(button).click()).path());
    }

    void see(String text) {
        assertThat(page.locator("#app")).containsText(text);
    }

    void seeHeading(String text) {
        assertThat(page.locator("h1")).hasText(text);
    }

    /** That just these people are a team. */
    void seeTeam(String... members) {
        Locator team = page.locator(".team");
        for (String member : members) {
            team = team.filter(new Locator.FilterOptions().setHas(person(member)));
        }
        assertThat(team.locator(".person")).hasCount(members.length);
    }

    /** No serious or critical finding, and neither of the words that a teacher need never meet. */
    void scan() {
        assertThat(page.locator("body")).not().containsText(Pattern.compile("alpha|uplift", Pattern.CASE_INSENSITIVE));
        AxeResults results = new AxeBuilder(page).setLegacyMode(true).analyze();
        Assertions.assertThat(results.getPasses()).isNotEmpty();
        Assertions.assertThat(results.getViolations().stream()
                        .filter(rule -> List.of("serious", "critical").contains(rule.getImpact()))
                        .map(rule ->
                                rule.getId() + ": " + rule.getNodes().get(0).getHtml()
                                        + rule.getNodes().get(0).getFailureSummary()))
                .isEmpty();
    }
}
