package dev.scanhead.decoder.view;

import dev.scanhead.decoder.ean.AddOnReader;
import dev.scanhead.decoder.sweep.Data;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.SymbolListener;
import dev.scanhead.decoder.symbol.Symbology;
import org.jspecify.annotations.Nullable;

/**
 * The labels in view. It counts the sweeps that agree on each, and tells the listener of those that are certain. A
 * reading is made in a spare slot, so a new label is remembered without being copied.
 */
public final class View {
    public static final int SLOTS = 16;

    private final Sighting[] sightings = new Sighting[SLOTS];
    private final int[] fingerprints = new int[SLOTS];

    /** For each fingerprint, a bit for each slot whose label has it. */
    private final int[] slotsWith = new int[Data.FINGERPRINTS];

    /** Whether each label has shown again since its slot was last considered for reuse. */
    private final boolean[] shownAgain = new boolean[SLOTS];

    private final AddOnReader addOnReader = new AddOnReader();
    private final Suspicion suspicion = new Suspicion(this);
    private final SymbolListener listener;
    private Options options;
    private int spare;
    private long arrivals;
    private long sweep;
    private long latestRead = -1;

    public View(Options options, SymbolListener listener) {
        this.options = options;
        this.listener = listener;
        for (int slot = 0; slot < SLOTS; slot++) {
            sightings[slot] = new Sighting();
        }
    }

    public void configure(Options options) {
        this.options = options;
    }

    /** The number of the present sweep. */
    public long sweep() {
        return sweep;
    }

    /** Whether the present sweep has shown a label that is known. */
    public boolean hasShownLabel() {
        return latestRead == sweep;
    }

    /** How many labels have become certain so far. */
    public long arrivals() {
        return arrivals;
    }

    /** Where the next reading is to be made. */
    public Reading draft() {
        return sightings[spare].reading();
    }

    /** Takes the strict reading in {@link #draft()}. True if its bars need no further look. */
    public boolean takeStrict(Sweep edges) {
        boolean clean = draft().sweepsNeeded() == 1;
        return take(edges, false, 1) || clean;
    }

    /** Takes the reading in {@link #draft()}, which so many sweeps made. False if the options ask for more. */
    public boolean takeRecovered(Sweep edges, int pooledSweeps) {
        return take(edges, true, pooledSweeps);
    }

    private boolean take(Sweep edges, boolean recovered, int pooledSweeps) {
        Reading reading = draft();
        long time = edges.time(reading.last());
        if (reading.data().symbology() == Symbology.EAN_8 && suspicion.isMiddleOfUpcA(reading, edges)) {
            return false;
        }
        int needed = sweepsNeeded(reading, edges, recovered);
        Sighting sighting = recogniseOrAdopt(reading, time);
        sighting.place(sweep, edges, reading, recovered);
        if (sighting.agree(pooledSweeps, needed)) {
            arrivals++;
        }
        if (options.addOns()) {
            lookForAddOn(edges, reading, sighting);
        }
        if (!sighting.isConfirmed()) {
            return false;
        }
        latestRead = sweep;
        if (Admission.admits(options, reading)) {
            listener.onRead(sighting);
        }
        return true;
    }

    private int sweepsNeeded(Reading reading, Sweep edges, boolean recovered) {
        if (options.wand()) {
            return reading.sweepsNeeded();
        }
        int ifSuspect = suspicion.sweepsNeeded(reading, edges, recovered);
        return Math.max(reading.sweepsNeeded(), Math.max(options.redundancy(), ifSuspect));
    }

    /** The present sweep has shown part of an EAN-13 that has not been read. */
    public void noteUnreadEan13() {
        suspicion.castShadow();
    }

    /** There have been no bars for a while. */
    public void noteEmpty() {
        suspicion.liftShadow();
    }

    private Sighting recogniseOrAdopt(Reading reading, long time) {
        int fingerprint = reading.data().fingerprint();
        for (int slots = slotsWith[fingerprint]; slots != 0; slots &= slots - 1) {
            int slot = Integer.numberOfTrailingZeros(slots);
            Sighting known = sightings[slot];
            if (known.isInView(sweep, time) && known.reading().data().isSameAs(reading.data())) {
                shownAgain[slot] = true;
                return known;
            }
        }
        Sighting newcomer = sightings[spare];
        newcomer.arrive();
        fingerprints[spare] = fingerprint;
        slotsWith[fingerprint] |= 1 << spare;
        spare = staleSlotAfter(spare);
        sightings[spare].leave();
        slotsWith[fingerprints[spare]] &= ~(1 << spare);
        return newcomer;
    }

    /** Slots are reused in turn, but a label that has shown again is passed over once. */
    private int staleSlotAfter(int newest) {
        int slot = (newest + 1) % SLOTS;
        while (shownAgain[slot] || slot == newest) {
            shownAgain[slot] = false;
            slot = (slot + 1) % SLOTS;
        }
        return slot;
    }

    private void lookForAddOn(Sweep edges, Reading reading, Sighting sighting) {
        Symbology kind = reading.data().symbology();
        boolean takesAddOn = kind == Symbology.EAN_13 || kind == Symbology.UPC_A || kind == Symbology.UPC_E;
        int end = reading.reversed() ? reading.first() : reading.last();
        if (takesAddOn && addOnReader.read(edges, end, reading.reversed() ? -1 : 1)) {
            sighting.addOn().take(addOnReader, sweep);
        }
    }

    /** The reading of the label in this slot, if there is one that is certain and still in view. */
    public @Nullable Reading known(int slot, long time) {
        Sighting sighting = sightings[slot];
        return sighting.isInView(sweep, time) && sighting.isConfirmed() ? sighting.reading() : null;
    }

    /** Part of the label in this slot has shown, where {@link #draft()} says. A sure glimpse can find its add-on. */
    public void glimpse(int slot, Sweep edges, boolean sure) {
        Sighting sighting = sightings[slot];
        sighting.place(sweep, edges, draft(), true);
        shownAgain[slot] = true;
        latestRead = sweep;
        if (sure && options.addOns()) {
            lookForAddOn(edges, draft(), sighting);
        }
        if (!Admission.admits(options, sighting.reading())) {
            return;
        }
        if (sighting.addOnLength() > 0) {
            listener.onRead(sighting);
        } else {
            listener.onGlimpse(sighting);
        }
    }

    /** Ends the present sweep. A wand's next stroke owes nothing to this one. */
    public void endSweep(long time) {
        if (options.wand()) {
            for (Sighting sighting : sightings) {
                sighting.leave();
            }
        }
        listener.onSweepEnd(sweep++, time);
    }
}
