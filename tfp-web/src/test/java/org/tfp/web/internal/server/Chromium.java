package org.tfp.web.internal.server;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The machine's own Chromium, driven through the machine's own Node.js. Nothing is downloaded. */
final class Chromium implements AutoCloseable {
    private final Playwright playwright;
    private final Browser browser;

    /** Without either, the test is skipped, or fails under {@code -Dtfp.browser.required=true}. */
    Chromium() {
        Path chromium = find("Chromium", "tfp.browser", "chromium", "chromium-browser", "google-chrome");
        Path node = find("Node.js", "tfp.node", "node", "node.exe");
        playwright = Playwright.create(new Playwright.CreateOptions()
                .setEnv(Map.of("PLAYWRIGHT_NODEJS_PATH", node.toString(), "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium)
                        .setArgs(List.of("--disable-gpu", "--disable-quic")));
    }

    /** A window of a small laptop's size, with nothing remembered. */
    Page newPage() {
        return browser.newPage(new Browser.NewPageOptions().setViewportSize(1280, 720));
    }

    @Override
    public void close() {
        playwright.close();
    }

    private static Path find(String what, String property, String... names) {
        String given = System.getProperty(property);
        Stream<Path> places = given != null
                ? Stream.of(Path.of(given))
                : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)));
        Optional<Path> found = places.filter(Files::isExecutable).findFirst();
        if (found.isPresent()) {
            return found.get();
        }
        String why = "the browser tests need " + what + "; put " + names[0] + " on the PATH, or give -D" + property
                + "=FILE";
        if (Boolean.getBoolean("tfp.browser.required")) {
            return fail(why);
        }
        // Maven shows only how many tests were skipped.
        System.err.println("Skipped: " + why);
        return abort(why);
    }
}
