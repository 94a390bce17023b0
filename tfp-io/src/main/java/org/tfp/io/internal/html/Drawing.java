package org.tfp.io.internal.html;

import java.util.ArrayList;
import java.util.List;
import org.tfp.io.internal.format.Text;

/** The shapes of an SVG picture. Strokes are drawn first, then boxes, dots and labels. */
public record Drawing(List<Stroke> strokes, List<Box> boxes, List<Dot> dots, List<Label> labels) {
    /** A line along an SVG path. */
    public record Stroke(String route, String colour, double width) {}

    public record Box(double left, double top, double width, double height, String colour) {}

    public record Dot(double x, double y, String colour) {}

    /** An upright label's place is given in axes turned a quarter to the left. */
    public record Label(double x, double y, String anchor, String words, boolean upright) {}

    Drawing() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    /** A length as SVG takes it. */
    public static String px(double value) {
        return Text.number(value, 2);
    }

    void stroke(String route, String colour, double width) {
        strokes.add(new Stroke(route, colour, width));
    }

    void box(double left, double top, double width, double height, String colour) {
        boxes.add(new Box(left, top, width, height, colour));
    }

    void dot(double x, double y, String colour) {
        dots.add(new Dot(x, y, colour));
    }

    void label(double x, double y, String anchor, String words) {
        labels.add(new Label(x, y, anchor, words, false));
    }

    void uprightLabel(double x, double y, String anchor, String words) {
        labels.add(new Label(x, y, anchor, words, true));
    }
}
