package dev.scanhead.firmware.reader;

import dev.scanhead.decoder.symbol.Symbol;
import dev.scanhead.firmware.message.Message;

/** A label that is in view or lately was, and where it was last read. */
final class Sighting {
    /** What a label is for. */
    enum Role {
        DATA,
        PART,
        PROGRAM;

        static Role of(Symbol symbol) {
            return symbol.programs() ? PROGRAM : symbol.appends() ? PART : DATA;
        }
    }

    final Message message = new Message(Symbol.MAX_LENGTH);
    Role role = Role.DATA;
    int tail;
    long firstSweep;

    /** The last read or glimpse. */
    long seenSweep;

    long seenTime;

    /** Whether it has yet to be acted on. */
    boolean waiting;

    /** The last bytes before any add-on, where labels of one batch differ: a quick test ahead of {@link #matches}. */
    static int tailOf(Symbol symbol) {
        int end = symbol.length() - symbol.addOnLength();
        int tail = 0;
        for (int i = Math.max(0, end - Integer.BYTES); i < end; i++) {
            tail = (tail << Byte.SIZE) ^ symbol.byteAt(i);
        }
        return tail;
    }

    /** Becomes this symbol's sighting. */
    void begin(Symbol symbol) {
        message.set(symbol);
        role = Role.of(symbol);
        tail = tailOf(symbol);
        firstSweep = symbol.sweep();
        see(symbol);
    }

    void see(Symbol symbol) {
        seenSweep = symbol.sweep();
        seenTime = symbol.endTime();
    }

    /** A main symbol is the same label with its add-on or without, but not with another add-on. */
    boolean matches(Symbol symbol) {
        int mainLength = message.length() - message.addOnLength();
        if (symbol.length() - symbol.addOnLength() != mainLength || symbol.symbology() != message.symbology()) {
            return false;
        }
        boolean eitherIsBare = symbol.addOnLength() == 0 || message.addOnLength() == 0;
        for (int i = (eitherIsBare ? mainLength : Math.min(symbol.length(), message.length())) - 1; i >= 0; i--) {
            if (symbol.byteAt(i) != message.byteAt(i)) {
                return false;
            }
        }
        return symbol.addOnLength() == message.addOnLength()
                ? symbol.modifier() == message.modifier() && Role.of(symbol) == role
                : eitherIsBare;
    }
}
