package dev.scanhead.hal.host.keyboard;

/** Keys and modifiers as the USB HID usage tables number them. A stroke is a modifier mask above a key's usage. */
final class Hid {
    static final int NONE = 0;

    static final int CTRL = 0x01 << 8;
    static final int SHIFT = 0x02 << 8;
    static final int ALT = 0x04 << 8;
    static final int ALT_GR = 0x40 << 8;

    static final int ENTER = 0x28;
    static final int TAB = 0x2B;
    static final int SPACE = 0x2C;
    static final int RIGHT_BRACKET = 0x30;
    static final int CAPS_LOCK = 0x39;
    static final int KEYPAD_2 = 0x5A;
    static final int KEYPAD_9 = 0x61;
    static final int KEYPAD_0 = 0x62;

    private Hid() {}
}
