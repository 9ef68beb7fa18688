package dev.scanhead.hal.capture;

import java.io.IOException;

/** A capture ends in the middle of something. What came before the cut is good. */
final class CutOffException extends IOException {
    private static final long serialVersionUID = 1;

    CutOffException(String message) {
        super(message);
    }
}
