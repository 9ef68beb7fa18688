package dev.scanhead.hal.host.keyboard;

import dev.scanhead.hal.HostPort;
import dev.scanhead.hal.Limits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.function.Supplier;

/** Works out a message's keystrokes before it is queued, so that one that cannot be typed is refused whole. */
public final class KeyboardPort implements HostPort {
    /** The code type in which GS is a separator. In any other it is the label's own, and must not become a chord. */
    private static final int GS1_128 = 0x0F;

    private final HostPort queue;
    private final Typist typist;
    private final GsKeys gsKeys;
    private final Supplier<Charset> charset;
    private final ByteBuffer message = ByteBuffer.allocate(Limits.TYPED_BYTES);
    private final CharBuffer text = CharBuffer.allocate(Limits.TYPED_BYTES);
    private CharsetDecoder decoder;

    /**
     * A port that owns the queue.
     *
     * @param queue leads to a {@link Gadget}
     * @param charset how bytes become characters; it is asked for each message
     */
    public KeyboardPort(HostPort queue, Layout layout, GsKeys gsKeys, Supplier<Charset> charset) {
        this.queue = queue;
        this.gsKeys = gsKeys;
        this.charset = charset;
        typist = new Typist(layout, Limits.TYPED_BYTES);
        decoder = charset.get().newDecoder();
    }

    @Override
    public Outcome send(int codeType, byte[] bytes, int length) throws IOException {
        if (!decode(bytes, length) || !typist.type(text, codeType == GS1_128 ? gsKeys : GsKeys.TEXT)) {
            return Outcome.UNTYPABLE;
        }
        return queue.send(codeType, typist.states(), typist.length());
    }

    @Override
    public void check() throws IOException {
        queue.check();
    }

    @Override
    public void close() throws IOException {
        queue.close();
    }

    private boolean decode(byte[] bytes, int length) {
        if (length > message.capacity()) {
            return false;
        }
        if (!decoder.charset().equals(charset.get())) {
            decoder = charset.get().newDecoder();
        }
        message.clear().put(bytes, 0, length).flip();
        boolean whole = decoder.reset().decode(message, text.clear(), true).isUnderflow()
                && decoder.flush(text).isUnderflow();
        text.flip();
        return whole;
    }
}
