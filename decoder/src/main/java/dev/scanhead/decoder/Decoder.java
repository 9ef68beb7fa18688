package dev.scanhead.decoder;

import dev.scanhead.decoder.picture.FrameReader;
import dev.scanhead.decoder.probe.Probe;
import dev.scanhead.decoder.sweep.Bounce;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Symbol;
import dev.scanhead.decoder.symbol.SymbolListener;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns edges, rows of pixels or whole frames into symbols, without allocating. Times are nanoseconds from any origin. The first call
 * gives the time at which the input begins, and an edge that is earlier than the one before counts as lost edges. One
 * thread feeds a decoder. The listener is called on that thread, and must not throw.
 */
public final class Decoder {
    /** A pause is judged against this many elements before it, which in any symbol are 7X to 16X. */
    private static final int YARDSTICK = 7;

    /** A wand's stroke is over after this many yardsticks, well beyond the 52X between an ISBT 128 pair. */
    private static final int STROKE_PAUSE = 10;

    private static final long PIXEL_NANOS = 1000;

    private enum InputState {
        UNSTARTED,
        LOST,
        SWEEPING,
        STROKING
    }

    private final Sweep sweep = new Sweep();
    private final Passes passes;
    private final SymbolListener listener;
    private final @Nullable Probe probe;
    private InputState state = InputState.UNSTARTED;
    private Bounce bounce;
    private long droppedPulses;

    /** Made for the first row, since most decoders are given none. */
    private @Nullable RowPass rows;

    /** Made for the first frame or picture. */
    private @Nullable FrameReader frames;

    /** Up to this width, the present element needs only to be added. It is 0 while each edge needs a closer look. */
    private long widestUsual;

    /** When the present sweep or stroke began. */
    private long began;

    /** {@link #advance} has looked for blanks in front of this element. */
    private int searched;

    /**
     * A decoder that tells the listener what it reads.
     *
     * @param options what to read
     * @param listener hears of each symbol
     */
    public Decoder(Options options, SymbolListener listener) {
        this.listener = listener;
        probe = null;
        passes = new Passes(sweep, options, listener, null);
        bounce = new Bounce(options);
    }

    /**
     * A decoder that also tells a probe of every attempt, and allocates to do so.
     *
     * @param options what to read
     * @param listener hears of each symbol
     * @param probe hears why each symbol or near miss reads or does not
     */
    public Decoder(Options options, SymbolListener listener, Probe probe) {
        this.listener = listener;
        this.probe = probe;
        passes = new Passes(sweep, options, listener, probe);
        bounce = new Bounce(options);
    }

    /**
     * Changes what is read from here on. The listener may call this. It allocates, and drops pooled evidence.
     *
     * @param options what to read
     */
    public void configure(Options options) {
        passes.configure(options);
        widestUsual = 0;
        bounce = new Bounce(options);
        if (frames != null) {
            frames.configure(options);
        }
        if (isRunning()) {
            state = options.wand() ? InputState.STROKING : InputState.SWEEPING;
        }
    }

    /**
     * The signal went to bar or to space. Before the first edge it is a space. Reads are reported by a later call.
     *
     * @param time when
     * @param bar true for dark
     */
    public void edge(long time, boolean bar) {
        long width = waited(time);
        if (width > 0 && width <= widestUsual && bar != sweep.isDark() && !sweep.isFull()) {
            sweep.add(time);
            widestUsual = bounce.widestBeside(width);
        } else {
            unusualEdge(time, bar);
        }
    }

    private void unusualEdge(long time, boolean bar) {
        if (state == InputState.UNSTARTED) {
            start(time, false);
        } else if (state == InputState.LOST || waited(time) < 0) {
            lost(time);
            resume(time, bar);
        }
        if (bar != sweep.isDark()) {
            dropBounce(time);
            endIfOverdue(time);
            addUnusual(time);
            boolean isUsual = state == InputState.SWEEPING && sweep.count() > 0;
            widestUsual = isUsual ? bounce.widestBeside(sweep.width(sweep.count() - 1)) : 0;
        }
    }

    /** The present element has lasted until this time, which may show that the pulses before it were no elements. */
    private void dropBounce(long time) {
        int pulses = sweep.dropBounce(bounce, waited(time), passes.done());
        if (pulses > 0) {
            droppedPulses += pulses;
            widestUsual = 0;
            searched = Math.min(searched, sweep.count());
        }
    }

    private void addUnusual(long time) {
        if (sweep.isFull()) {
            passes.finish(Sweep.LONGEST_SYMBOL);
            sweep.drop(Sweep.LONGEST_SYMBOL);
            searched = 0;
        }
        if (waited(time) == 0 && sweep.count() > passes.done()) {
            // An element of no width: its neighbours are one.
            sweep.reopen();
        } else {
            sweep.add(time);
        }
    }

    /**
     * Ends the sweep or stroke, reports what it held, and begins the next. Call it at the end of the input too.
     *
     * @param time when
     */
    public void endSweep(long time) {
        if (isRunning()) {
            dropBounce(time);
            boolean dark = sweep.isDark();
            // The time after a wand's last edge counts as quiet zone.
            finish(state == InputState.STROKING ? Sweep.WIDEST : waited(time));
            start(time, dark);
        } else if (state == InputState.UNSTARTED) {
            start(time, false);
        }
        passes.endSweep(time);
    }

    /**
     * Edges went missing from here to the next edge. No symbol is read across the gap.
     *
     * @param time when the signal was last known
     */
    public void lost(long time) {
        if (isRunning()) {
            dropBounce(time);
            finish(waited(time));
        }
        state = InputState.LOST;
        widestUsual = 0;
    }

    /**
     * There has been no edge up to this time. Reports each symbol whose quiet zone has passed, and ends a stroke.
     *
     * @param time the present
     */
    public void advance(long time) {
        if (state == InputState.UNSTARTED) {
            start(time, false);
        } else if (isRunning() && waited(time) > 0) {
            dropBounce(time);
            endIfOverdue(time);
            sweep.add(time);
            readUpToLatestBlank();
            sweep.reopen();
        }
        passes.advance(time);
    }

    /**
     * Takes a whole sweep, and reports what it held. It follows the sweep before it without a gap.
     *
     * @param widths the width of each element, a light one first; any unit reads, but timeouts take it for nanoseconds
     * @param from the first index
     * @param to one past the last index
     */
    public void sweep(int[] widths, int from, int to) {
        long time = present();
        if (state != InputState.SWEEPING || sweep.count() > 0) {
            lost(time);
            start(time, false);
        }
        if (state == InputState.SWEEPING && sweep.fill(widths, from, to, bounce)) {
            time = sweep.latest();
            passes.finish(sweep.count());
            start(time, false);
            passes.endSweep(time);
            return;
        }
        for (int i = from; i < to; i++) {
            edge(time, (i - from) % 2 == 1);
            time += Math.max(0, widths[i]);
        }
        endSweep(time);
        start(time, false);
    }

    /**
     * Takes a row of pixels as a whole sweep, and reports what it held. It follows the sweep before it without a gap,
     * and each pixel lasts 1000 nanoseconds. It allocates only for a row that is longer than any before.
     *
     * @param pixels grey levels from 0 to at most 65535, where lighter is higher
     * @param from the first index
     * @param to one past the last index
     */
    public void row(int[] pixels, int from, int to) {
        long start = present();
        row(pixels, from, to, start, start + PIXEL_NANOS * (to - from));
    }

    /**
     * Takes a row of pixels that was seen between two times, as from a live sensor.
     *
     * @param pixels grey levels from 0 to at most 65535, where lighter is higher
     * @param from the first index
     * @param to one past the last index
     * @param start when the first pixel begins
     * @param end when the last pixel ends; at least 16 nanoseconds a pixel later, for edges to be placed well
     */
    public void row(int[] pixels, int from, int to, long start, long end) {
        Objects.checkFromToIndex(from, to, pixels.length);
        if (isRunning() && sweep.count() > 0) {
            finish(waited(start));
        }
        rowPass().read(pixels, from, to, start, end);
        start(end, false);
        passes.endSweep(end);
    }

    RowPass rowPass() {
        if (rows == null) {
            rows = new RowPass(sweep, passes);
        }
        return rows;
    }

    /**
     * Takes the next frame of a camera as one sweep, and reports the symbols in it, at any angle. Labels are followed
     * from frame to frame. It allocates only for a frame that is larger, or has more in it, than any before.
     *
     * @param grey a byte for each pixel, from 0 for black, with the top row first; it is not kept
     * @param width the pixels in a row
     * @param height the number of rows
     * @param stride the bytes from the start of one row to the start of the next
     * @param time when the frame was taken
     * @throws IllegalArgumentException if the array does not hold a picture of this size
     */
    public void frame(byte[] grey, int width, int height, int stride, long time) {
        frames().readFrame(grey, width, height, stride, time, sweeps());
        start(time, false);
        passes.endSweep(time);
    }

    /**
     * Takes a still picture as one sweep, and reports its symbols from top to bottom. It is searched more closely than a
     * frame, and by itself: no label is remembered from before it, or after it.
     *
     * @param grey a byte for each pixel, from 0 for black, with the top row first; it is not kept
     * @param width the pixels in a row
     * @param height the number of rows
     * @param stride the bytes from the start of one row to the start of the next
     * @param time the time that its symbols are given
     * @throws IllegalArgumentException if the array does not hold a picture of this size
     */
    public void picture(byte[] grey, int width, int height, int stride, long time) {
        frames().readStill(grey, width, height, stride, time, sweeps());
        start(time, false);
        passes.endSweep(time);
    }

    private FrameReader frames() {
        if (frames == null) {
            frames = new FrameReader(
                    passes.options(), listener, (options, own) -> new PatchDecoder(options, own, probe));
        }
        return frames;
    }

    /**
     * The input has ended. Reports each doubtful label that was waiting to leave view, and forgets every label. Call
     * it after the last {@link #endSweep}, sweep or row.
     */
    public void finish() {
        if (rows != null) {
            rows.catchUp();
        }
        passes.endInput();
        if (frames != null) {
            frames.finish();
        }
        forgetRows();
    }

    /** Forgets the present sweep and every label, without reporting them, and counts sweeps from 0. The options stay. */
    public void reset() {
        state = InputState.UNSTARTED;
        widestUsual = 0;
        sweep.begin(0, false);
        droppedPulses = 0;
        passes.reset();
        if (frames != null) {
            frames.reset();
        }
        forgetRows();
    }

    private void forgetRows() {
        if (rows != null) {
            rows.forgetLabels();
        }
    }

    /**
     * {@return the symbols in one sweep, in its order, as copies that can be kept} No other sweep confirms them, so one
     * clean view is enough, for ITF too.
     *
     * @param options what to read
     * @param widths the width of each element, a light one first, in any unit
     * @throws IllegalArgumentException if a width is negative, or there are over 16,384
     */
    public static List<Symbol> read(Options options, int... widths) {
        return Passes.readAlone(options, widths);
    }

    /**
     * {@return the symbols in a still picture, from top to bottom, as copies that can be kept} Equal ones count as one.
     *
     * @param options what to read
     * @param grey a byte for each pixel, from 0 for black, with the top row first
     * @param width the pixels in a row
     * @param height the number of rows
     * @param stride the bytes from the start of one row to the start of the next
     * @throws IllegalArgumentException if the array does not hold a picture of this size
     */
    public static List<Symbol> read(Options options, byte[] grey, int width, int height, int stride) {
        // A label is reported again when a later line finds its add-on.
        Map<Long, Symbol> symbols = new LinkedHashMap<>();
        new Decoder(options, symbol -> symbols.put(symbol.track(), symbol.copy()))
                .picture(grey, width, height, stride, 0);
        return List.copyOf(symbols.values());
    }

    /** The time up to which the input is known. */
    private long present() {
        return state == InputState.STROKING && sweep.count() == 0 ? began : sweep.latest();
    }

    /** {@return how many sweeps or strokes have ended, which is the number of the present one} */
    public long sweeps() {
        return passes.sweeps();
    }

    /** {@return how many pulses were dropped as too short: see {@link Options#withShortestPulse}} */
    public long droppedPulses() {
        return droppedPulses;
    }

    private boolean isRunning() {
        return state == InputState.SWEEPING || state == InputState.STROKING;
    }

    /** How wide the present element is so far. */
    private long waited(long time) {
        return time - sweep.latest();
    }

    /** The time before a wand's first edge counts as quiet zone. */
    private void start(long time, boolean dark) {
        began = time;
        resume(passes.options().wand() ? time - Sweep.WIDEST / 2 : time, dark);
    }

    private void resume(long time, boolean dark) {
        sweep.begin(time, dark);
        searched = 0;
        state = passes.options().wand() ? InputState.STROKING : InputState.SWEEPING;
        widestUsual = state == InputState.SWEEPING ? Sweep.WIDEST : 0;
    }

    /** Ends the present element at this width, and reads all that is left. */
    private void finish(long width) {
        sweep.add(sweep.latest() + Math.max(0, Math.min(Sweep.WIDEST, width)));
        passes.finish(sweep.count());
    }

    /** Starts afresh within an element that is too wide to keep, or that is the pause after a wand's stroke. */
    private void endIfOverdue(long time) {
        int count = sweep.count();
        boolean inStroke = state == InputState.STROKING && count > YARDSTICK + 1;
        long patience = inStroke ? Math.min(Sweep.WIDEST, STROKE_PAUSE * yardstick(count)) : Sweep.WIDEST;
        long waited = waited(time);
        if (waited > patience) {
            long over = sweep.time(count) + patience;
            boolean dark = sweep.isDark();
            finish(waited);
            resume(time - Math.min(waited, Sweep.WIDEST / 2), dark);
            if (inStroke) {
                passes.endSweep(over);
            }
        }
    }

    /** No symbol lies across a blank of a yardstick, nor a symbol and its add-on across one of two. */
    private void readUpToLatestBlank() {
        int yardsticks = passes.options().addOns() ? 2 : 1;
        int present = sweep.count() - 1;
        for (int element = present; element > Math.max(searched - 1, YARDSTICK); element--) {
            if (sweep.width(element) >= yardsticks * yardstick(element)) {
                passes.readUpTo(element);
                break;
            }
        }
        searched = present;
    }

    private long yardstick(int element) {
        return sweep.span(element - YARDSTICK, YARDSTICK);
    }
}
