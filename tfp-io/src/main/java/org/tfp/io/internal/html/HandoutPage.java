package org.tfp.io.internal.html;

import java.util.List;
import org.tfp.io.internal.result.Handout;
import org.tfp.problem.Formation;

/** The teams alone, as a page to project or print. */
public final class HandoutPage {
    private static final String STYLE = """
            main { display: grid; grid-template-columns: repeat(auto-fill, minmax(10rem, 1fr)); gap: 0 2em; }
            section { break-inside: avoid; }
            ul { list-style: none; margin: 0; padding: 0; }
            """;

    private HandoutPage() {}

    public static String of(Formation formation) {
        StringBuilder body = new StringBuilder("<h1>Teams</h1>\n<main>\n");
        int team = 0;
        for (List<String> members : Handout.teams(formation)) {
            body.append("<section>")
                    .append(Html.element("h2", Handout.teamName(team++)))
                    .append("<ul>");
            members.forEach(name -> body.append(Html.element("li", name)));
            body.append("</ul></section>\n");
        }
        return Html.page("Teams", STYLE, body + "</main>\n");
    }
}
