package org.tfp.io.internal.html;

import java.util.List;
import org.tfp.io.internal.format.Text;

/** The pieces of a page that loads nothing and runs nothing. */
public final class Html {
    private static final String STYLE = """
            * { box-sizing: border-box; -webkit-print-color-adjust: exact; print-color-adjust: exact; }
            body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff;
              max-width: 62rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
            h1 { font-size: 1.7em; margin: 0 0 .2em; }
            h2 { font-size: 1.2em; margin: 1.6em 0 .5em; border-bottom: 1px solid #d5dae1; }
            h1, h2, h3 { break-after: avoid; }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th, td { padding: .2em .7em; text-align: right; border-bottom: 1px solid #e6e9ee; }
            th:first-child, td:first-child { text-align: left; }
            tr, figure, svg { break-inside: avoid; }
            figure { margin: 1em 0; }
            figcaption, .muted { color: #556070; font-size: .9em; }
            svg { max-width: 100%; height: auto; }
            @page { margin: 15mm; }
            @media print { body { font-size: 10pt; margin: 0; padding: 0; max-width: none; } }
            """;

    private Html() {}

    /** Text that stays text between tags and in a quoted attribute. */
    public static String escape(String text) {
        return Text.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** An element holding plain text. */
    public static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">\n";
    }

    /** A table of plain text: the first column aligned left, the others right. */
    public static String table(List<String> header, List<List<String>> rows) {
        StringBuilder html = new StringBuilder("<table><thead><tr>");
        header.forEach(cell -> html.append(element("th", cell)));
        html.append("</tr></thead><tbody>");
        for (List<String> row : rows) {
            html.append("<tr>");
            row.forEach(cell -> html.append(element("td", cell)));
            html.append("</tr>");
        }
        return html.append("</tbody></table>\n").toString();
    }

    /** A whole document. The title is plain text; the extra style and the body are markup. */
    public static String page(String title, String extraStyle, String body) {
        return """
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """ + element("title", title) + "<style>\n" + STYLE + extraStyle + "</style></head>\n<body>\n" + body
                + "</body></html>\n";
    }
}
