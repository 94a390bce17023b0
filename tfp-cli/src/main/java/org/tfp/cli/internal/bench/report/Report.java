package org.tfp.cli.internal.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.io.internal.html.TablesPage;

/** Everything that can be said of some records, as text, Markdown or one HTML page. */
public final class Report {
    private static final String TITLE = "Team formation benchmark";
    private static final String SOURCE = "\"The paper\" is Atef Yekta, Bergman and Day, On Finding Stable and Efficient"
            + " Solutions for the Team Formation Problem (arXiv 1804.00309). Its instances are not public, and its machine,"
            + " solver and 1,800 s limit differ from these.";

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
        String alarm = Audit.contradictions(study.all().list()).isEmpty()
                ? ""
                : "Some runs contradict a known value or each other. See the first table.";
        return new TablesPage(
                        TITLE,
                        SOURCE,
                        alarm,
                        sections(true).stream().map(Section::part).toList())
                .toHtml();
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
