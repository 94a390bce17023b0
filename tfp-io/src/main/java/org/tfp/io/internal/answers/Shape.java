package org.tfp.io.internal.answers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.io.reading.Setting;

/** The ways a table can be laid out, in the order that they are tried. A new shape is a {@link Layout} and a line here. */
public enum Shape {
    MATRIX(GridFinder::find, GridFinder::guess),
    PAIRS(PairsFinder::find, Shape::never),
    CHOICES(ListFinder::find, Shape::never),
    WISHES(ListFinder::findIfNamed, Shape::never),
    GROUPS(GroupsLayout::findIfNamed, Shape::never),
    NONE(ClassListLayout::findIfNamed, ClassListLayout::guess);

    /** Recognises one shape. */
    interface Finder {
        Optional<Layout> find(Form form, Reading reading);
    }

    @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
    private final Finder finder;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Finder lastResort;

    /** The last resort is tried only when no shape was found on any sheet. */
    Shape(Finder finder, Finder lastResort) {
        this.finder = finder;
        this.lastResort = lastResort;
    }

    public static List<String> ids() {
        return Arrays.stream(values())
                .map(shape -> shape.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The layout of the first shape that fits, among those that the options allow. */
    static Optional<Layout> find(Form form, Reading reading, boolean lastResort) {
        Optional<Layout> layout = Optional.empty();
        for (Shape shape : values()) {
            if (layout.isEmpty()
                    && (reading.options().shape() == null || reading.options().isShape(shape.name()))) {
                layout = (lastResort ? shape.lastResort : shape.finder).find(form, reading);
            }
        }
        return layout;
    }

    /** As {@link #find}, among the shapes that have a row for each person or group. */
    static Optional<Layout> findBesideChoices(Form form, Reading reading) {
        if (reading.options().isShape("pairs")) {
            throw form.table()
                    .error("choices of places need a row for each person, not for each pair")
                    .blaming(Setting.SHAPE.to("pairs"));
        }
        return reading.options().shape() != null
                ? find(form, reading, false)
                : MATRIX.finder.find(form, reading).or(() -> CHOICES.finder.find(form, reading));
    }

    @SuppressWarnings("UnusedVariable") // The parameters are those of every finder.
    private static Optional<Layout> never(Form form, Reading reading) {
        return Optional.empty();
    }
}
