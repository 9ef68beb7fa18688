package dev.scanhead.hal.host.keyboard;

import java.nio.CharBuffer;

/**
 * Turns text into the states that a keyboard goes through, two bytes each: the modifiers and the key that are down.
 * The only control characters that it types are tab, the line ends and GS.
 */
final class Typist {
    static final int STATE_BYTES = 2;

    private static final char GS = 0x1D;
    private static final String GS_TEXT = "<GS>";

    /** GS as text is the longest: four strokes, each down and up. */
    private static final int MAX_BYTES_PER_CHARACTER = GS_TEXT.length() * 2 * STATE_BYTES;

    private final KeyMap map;
    private final byte[] states;
    private int length;

    Typist(Layout layout, int maxCharacters) {
        map = new KeyMap(layout);
        states = new byte[maxCharacters * MAX_BYTES_PER_CHARACTER];
    }

    /** Replaces the states with those that type the text, or returns false if some character cannot be typed. */
    boolean type(CharBuffer text, GsKeys gsKeys) {
        length = 0;
        char previous = 0;
        while (text.hasRemaining()) {
            char character = text.get();
            boolean endsCrLf = character == '\n' && previous == '\r';
            if (character == GS) {
                typeGs(gsKeys);
            } else if (!endsCrLf && !type(character)) {
                return false;
            }
            previous = character;
        }
        return true;
    }

    byte[] states() {
        return states;
    }

    int length() {
        return length;
    }

    private boolean type(char character) {
        int stroke = map.stroke(character);
        if (stroke == Hid.NONE) {
            return false;
        }
        int deadKey = map.deadKey(character);
        if (deadKey != Hid.NONE) {
            tap(deadKey, Hid.NONE);
        }
        tap(stroke, Hid.NONE);
        return true;
    }

    private void typeGs(GsKeys gsKeys) {
        if (gsKeys == GsKeys.CTRL) {
            tap(Hid.CTRL | Hid.RIGHT_BRACKET, Hid.NONE);
        } else if (gsKeys == GsKeys.ALT_CODE) {
            tap(Hid.KEYPAD_0, Hid.ALT);
            tap(Hid.KEYPAD_2, Hid.ALT);
            tap(Hid.KEYPAD_9, Hid.ALT);
            add(Hid.NONE);
        } else {
            for (int i = 0; i < GS_TEXT.length(); i++) {
                type(GS_TEXT.charAt(i));
            }
        }
    }

    private void tap(int stroke, int held) {
        add(stroke | held);
        add(held);
    }

    private void add(int state) {
        states[length++] = (byte) (state >> 8);
        states[length++] = (byte) state;
    }
}
