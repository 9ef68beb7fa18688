package dev.scanhead.firmware.print;

import java.util.List;

/** A label laid out as black boxes and text on white. Lengths are in the scale's units, from the top left. */
public final class Drawing {
    record Box(double left, double top, double width, double height) {}

    /**
     * A line of text, measured in the cells of {@link DotFont}.
     *
     * @param top that of its capitals
     * @param cell the side of one cell
     */
    record Text(String string, double centre, double top, double cell) {}

    final Scale scale;
    final double width;
    final double height;
    final List<Box> boxes;
    final List<Text> texts;
    final String title;

    Drawing(Scale scale, double width, double height, List<Box> boxes, List<Text> texts, String title) {
        this.scale = scale;
        this.width = width;
        this.height = height;
        this.boxes = List.copyOf(boxes);
        this.texts = List.copyOf(texts);
        this.title = title;
    }

    /** Its size and its X, as they came out after any rounding to dots. */
    public String describe() {
        String size = "%s x %s mm, X %s mm"
                .formatted(
                        Svg.number(Math.rint(10 * scale.millimetres(width)) / 10),
                        Svg.number(Math.rint(10 * scale.millimetres(height)) / 10),
                        Svg.number(Math.rint(1000 * scale.millimetres(scale.module())) / 1000));
        return scale.raster()
                ? size + " (%s dots, reduction %s)".formatted(Svg.number(scale.module()), Svg.number(scale.reduction()))
                : size;
    }
}
