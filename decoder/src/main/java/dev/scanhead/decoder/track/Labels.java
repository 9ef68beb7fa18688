package dev.scanhead.decoder.track;

import dev.scanhead.decoder.symbol.SymbolListener;
import java.util.Arrays;

/** Every message that has shown lately, by the hash of its data. It alone knows whether a label is new. */
final class Labels {
    private static final int COUNT = 1024;
    private static final String FULL =
            "more than " + COUNT + " labels within the same-symbol time, so the oldest may be sent again";

    private final Label[] labels = new Label[COUNT];
    private final SweepClock clock;
    private final SymbolListener listener;
    private int used;

    Labels(SweepClock clock, SymbolListener listener) {
        this.clock = clock;
        this.listener = listener;
        Arrays.setAll(labels, i -> new Label());
    }

    /** The label with this hash, as of this time. If there is none, or it has been forgotten, it begins afresh. */
    Label of(long hash, long time) {
        int index = 0;
        while (index < used && labels[index].hash != hash) {
            index++;
        }
        if (index == used) {
            index = spare(time);
        } else if (!isForgotten(labels[index], time)) {
            return labels[index];
        }
        labels[index].begin(hash, clock.sweep, time);
        return labels[index];
    }

    /** The first free place is taken, which keeps the search short. */
    private int spare(long time) {
        int oldest = 0;
        for (int index = 0; index < used; index++) {
            if (isForgotten(labels[index], time)) {
                return index;
            }
            oldest = labels[index].seenTime < labels[oldest].seenTime ? index : oldest;
        }
        if (used < COUNT) {
            return used++;
        }
        listener.onLimit(FULL);
        return oldest;
    }

    /** Evidence lasts only while the bars are in view, but a label that has been sent is known again after a gap. */
    private boolean isForgotten(Label label, long time) {
        return clock.isLongAgo(label.seenTime, time) || (!label.isSent && !clock.isInView(label.seenSweep));
    }

    /** Forgets the evidence on labels that have not been sent. */
    void forgetUnsent() {
        for (int index = 0; index < used; index++) {
            labels[index].seenSweep = labels[index].isSent ? labels[index].seenSweep : -1;
        }
    }

    void forgetAll() {
        used = 0;
    }
}
