package org.tfp.io.internal.html;

import java.math.BigDecimal;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.tfp.io.internal.format.Text;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Scores;

/** All the scores as a grid in team order, so that good teams show as dark squares along the diagonal. */
final class HeatMap {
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
    private final List<List<String>> teams;
    private final List<String> names;
    private final int[] order;
    private final int peoplePerCell;
    private final int cells;
    private final double pixelsPerPerson;
    private final long least;
    private final long unitsPerShade;
    private final long most;

    HeatMap(Instance instance, Formation formation) {
        scores = instance.scores();
        teams = formation.teams();
        names = teams.stream().flatMap(List::stream).toList();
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

    String toHtml() {
        boolean named = order.length <= MOST_NAMED;
        double fontSize = named ? Math.min(13, pixelsPerPerson * 0.85) : 12;
        int longest =
                names.stream().mapToInt(name -> label(name).length()).max().orElse(0);
        long margin = named ? Math.round(10 + 0.62 * fontSize * longest) : 36;
        long side = margin + Math.round(pixelsPerPerson * order.length) + 8;
        StringBuilder svg = new StringBuilder("<figure><svg role=\"img\" aria-label=\"Scores in team order\" width=\""
                + side + "\" viewBox=\"" + -margin + " " + -margin + " " + side + " " + side + "\" font-size=\""
                + px(fontSize) + "\">\n");
        drawCells(svg);
        drawTeams(svg, named);
        for (int place = 0; named && place < order.length; place++) {
            drawLabel(svg, label(names.get(place)), place + 0.5);
        }
        return svg + "</svg>\n<figcaption><p class=\"key\">Score:" + key() + "</p>\nEach row is one person's scores"
                + " for the others. Teams are outlined" + (named ? "." : " and numbered.")
                + (peoplePerCell > 1 ? " Each cell is the mean over " + peoplePerCell + " people each way." : "")
                + "</figcaption></figure>\n";
    }

    private void drawCells(StringBuilder svg) {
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
        // A nested svg clips the last cell, which may stand for fewer people than the others.
        String side = px(pixelsPerPerson * order.length);
        String span = Text.number((double) order.length / peoplePerCell, 3);
        svg.append("<svg shape-rendering=\"crispEdges\" width=\"" + side + "\" height=\"" + side + "\" viewBox=\"0 0 "
                + span + " " + span + "\">\n<path stroke=\"#f5e3cf\" d=\"" + blanks + "\"/>\n");
        for (int shade = 0; shade < paths.length; shade++) {
            svg.append("<path stroke=\"" + colour(shade) + "\" d=\"")
                    .append(paths[shade])
                    .append("\"/>\n");
        }
        svg.append("</svg>\n");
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

    private void drawTeams(StringBuilder svg, boolean named) {
        int labelEvery = (teams.size() + MOST_TEAM_LABELS - 1) / MOST_TEAM_LABELS;
        int first = 0;
        for (int team = 0; team < teams.size(); team++) {
            int size = teams.get(team).size();
            String corner = px(first * pixelsPerPerson);
            String side = px(size * pixelsPerPerson);
            svg.append("<rect fill=\"none\" stroke=\"#d55e00\" stroke-width=\"" + (named ? 2.5 : 1) + "\" x=\"" + corner
                    + "\" y=\"" + corner + "\" width=\"" + side + "\" height=\"" + side + "\"/>\n");
            if (!named && team % labelEvery == 0) {
                drawLabel(svg, Integer.toString(team + 1), first + size / 2.0);
            }
            first += size;
        }
    }

    private void drawLabel(StringBuilder svg, String label, double place) {
        String rest = " dy=\".35em\" y=\"" + px(place * pixelsPerPerson) + "\">" + Html.escape(label) + "</text>";
        svg.append(
                "<text text-anchor=\"end\" x=\"-5\"" + rest + "<text transform=\"rotate(-90)\" x=\"5\"" + rest + "\n");
    }

    private String key() {
        StringBuilder key = new StringBuilder();
        for (int shade = 0; shade < shades(); shade++) {
            long from = least + shade * unitsPerShade;
            long to = Math.min(most, from + unitsPerShade - 1);
            key.append(" <i style=\"background:" + colour(shade) + "\"></i>" + score(from))
                    .append(to > from ? " to " + score(to) : "");
        }
        return key.toString();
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
        return name.codePointCount(0, name.length()) > LONGEST_LABEL
                ? name.substring(0, name.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…"
                : name;
    }

    private static String px(double value) {
        return Text.number(value, 2);
    }
}
