package org.tfp.cli.internal.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.io.internal.html.Html;

/** Everything that can be said of some records, as text, Markdown or one HTML page. */
public final class Report {
    private static final String TITLE = "Team formation benchmark";
    private static final String SOURCE = "\"The paper\" is Atef Yekta, Bergman and Day, On Finding Stable and Efficient"
            + " Solutions for the Team Formation Problem (arXiv 1804.00309). Its instances are not public, and its machine,"
            + " solver and 1,800 s limit differ from these.";
    private static final String STYLE = """
            body { max-width: 78rem; }
            nav a { margin-right: 1em; white-space: nowrap; color: #0072b2; }
            section > p { margin: 1.2em 0 .4em; max-width: 62rem; }
            .table { overflow-x: auto; font-size: .88em; }
            th { vertical-align: bottom; }
            td { white-space: nowrap; }
            .words2 tr > :nth-child(-n+2), .words3 tr > :nth-child(-n+3), .words4 tr > :nth-child(-n+4) { text-align: left; }
            .words3 td:nth-child(3):last-child, .words4 td:nth-child(4):last-child { white-space: normal; }
            .plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(30rem, 100%), 1fr)); gap: 0 1.5rem; }
            .alarm { background: #b3261e; color: #fff; padding: .6em 1em; font-weight: bold; }
            @media print { nav { display: none; } .table { font-size: .7em; overflow: visible; }
              th, td { padding: .15em .35em; } .plots { grid-template-columns: 1fr 1fr; } }
            """;

    private final Study study;
    private final List<Grouping> groupings;

    public Report(List<RunRecord> records, List<Grouping> groupings) {
        study = new Study(records);
        this.groupings = List.copyOf(groupings);
    }

    public String text(boolean allTables) {
        return sections(allTables).stream().map(Section::text).collect(Collectors.joining("\n"));
    }

    public String markdown(boolean allTables) {
        return sections(allTables).stream().map(Section::markdown).collect(Collectors.joining("\n"));
    }

    public String html() {
        StringBuilder links = new StringBuilder();
        StringBuilder body = new StringBuilder();
        List<Section> sections = sections(true);
        for (int index = 0; index < sections.size(); index++) {
            links.append("<a href=\"#s" + index + "\">"
                    + Html.escape(sections.get(index).title()) + "</a>\n");
            body.append(sections.get(index).html("s" + index));
        }
        String alarm = Audit.contradictions(study.all().list()).isEmpty()
                ? ""
                : "<p class=\"alarm\">Some runs contradict a known value or each other. See the first table.</p>\n";
        return Html.page(
                TITLE,
                STYLE,
                Html.element("h1", TITLE) + "<p class=\"muted\">" + Html.escape(SOURCE) + "</p>\n" + alarm + "<nav>"
                        + links + "</nav>\n" + body);
    }

    private List<Section> sections(boolean allTables) {
        List<Section> sections = new ArrayList<>(List.of(Summary.of(study, groupings)));
        if (allTables) {
            sections.addAll(List.of(
                    Calibration.of(study),
                    Performance.solvedAndGaps(study),
                    Performance.times(study),
                    Performance.scoreRange(study),
                    BoundaryAlphas.of(study),
                    Characteristics.of(study),
                    Mechanisms.of(study),
                    Appendix.of(study)));
        }
        return sections;
    }
}
