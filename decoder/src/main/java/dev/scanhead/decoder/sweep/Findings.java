package dev.scanhead.decoder.sweep;

/** Where a reader describes one try at a symbol. Widths are in modules. */
public interface Findings {
    /** A character or guard pattern between two edges, with its decodability. */
    void glyph(int from, int to, String name, double decodability);

    /** How much wider than nominal each bar is. */
    void inkSpread(double modules);

    /** The blank in front of the earliest bar, and what a printer must leave there. */
    void quietZoneBefore(double measured, double printed);

    /** The blank behind the latest bar, if the try got that far. */
    void quietZoneAfter(double measured, double printed);
}
