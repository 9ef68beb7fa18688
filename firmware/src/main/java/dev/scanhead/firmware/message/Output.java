package dev.scanhead.firmware.message;

import dev.scanhead.firmware.host.CodeTypes;
import dev.scanhead.firmware.settings.Settings;
import dev.scanhead.hal.HostPort;
import java.io.IOException;

/** Hands messages to a host port in one format. */
public final class Output {
    private final Renderer renderer;
    private final HostPort port;

    /** The source is the file or device that the edges come from, which JSON names. */
    public Output(Format format, String source, HostPort port) {
        this.renderer = switch (format) {
            case TEXT -> new TextRenderer();
            case JSON -> new JsonRenderer(source);
            case RAW -> new RawRenderer();
        };
        this.port = port;
    }

    public HostPort.Outcome send(Message message, Settings settings) throws IOException {
        int length = renderer.render(message, settings);
        return port.send(
                CodeTypes.of(message.symbology(), message.modifier(), message.addOnLength()), renderer.bytes(), length);
    }
}
