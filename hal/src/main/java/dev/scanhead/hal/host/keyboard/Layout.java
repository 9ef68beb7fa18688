package dev.scanhead.hal.host.keyboard;

/**
 * What the host makes of each key. A layout lists its keys row by row, as on an ISO keyboard: plain, with Shift, and
 * with AltGr. A space is a key that is not used, and a combining accent is a dead key. Only characters that are printed
 * on the keys are listed, because systems differ in the rest.
 */
public enum Layout {
    US(
            "`1234567890-=" + "qwertyuiop[]" + "asdfghjkl;'\\" + " zxcvbnm,./",
            "~!@#$%^&*()_+" + "QWERTYUIOP{}" + "ASDFGHJKL:\"|" + " ZXCVBNM<>?",
            ""),
    UK(
            "`1234567890-=" + "qwertyuiop[]" + "asdfghjkl;'#" + "\\zxcvbnm,./",
            "¬!\"£$%^&*()_+" + "QWERTYUIOP{}" + "ASDFGHJKL:@~" + "|ZXCVBNM<>?",
            "    €"),
    DE(
            "\u03021234567890ß\u0301" + "qwertzuiopü+" + "asdfghjklöä#" + "<yxcvbnm,.-",
            "°!\"§$%&/()=?\u0300" + "QWERTZUIOPÜ*" + "ASDFGHJKLÖÄ'" + ">YXCVBNM;:_",
            "  ²³   {[]}\\ " + "@ €        ~" + "            " + "|      µ"),
    FR(Azerty.PLAIN, Azerty.SHIFT, "  ~#{[|`\\^@]}" + Azerty.ALT_GR_TOP_ROW),
    /** Windows makes dead keys of the tilde and the grave accent. */
    FR_WINDOWS(Azerty.PLAIN, Azerty.SHIFT, "  \u0303#{[|\u0300\\^@]}" + Azerty.ALT_GR_TOP_ROW);

    final String plain;
    final String shift;
    final String altGr;

    Layout(String plain, String shift, String altGr) {
        this.plain = plain;
        this.shift = shift;
        this.altGr = altGr;
    }

    private static final class Azerty {
        static final String PLAIN = "²&é\"'(-è_çà)=" + "azertyuiop\u0302$" + "qsdfghjklmù*" + "<wxcvbn,;:!";
        static final String SHIFT = " 1234567890°+" + "AZERTYUIOP\u0308£" + "QSDFGHJKLM%µ" + ">WXCVBN?./§";
        static final String ALT_GR_TOP_ROW = "  €        ¤";
    }
}
