package org.tfp.cli.internal.bench.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.io.internal.format.Text;

/** Whether the generators make markets like the paper's. */
final class Calibration {
    private static final List<String> MODELS = List.of("g1", "g2", "g3", "g4");

    // The appendix's mean best total utility at alpha 1, by head count, team size and score range, for each model.
    private static final Map<String, List<Double>> PUBLISHED = Map.ofEntries(
            Map.entry("8 4 25", List.of(319.0, 315.8, 330.0, 335.8)),
            Map.entry("8 2 25", List.of(113.4, 113.2, 128.8, 124.8)),
            Map.entry("16 4 25", List.of(666.6, 668.0, 720.8, 723.2)),
            Map.entry("24 12 25", List.of(3429.0, 3419.0, 3516.0, 3680.0)),
            Map.entry("24 8 25", List.of(2246.0, 2247.0, 2347.0, 2462.0)),
            Map.entry("24 6 25", List.of(1637.0, 1642.0, 1757.0, 1797.0)),
            Map.entry("24 4 5", List.of(210.6, 210.2, 229.8, 225.6)),
            Map.entry("24 4 25", List.of(1022.0, 1017.0, 1128.0, 1125.0)),
            Map.entry("24 4 100", List.of(4096.0, 4098.0, 4503.0, 4540.0)),
            Map.entry("32 8 25", List.of(3028.0, 3019.0, 3208.0, 3356.0)),
            Map.entry("32 4 25", List.of(1385.0, 1389.0, 1554.0, 1519.0)));

    private Calibration() {}

    static Section of(Study study) {
        ReportTable table = new ReportTable(
                "Mean optimal total utility at alpha 1, over the markets that " + study.leaderLabel()
                        + " proved, against the mean of the paper's five. Each cell is ours / the paper's (difference).",
                1,
                "people",
                "size",
                "max utility",
                "markets a model",
                MODELS);
        study.leader().withoutRules().atAlpha(1).proven().bySetting().forEach((setting, runs) -> {
            List<Double> published = PUBLISHED.get(String.join(" ", setting));
            if (published != null) {
                Map<String, Runs> byModel = runs.byModel();
                String markets = byModel.values().stream()
                        .map(Runs::size)
                        .sorted()
                        .distinct()
                        .map(String::valueOf)
                        .collect(Collectors.joining(", "));
                table.row(
                        setting,
                        markets,
                        MODELS.stream()
                                .map(model -> cell(byModel.get(model), published.get(MODELS.indexOf(model))))
                                .toList());
            }
        });
        return new Section("Generators", "proven runs of the paper's settings at alpha 1").add(table);
    }

    private static String cell(@Nullable Runs runs, double published) {
        if (runs == null) {
            return ReportTable.NONE;
        }
        double mean = runs.mean(RunRecord::totalUtility);
        return ReportTable.tenths(mean) + " / " + Text.number(published, 1)
                + String.format(Locale.ROOT, " (%+.1f%%)", 100 * (mean / published - 1));
    }
}
