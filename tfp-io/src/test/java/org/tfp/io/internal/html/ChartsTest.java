package org.tfp.io.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tfp.io.internal.format.Text;
import org.tfp.io.internal.result.LabelledTeam;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;

class ChartsTest {
    @Test
    void scalesEndOnRoundValues() {
        assertThat(new AxisScale(-3, 27, false).ticks())
                .map(Text::number)
                .containsExactly("-5", "0", "5", "10", "15", "20", "25", "30");
        AxisScale log = new AxisScale(0.02, 60, true);
        assertThat(log.ticks()).map(Text::number).containsExactly("0.01", "0.1", "1", "10", "100");
        assertThat(List.of(log.fraction(0), log.fraction(1))).containsExactly(0.0, 0.5);
    }

    @Test
    void plotsSurviveEmptyAndOddDataAndEscapeTheirLabels() {
        List<Plot.Point> odd = List.of(new Plot.Point(0, 0, "<i>"), new Plot.Point(Double.NaN, 1));
        String svg = Html.render("plot", new Plot("x", "y"))
                + Html.render(
                        "plot",
                        new Plot("\"<x>", "y\u202e")
                                .logX()
                                .logY()
                                .scatter("<b>", odd)
                                .steps("s", odd))
                + Html.render("plot", new Plot("x", "y").bars("a", List.of("G1", "G2"), List.of(-1.0, 2.0)));

        assertThat(svg)
                .containsOnlyOnce("<circle")
                .contains("&lt;b&gt;", "G2", "against &#34;")
                .doesNotContain("NaN", "<i>", "<x>", "\u202e");
    }

    @Test
    void theHeatMapPutsRatersInRowsInTeamOrder() {
        // A scores only D. In the order A, D, B, C that is row 0, column 1.
        int[][] scores = new int[4][4];
        scores[0][3] = 1;
        Instance instance = Instance.ofTeamSize(List.of("A", "B", "C", "D"), scores, 2);
        String html = heatMap(instance, List.of(List.of("A", "D"), List.of("B", "C")));

        assertThat(html).contains("stroke=\"rgb(8,69,148)\" d=\"M1 0.5h1\"/>");
    }

    @Test
    void aLargeClassIsDrawnInBlocks() {
        List<String> people = IntStream.range(0, 601).mapToObj(i -> "P" + i).toList();
        Instance instance = Instance.ofTeamSize(people, new int[601][601], 601);

        assertThat(heatMap(instance, List.of(people)))
                .contains("mean over 3 people", "M0 199.5h201")
                .doesNotContain("P600");
    }

    private static String heatMap(Instance instance, List<List<String>> teams) {
        return Html.render("heatmap", new HeatMap(instance, LabelledTeam.of(instance, new Formation(teams))));
    }
}
