package org.tfp.cli.internal.bench.report;

import org.tfp.cli.internal.bench.records.RunRecord;

/** What a little weight on the other goal does to alpha 1 and to alpha 0. */
final class BoundaryAlphas {
    private BoundaryAlphas() {}

    static Section of(Study study) {
        Runs runs = study.leader().withoutRules().where(run -> run.outcome().best() != null);
        Pairs top = pair(runs, 1, 0.99).whereBoth(RunRecord::proven);
        Pairs bottom = pair(runs, 0, 0.01);
        ReportTable efficient = new ReportTable(
                "Alpha 0.99 against 1, on the markets where " + study.leaderLabel() + " proved both.",
                1,
                "",
                "here",
                "the paper");
        if (top.size() > 0) {
            efficient.row("markets", top.size(), 197);
            efficient.row(
                    "with the same total utility",
                    top.count(pair -> pair.left().totalUtility() == pair.right().totalUtility()),
                    197);
            addUpliftCuts(efficient, top, "0.99", 26, "35.2%", 3);
            efficient.row("mean seconds at 1", top.left().mean(RunRecord::seconds), 118);
            efficient.row("mean seconds at 0.99", top.right().mean(RunRecord::seconds), 147);
        }
        ReportTable stable = new ReportTable(
                "Alpha 0.01 against 0, on the best formations of " + study.leaderLabel() + ", proven or not.",
                1,
                "",
                "here",
                "the paper");
        if (bottom.size() > 0) {
            stable.row("markets", bottom.size(), 220);
            stable.row("proven at 0", bottom.left().proven().size(), 73);
            stable.row("proven at 0.01", bottom.right().proven().size(), 91);
            addUpliftCuts(stable, bottom, "0.01", 131, "74.5%", 59);
            stable.row(
                    "with more uplift at 0.01",
                    bottom.count(pair -> pair.right().maxUplift() > pair.left().maxUplift()),
                    3);
            stable.row(
                    "with more total utility at 0.01",
                    bottom.count(
                            pair -> pair.right().totalUtility() > pair.left().totalUtility()),
                    ReportTable.NONE);
            stable.row("mean seconds at 0", bottom.left().mean(RunRecord::seconds), ReportTable.NONE);
            stable.row("mean seconds at 0.01", bottom.right().mean(RunRecord::seconds), ReportTable.NONE);
        }
        return new Section("Boundary alphas", "runs at alpha 0 and 0.01, or at 0.99 and 1")
                .add(efficient)
                .add(stable);
    }

    private static void addUpliftCuts(
            ReportTable table, Pairs pairs, String alpha, int paperCount, String paperCut, int paperStable) {
        Pairs cut = pairs.where(pair -> pair.right().maxUplift() < pair.left().maxUplift());
        table.row("with less uplift at " + alpha, cut.size(), paperCount);
        table.row(
                "mean cut in uplift among those",
                ReportTable.percent(cut.mean(
                        pair -> 1 - pair.right().maxUplift() / pair.left().maxUplift())),
                paperCut);
        table.row("cut to 0", cut.right().count(run -> run.maxUplift() == 0), paperStable);
    }

    private static Pairs pair(Runs runs, double boundary, double nearby) {
        return runs.atAlpha(boundary)
                .pairedWith(
                        runs.atAlpha(nearby),
                        run -> run.problem().instance() + run.problem().digest());
    }
}
