package dev.scanhead.hal.host;

/** Messages in order, bounded in number and in bytes. Each lies in one piece, so a link can read it in place. */
final class MessageRing {
    private static final int NO_ROOM = -1;

    private final byte[] bytes;
    private final int[] offsets;
    private final int[] lengths;
    private final int[] codeTypes;
    private int first;
    private int size;

    MessageRing(int messages, int byteCapacity) {
        bytes = new byte[byteCapacity];
        offsets = new int[messages];
        lengths = new int[messages];
        codeTypes = new int[messages];
    }

    /** Copies the message in, or returns false if there is no room for it. */
    boolean offer(int codeType, byte[] message, int length) {
        int offset = place(length);
        if (offset == NO_ROOM) {
            return false;
        }
        System.arraycopy(message, 0, bytes, offset, length);
        int slot = slot(size++);
        offsets[slot] = offset;
        lengths[slot] = length;
        codeTypes[slot] = codeType;
        return true;
    }

    void removeFirst() {
        first = slot(1);
        size--;
    }

    int size() {
        return size;
    }

    byte[] bytes() {
        return bytes;
    }

    int firstOffset() {
        return offsets[first];
    }

    int firstLength() {
        return lengths[first];
    }

    int firstCodeType() {
        return codeTypes[first];
    }

    private int place(int length) {
        if (size == 0) {
            return length <= bytes.length ? 0 : NO_ROOM;
        }
        if (size == offsets.length) {
            return NO_ROOM;
        }
        int head = offsets[first];
        int last = slot(size - 1);
        int tail = offsets[last] + lengths[last];
        // A wrapped tail stops short of the head, so that the two never meet.
        if (tail < head) {
            return tail + length < head ? tail : NO_ROOM;
        }
        if (tail + length <= bytes.length) {
            return tail;
        }
        return length < head ? 0 : NO_ROOM;
    }

    private int slot(int index) {
        return (first + index) % offsets.length;
    }
}
