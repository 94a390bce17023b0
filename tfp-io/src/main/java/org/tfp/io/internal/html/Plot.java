package org.tfp.io.internal.html;

import static org.tfp.io.internal.html.Drawing.px;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tfp.io.internal.format.Text;

/**
 * A chart as inline SVG. All labels are plain text. Series that share a name share a colour and a legend entry; one
 * with an empty name is grey and has none. Points that are not finite are left out.
 */
public final class Plot {
    // Okabe and Ito's colours, which stay apart under colour blindness.
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");
    private static final int WIDTH = 640;
    private static final int LEFT = 76;
    private static final int RIGHT = WIDTH - 28;
    private static final int TOP = 20;
    private static final int BOTTOM = 300;
    private static final int LEGEND_LINE = 18;
    private static final int LETTER_WIDTH = 7;

    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private final List<Point> included = new ArrayList<>();
    private List<String> categories = List.of();
    private boolean logX;
    private boolean logY;

    /** A place on the chart; a scatter writes the label beside it. */
    public record Point(double x, double y, String label) {
        public Point(double x, double y) {
            this(x, y, "");
        }
    }

    /** The chart, laid out. */
    public record Picture(String description, int width, int height, Drawing drawing) {}

    private enum Kind {
        LINE,
        STEPS,
        SCATTER,
        BARS
    }

    private record Series(Kind kind, String name, List<Point> points) {}

    public Plot(String xLabel, String yLabel) {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** Values of 0 or less are drawn at the axis's low end. */
    public Plot logX() {
        logX = true;
        return this;
    }

    /** Values of 0 or less are drawn at the axis's low end. */
    public Plot logY() {
        logY = true;
        return this;
    }

    /** Stretches the axes to reach this place. */
    public Plot include(double x, double y) {
        included.add(new Point(x, y));
        return this;
    }

    public Plot line(String name, List<Point> points) {
        return add(Kind.LINE, name, points);
    }

    /** A line that holds each height until the next point's x. */
    public Plot steps(String name, List<Point> points) {
        return add(Kind.STEPS, name, points);
    }

    public Plot scatter(String name, List<Point> points) {
        return add(Kind.SCATTER, name, points);
    }

    /** One bar in each category, beside those of earlier calls, which have the same categories. */
    public Plot bars(String name, List<String> categoryNames, List<Double> heights) {
        categories = List.copyOf(categoryNames);
        include(0, 0);
        return add(
                Kind.BARS,
                name,
                IntStream.range(0, heights.size())
                        .mapToObj(i -> new Point(i, heights.get(i)))
                        .toList());
    }

    public Picture draw() {
        AxisScale x = scale(Point::x, logX);
        AxisScale y = scale(Point::y, logY);
        Drawing svg = new Drawing();
        drawAxes(svg, x, y);
        List<Series> bars =
                series.stream().filter(one -> one.kind() == Kind.BARS).toList();
        for (int i = 0; i < bars.size(); i++) {
            drawBars(svg, bars.get(i), i, bars.size(), y);
        }
        for (Series one : series) {
            if (one.kind() == Kind.SCATTER) {
                drawScatter(svg, one, x, y);
            } else if (one.kind() != Kind.BARS) {
                drawLine(svg, one, x, y);
            }
        }
        int height = drawLegend(svg);
        return new Picture(yLabel + " against " + xLabel, WIDTH, height, svg);
    }

    private Plot add(Kind kind, String name, List<Point> points) {
        series.add(new Series(
                kind,
                name,
                points.stream()
                        .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
                        .toList()));
        return this;
    }

    private AxisScale scale(ToDoubleFunction<Point> coordinate, boolean log) {
        DoubleSummaryStatistics range = DoubleStream.concat(
                        included.stream().mapToDouble(coordinate),
                        series.stream().flatMap(one -> one.points().stream()).mapToDouble(coordinate))
                .filter(value -> !log || value > 0)
                .summaryStatistics();
        return range.getCount() == 0 ? new AxisScale(1, 1, log) : new AxisScale(range.getMin(), range.getMax(), log);
    }

    private void drawAxes(Drawing svg, AxisScale x, AxisScale y) {
        for (BigDecimal tick : y.ticks()) {
            double at = down(y, tick.doubleValue());
            svg.stroke("M" + LEFT + " " + px(at) + "H" + RIGHT, "#e6e9ee", 1);
            svg.label(LEFT - 6, at + 4, "end", Text.number(tick));
        }
        for (int i = 0; i < categories.size(); i++) {
            svg.label(LEFT + (i + 0.5) * categoryWidth(), BOTTOM + 16, "middle", categories.get(i));
        }
        for (BigDecimal tick : categories.isEmpty() ? x.ticks() : List.<BigDecimal>of()) {
            double at = across(x, tick.doubleValue());
            svg.stroke("M" + px(at) + " " + TOP + "V" + BOTTOM, "#e6e9ee", 1);
            svg.label(at, BOTTOM + 16, "middle", Text.number(tick));
        }
        svg.stroke("M" + LEFT + " " + TOP + "V" + BOTTOM + "H" + RIGHT, "#556070", 1);
        svg.label((LEFT + RIGHT) / 2.0, BOTTOM + 36, "middle", xLabel);
        svg.uprightLabel(-(TOP + BOTTOM) / 2.0, 14, "middle", yLabel);
    }

    private void drawLine(Drawing svg, Series one, AxisScale x, AxisScale y) {
        StringBuilder route = new StringBuilder();
        for (Point point : one.points()) {
            boolean step = one.kind() == Kind.STEPS && !route.isEmpty();
            route.append(route.isEmpty() ? "M" : step ? "H" : "L")
                    .append(px(across(x, point.x())))
                    .append(step ? "V" : " ")
                    .append(px(down(y, point.y())));
        }
        svg.stroke(route.toString(), colour(one.name()), one.name().isEmpty() ? 1 : 2);
    }

    private void drawScatter(Drawing svg, Series one, AxisScale x, AxisScale y) {
        for (Point point : one.points()) {
            double left = across(x, point.x());
            double top = down(y, point.y());
            svg.dot(left, top, colour(one.name()));
            if (!point.label().isEmpty()) {
                svg.label(left + 6, top - 7, "start", point.label());
            }
        }
    }

    private void drawBars(Drawing svg, Series one, int place, int places, AxisScale y) {
        double width = 0.8 * categoryWidth() / places;
        for (Point bar : one.points()) {
            double left = LEFT + (bar.x() + 0.1) * categoryWidth() + place * width;
            double top = Math.min(down(y, bar.y()), down(y, 0));
            svg.box(left, top, width, Math.abs(down(y, bar.y()) - down(y, 0)), colour(one.name()));
        }
    }

    /** Returns the height of the whole chart. */
    private int drawLegend(Drawing svg) {
        int left = LEFT;
        int top = BOTTOM + 46;
        for (String name : names()) {
            int width = 30 + LETTER_WIDTH * name.length();
            if (left > LEFT && left + width > WIDTH) {
                left = LEFT;
                top += LEGEND_LINE;
            }
            svg.box(left, top, 10, 10, colour(name));
            svg.label(left + 14, top + 9, "start", name);
            left += width;
        }
        return names().isEmpty() ? top : top + LEGEND_LINE;
    }

    private List<String> names() {
        return series.stream()
                .map(Series::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private String colour(String name) {
        return name.isEmpty() ? "#8a94a3" : COLOURS.get(names().indexOf(name) % COLOURS.size());
    }

    private double categoryWidth() {
        return (double) (RIGHT - LEFT) / categories.size();
    }

    private static double across(AxisScale scale, double value) {
        return LEFT + scale.fraction(value) * (RIGHT - LEFT);
    }

    private static double down(AxisScale scale, double value) {
        return BOTTOM - scale.fraction(value) * (BOTTOM - TOP);
    }
}
