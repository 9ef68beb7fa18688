package dev.scanhead.decoder.view;

import dev.scanhead.decoder.ean.AddOnReader;

/** The add-on of one label. A marginal one shows only when a second sweep agrees with it. */
final class AddOn {
    private static final int[] POWERS_OF_TEN = {1, 10, 100, 1000, 10_000};

    private int length;
    private int value;
    private boolean confirmed;
    private boolean shown;
    private long firstSweep;

    void forget() {
        length = 0;
        confirmed = false;
    }

    void hide() {
        shown = false;
    }

    /** Takes the add-on that this sweep read. */
    void take(AddOnReader read, long sweep) {
        if (read.length() == length && read.value() == value) {
            confirmed |= sweep != firstSweep || read.isClean();
        } else if (read.length() < length || (confirmed && !read.isClean())) {
            // A sweep that leaves five digits after the second reads as two.
            return;
        } else {
            length = read.length();
            value = read.value();
            confirmed = read.isClean();
            firstSweep = sweep;
        }
        shown = confirmed;
    }

    /** The number of digits that the present sweep showed. */
    int length() {
        return shown ? length : 0;
    }

    int digit(int index) {
        return '0' + value / POWERS_OF_TEN[length - 1 - index] % 10;
    }
}
