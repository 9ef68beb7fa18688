package dev.scanhead.firmware.print;

import dev.scanhead.decoder.symbol.Barcode.Part;
import dev.scanhead.decoder.symbol.Barcode.Role;
import dev.scanhead.decoder.symbol.Symbology;
import dev.scanhead.firmware.label.Label;
import dev.scanhead.firmware.print.Drawing.Box;
import dev.scanhead.firmware.print.Drawing.Text;
import java.util.ArrayList;
import java.util.List;

/** Places one label's bars and text, from left to right. Its constants are in modules. */
final class Layout {
    private static final int MARGIN = 3;
    private static final int GUARD_EXTENSION = 5;
    private static final int TEXT_GAP = 1;
    private static final int BEARER = 3;

    /** From a guard to the middle of a digit that is printed outside it. */
    private static final int OUTSIDE_DIGIT = 4;

    private final Label label;
    private final Scale scale;
    private final boolean withText;
    private final double module;
    private final double bearer;
    private final double top;
    private final double bottom;
    private final List<Box> boxes = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();
    private double x;
    private boolean bar;

    Layout(Label label, Scale scale, double barHeight, boolean withText) {
        this.label = label;
        this.scale = scale;
        this.withText = withText;
        module = scale.module();
        bearer = label.barcode().symbology() == Symbology.ITF ? BEARER * module : 0;
        top = MARGIN * module + bearer;
        bottom = top + barHeight;
    }

    static boolean isRetail(Label label) {
        return label.barcode().symbology().code() == Symbology.EAN_13.code();
    }

    Drawing draw() {
        label.barcode().parts().forEach(this::place);
        if (bearer > 0) {
            // A sweep that leaves ITF through the top or bottom meets these, and so finds no quiet zone there.
            boxes.add(new Box(0, top - bearer, x, bearer));
            boxes.add(new Box(0, bottom, x, bearer));
        }
        if (withText && !isRetail(label)) {
            placeCaption();
        }
        double below = withText ? TEXT_GAP + DotFont.ROWS : isRetail(label) ? GUARD_EXTENSION : 0;
        return new Drawing(scale, x, bottom + bearer + (below + MARGIN) * module, boxes, texts, label.caption());
    }

    private void place(Part part) {
        double left = x;
        double barTop = part.role() == Role.ADD_ON ? addOnTop() : top;
        double barBottom = part.role() == Role.PLAIN ? bottom : bottom + GUARD_EXTENSION * module;
        for (int modules : part.widths()) {
            double width = scale.width(modules, bar, part.correction());
            if (bar) {
                boxes.add(new Box(x, barTop, width, barBottom - barTop));
            }
            x += width;
            bar = !bar;
        }
        if (withText && !part.digit().isEmpty()) {
            double textTop = part.role() == Role.ADD_ON ? top : bottom + TEXT_GAP * module;
            texts.add(new Text(part.digit(), digitCentre(part, left), textTop, module));
        }
    }

    /** The digits stand above an add-on, in what would be the top of its bars. */
    private double addOnTop() {
        return Math.min(bottom, top + (DotFont.CAPITAL_ROWS + TEXT_GAP) * module);
    }

    private double digitCentre(Part part, double left) {
        if (part.role() != Role.BLANK) {
            return (left + x) / 2;
        }
        return left == 0 ? x - OUTSIDE_DIGIT * module : left + OUTSIDE_DIGIT * module;
    }

    /** Text shrinks to fit. Where even cells of one dot are too wide, the right quiet zone grows instead. */
    private void placeCaption() {
        int cells = DotFont.ADVANCE * (scale.raster() ? DotFont.spell(label.caption()) : label.caption()).length();
        double cell = scale.atMost(Math.min(module, x / cells));
        x = Math.max(x, cell * cells);
        texts.add(new Text(label.caption(), x / 2, bottom + bearer + 2 * TEXT_GAP * module, cell));
    }
}
