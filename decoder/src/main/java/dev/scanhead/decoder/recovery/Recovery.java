package dev.scanhead.decoder.recovery;

import static dev.scanhead.decoder.recovery.Anchors.LEAST_ELEMENTS;

import dev.scanhead.decoder.code128.Code128Reader;
import dev.scanhead.decoder.ean.EanReader;
import dev.scanhead.decoder.recovery.evidence.Piece;
import dev.scanhead.decoder.recovery.evidence.Recogniser;
import dev.scanhead.decoder.recovery.evidence.Shape;
import dev.scanhead.decoder.recovery.evidence.Tracks;
import dev.scanhead.decoder.recovery.trace.Code128Tracer;
import dev.scanhead.decoder.recovery.trace.EanTracer;
import dev.scanhead.decoder.recovery.trace.Tracer;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.view.View;

/** Looks for pieces of symbols in what the strict pass has left, and reports a label when they add up to one. */
public final class Recovery {
    private final Piece piece = new Piece();
    private final Attention attention;
    private final Anchors anchors;
    private final Sweep sweep;
    private final View view;
    private final Tracer code128;
    private final Tracer ean;
    private final Recogniser recogniser;
    private final Tracks tracks;
    private final int stride;
    private long arrivals;

    public Recovery(Options options, Sweep sweep, View view) {
        this.sweep = sweep;
        this.view = view;
        Tracer none = (outerEdge, step, piece) -> false;
        code128 = Code128Reader.isOn(options) ? new Code128Tracer(sweep, options.wand()) : none;
        ean = EanReader.isOn(options) ? new EanTracer(sweep, options.wand()) : none;
        stride = Sweep.stride(options);
        attention = new Attention(options.wand());
        anchors = new Anchors(sweep);
        recogniser = new Recogniser(view);
        tracks = new Tracks(options);
    }

    /**
     * Whether recovery is to have the last word on a strict reading. Blur or ink can give the same wrong marginal
     * reading sweep after sweep, and a scratch can make a flawless one that other sweeps have spoken against.
     */
    public boolean claims(Reading reading) {
        forgetIfLabelArrived();
        return reading.sweepsNeeded() > 1
                ? Shape.covers(reading)
                : tracks.dispute(reading, view.sweep(), sweep.time(reading.last()));
    }

    /** Works on the elements from one blank up to another edge. */
    public void examine(int from, int to) {
        if (to - from < LEAST_ELEMENTS || !attention.attendToBars()) {
            return;
        }
        boolean crowded = attention.looksAtCrowdedMargins();
        int covered = from;
        for (int blank = from + (from & (stride - 1)); blank < to; blank += stride) {
            if (blank - covered >= LEAST_ELEMENTS && anchors.isClear(blank, -1) && trace(blank, -1)) {
                covered = blank;
            }
            // A walk from a crowded margin must reach the far end, so it need only be tried in one direction.
            if (to - blank > LEAST_ELEMENTS
                    && (crowded ? anchors.isFree(blank + 1, 1) : anchors.isClear(blank + 1, 1))
                    && trace(blank + 1, 1)) {
                covered = piece.last();
                blank = covered - stride;
            }
        }
    }

    /** True if there is a piece that reaches both ends. */
    private boolean trace(int outerEdge, int step) {
        return attention.spendTry() && (take(code128, outerEdge, step) || take(ean, outerEdge, step));
    }

    private boolean take(Tracer tracer, int outerEdge, int step) {
        if (!tracer.trace(outerEdge, step, piece)) {
            return false;
        }
        forgetIfLabelArrived();
        if (!recogniser.explains(piece, sweep)) {
            if (piece.shape() == Shape.EAN_13) {
                view.noteUnreadEan13();
            }
            boolean read = tracks.add(piece, view.sweep(), sweep.time(piece.last()), view.draft())
                    && view.takeRecovered(sweep, tracks.pooledSweeps());
            if (!read) {
                attention.noteUnreadPiece(!anchors.isClear(outerEdge, step));
            }
        }
        return piece.isClosed();
    }

    /** A label that has just been read may have left evidence, which says nothing of its successor. */
    private void forgetIfLabelArrived() {
        if (arrivals != view.arrivals()) {
            arrivals = view.arrivals();
            tracks.forget();
        }
    }

    public void endSweep(long time) {
        if (attention.endSweep(time, view.hasShownLabel())) {
            tracks.forget();
            view.noteEmpty();
        }
    }
}
