package dev.scanhead.decoder.track;

/** What else could have made the sweeps that speak for a message. The wording may name a symbol character as %s. */
enum Rival {
    FLAW("a flaw in the print could have spelled symbol character %s"),
    NEAR("another message, which differs at symbol character %s, fits nearly as well"),
    PREVIOUS("it could be the label that was just read there, with a flaw at symbol character %s"),
    PART("it could be part of a longer symbol, or other print"),
    LONGER("other sweeps show its characters as part of a longer symbol");

    static final Rival[] ALL = values();

    @SuppressWarnings("EnumOrdinal") // It is never stored.
    final int index = ordinal();

    final String wording;

    Rival(String wording) {
        this.wording = wording;
    }
}
