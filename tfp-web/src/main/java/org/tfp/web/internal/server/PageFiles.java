package org.tfp.web.internal.server;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files, served from the jar as they were written. */
final class PageFiles {
    // With no dot but the last, no name can leave the page's folder.
    private static final Pattern NAME = Pattern.compile("(?:[a-z]+/)?[a-z-]+\\.([a-z]+)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private PageFiles() {}

    static Reply named(String name) throws IOException {
        Matcher parts = NAME.matcher(name.isEmpty() ? "index.html" : name);
        String type = parts.matches() ? TYPES.get(parts.group(1)) : null;
        if (type != null) {
            try (InputStream in = PageFiles.class.getResourceAsStream("/org/tfp/web/page/" + parts.group())) {
                if (in != null) {
                    return Reply.of(200, type, in.readAllBytes());
                }
            }
        }
        return Reply.text(404, "There is no such page.");
    }
}
