package org.tfp.io.internal.html;

import static org.tfp.io.internal.html.Drawing.px;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.tfp.io.allocation.Allocation.Demand;
import org.tfp.io.internal.format.Text;

/** A bar for each place against its seats. Many places are dealt into panels of one scale, each of which fits a page. */
public final class DemandChart {
    public static final String FIRST_CHOICES = "#0072b2";
    public static final String LISTINGS = "#bcd9ee";
    public static final String SEATS = "#d55e00";

    private static final List<String> FIGURES = List.of("first", "listed", "seats", "seated");
    private static final int MOST_ROWS = 48;
    private static final int FEWEST_ROWS_TO_SPLIT = 25;
    private static final int NARROW = 470;
    private static final int WIDE = 960;
    private static final int LONGEST_NARROW_NAME = 16;
    private static final int LONGEST_NAME = 60;
    private static final int LETTER_WIDTH = 7;
    private static final int FIGURE_WIDTH = 48;
    private static final int ROW = 17;
    private static final int TOP = 20;

    private final List<Demand> places;
    private final AxisScale scale;
    private final boolean paired;
    private final int width;
    private final int left;
    private final int right;

    DemandChart(List<Demand> places) {
        this.places = places;
        int most = places.stream()
                .mapToInt(place -> Math.max(place.listings(), place.seats()))
                .reduce(1, Math::max);
        scale = new AxisScale(0, most, false);
        int longest = places.stream().mapToInt(place -> name(place).length()).reduce(0, Math::max);
        paired = longest <= LONGEST_NARROW_NAME && places.size() >= FEWEST_ROWS_TO_SPLIT;
        width = paired ? NARROW : WIDE;
        left = 14 + LETTER_WIDTH * Math.min(LONGEST_NAME, longest);
        right = width - FIGURES.size() * FIGURE_WIDTH - 12;
    }

    /** Whether the panels stand two abreast. */
    public boolean isPaired() {
        return paired;
    }

    public List<Plot.Picture> panels() {
        int abreast = paired ? 2 : 1;
        int panels = abreast * -Math.floorDiv(-places.size(), abreast * MOST_ROWS);
        int rows = -Math.floorDiv(-places.size(), panels);
        List<Plot.Picture> pictures = new ArrayList<>();
        for (int first = 0; first < places.size(); first += rows) {
            pictures.add(panel(places.subList(first, Math.min(places.size(), first + rows))));
        }
        return pictures;
    }

    private Plot.Picture panel(List<Demand> rows) {
        Drawing svg = new Drawing();
        int bottom = TOP + ROW * rows.size();
        for (BigDecimal tick : scale.ticks()) {
            // People come whole.
            if (tick.stripTrailingZeros().scale() <= 0) {
                double at = across(tick.doubleValue());
                svg.stroke("M" + px(at) + " " + TOP + "V" + bottom, "#e6e9ee", 1);
                svg.label(at, TOP - 6, "middle", Text.number(tick));
            }
        }
        drawFigures(svg, TOP - 6, FIGURES);
        for (int row = 0; row < rows.size(); row++) {
            drawRow(svg, rows.get(row), TOP + ROW * row);
        }
        return new Plot.Picture("Demand for places against their seats", width, bottom + 8, svg);
    }

    private void drawRow(Drawing svg, Demand place, int top) {
        svg.label(left - 6, top + 13, "end", name(place));
        svg.box(left, top + 3, across(place.listings()) - left, ROW - 6, LISTINGS);
        svg.box(left, top + 3, across(place.firstChoices()) - left, ROW - 6, FIRST_CHOICES);
        svg.box(across(place.seats()) - 1, top + 1, 2, ROW - 2, SEATS);
        drawFigures(
                svg,
                top + 13,
                List.of(
                        Integer.toString(place.firstChoices()),
                        Integer.toString(place.listings()),
                        Integer.toString(place.seats()),
                        place.teams() == 0 ? "-" : Integer.toString(place.seated())));
    }

    private void drawFigures(Drawing svg, int baseline, List<String> figures) {
        for (int column = 0; column < figures.size(); column++) {
            svg.label(width - 2 - FIGURE_WIDTH * (figures.size() - 1 - column), baseline, "end", figures.get(column));
        }
    }

    private double across(double people) {
        return left + scale.fraction(people) * (right - left);
    }

    private static String name(Demand place) {
        return Text.shortened(place.place(), LONGEST_NAME);
    }
}
