package org.tfp.io.internal.html;

import static org.tfp.io.internal.html.Drawing.px;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.tfp.io.internal.format.Text;
import org.tfp.io.internal.result.LabelledTeam;
import org.tfp.problem.Instance;
import org.tfp.problem.Scores;

/** All the scores as a grid in team order, so that good teams show as dark squares along the diagonal. */
public final class HeatMap {
    private static final int SIDE = 760;
    private static final int LARGEST_CELL = 36;
    private static final int MOST_SHADES = 7;
    private static final int MOST_NAMED = 64;
    private static final int MOST_TEAM_LABELS = 25;
    private static final int LONGEST_LABEL = 22;
    // Beyond this a cell is too small to print, and the page grows with the square of the class.
    private static final int MOST_CELLS = 250;
    private static final int[] LIGHTEST = {247, 250, 253};
    private static final int[] DARKEST = {8, 69, 148};

    private final Scores scores;
    private final List<LabelledTeam> teams;
    private final List<String> names;
    private final int[] order;
    private final int peoplePerCell;
    private final int cells;
    private final double pixelsPerPerson;
    private final long least;
    private final long unitsPerShade;
    private final long most;

    /** One entry of the key. */
    public record Shade(String colour, String scores) {}

    HeatMap(Instance instance, List<LabelledTeam> teams) {
        scores = instance.scores();
        this.teams = teams;
        names = teams.stream().flatMap(team -> team.members().stream()).toList();
        order = names.stream()
                .mapToInt(name -> instance.indexOf(name).orElseThrow())
                .toArray();
        peoplePerCell = (order.length + MOST_CELLS - 1) / MOST_CELLS;
        cells = (order.length + peoplePerCell - 1) / peoplePerCell;
        pixelsPerPerson = Math.min(LARGEST_CELL, (double) SIDE / order.length);
        IntSummaryStatistics range = range(scores);
        least = range.getMin();
        most = range.getMax();
        unitsPerShade = (most - least) / MOST_SHADES + 1;
    }

    public boolean namesFit() {
        return order.length <= MOST_NAMED;
    }

    public int peoplePerCell() {
        return peoplePerCell;
    }

    public double fontSize() {
        return namesFit() ? Math.min(13, pixelsPerPerson * 0.85) : 12;
    }

    /** The room for labels, to the left and above. */
    public long margin() {
        Stream<String> labels = namesFit() ? names.stream() : teams.stream().map(LabelledTeam::label);
        return Math.round(10
                + 0.62
                        * fontSize()
                        * labels.mapToInt(name -> label(name).length()).max().orElse(0));
    }

    public double gridPixels() {
        return pixelsPerPerson * order.length;
    }

    public double gridCells() {
        return (double) order.length / peoplePerCell;
    }

    /** A stroke for each shade, in units of one cell. */
    public Drawing cells() {
        StringBuilder[] paths = new StringBuilder[shades()];
        for (int shade = 0; shade < paths.length; shade++) {
            paths[shade] = new StringBuilder();
        }
        StringBuilder blanks = new StringBuilder();
        for (int row = 0; row < cells; row++) {
            int[] shades = shadesOfRow(row);
            int start = 0;
            for (int column = 1; column <= cells; column++) {
                if (column == cells || shades[column] != shades[start]) {
                    (shades[start] < 0 ? blanks : paths[shades[start]])
                            .append("M" + start + " " + row + ".5h" + (column - start));
                    start = column;
                }
            }
        }
        Drawing drawing = new Drawing();
        drawing.stroke(blanks.toString(), "#f5e3cf", 1);
        for (int shade = 0; shade < paths.length; shade++) {
            drawing.stroke(paths[shade].toString(), colour(shade), 1);
        }
        return drawing;
    }

    /** Below 0 for a cell that holds only a person's own place. */
    private int[] shadesOfRow(int row) {
        long[] sums = new long[cells];
        int[] counts = new int[cells];
        for (int rater = row * peoplePerCell; rater < Math.min(order.length, (row + 1) * peoplePerCell); rater++) {
            for (int rated = 0; rated < order.length; rated++) {
                if (rated != rater) {
                    sums[rated / peoplePerCell] += scores.units(order[rater], order[rated]) - least;
                    counts[rated / peoplePerCell]++;
                }
            }
        }
        int[] shades = new int[cells];
        for (int cell = 0; cell < cells; cell++) {
            shades[cell] =
                    counts[cell] == 0 ? -1 : (int) (Math.round((double) sums[cell] / counts[cell]) / unitsPerShade);
        }
        return shades;
    }

    public Drawing outlinesAndLabels() {
        Drawing drawing = new Drawing();
        int labelEvery = (teams.size() + MOST_TEAM_LABELS - 1) / MOST_TEAM_LABELS;
        int first = 0;
        for (int team = 0; team < teams.size(); team++) {
            int size = teams.get(team).members().size();
            String corner = px(first * pixelsPerPerson);
            String side = px(size * pixelsPerPerson);
            drawing.stroke(
                    "M" + corner + " " + corner + "h" + side + "v" + side + "h-" + side + "z",
                    "#d55e00",
                    namesFit() ? 2.5 : 1);
            if (!namesFit() && team % labelEvery == 0) {
                drawLabel(drawing, teams.get(team).label(), first + size / 2.0);
            }
            first += size;
        }
        for (int place = 0; namesFit() && place < order.length; place++) {
            drawLabel(drawing, names.get(place), place + 0.5);
        }
        return drawing;
    }

    private void drawLabel(Drawing drawing, String name, double place) {
        double baseline = place * pixelsPerPerson + 0.35 * fontSize();
        drawing.label(-5, baseline, "end", label(name));
        drawing.uprightLabel(5, baseline, "start", label(name));
    }

    public List<Shade> key() {
        List<Shade> key = new ArrayList<>();
        for (int shade = 0; shade < shades(); shade++) {
            long from = least + shade * unitsPerShade;
            long to = Math.min(most, from + unitsPerShade - 1);
            key.add(new Shade(colour(shade), score(from) + (to > from ? " to " + score(to) : "")));
        }
        return key;
    }

    private int shades() {
        return (int) ((most - least) / unitsPerShade) + 1;
    }

    private String colour(int shade) {
        double depth = (double) shade / Math.max(1, shades() - 1);
        StringBuilder colour = new StringBuilder("rgb(");
        for (int channel = 0; channel < LIGHTEST.length; channel++) {
            colour.append(Math.round(LIGHTEST[channel] + depth * (DARKEST[channel] - LIGHTEST[channel])))
                    .append(channel < LIGHTEST.length - 1 ? "," : ")");
        }
        return colour.toString();
    }

    private String score(long units) {
        return Text.number(BigDecimal.valueOf(units, scores.decimals()));
    }

    private static IntSummaryStatistics range(Scores scores) {
        IntSummaryStatistics range = new IntSummaryStatistics();
        for (int rater = 0; rater < scores.size(); rater++) {
            for (int rated = 0; rated < scores.size(); rated++) {
                if (rated != rater || scores.size() == 1) {
                    range.accept(scores.units(rater, rated));
                }
            }
        }
        return range;
    }

    private static String label(String name) {
        return Text.shortened(name, LONGEST_LABEL);
    }
}
