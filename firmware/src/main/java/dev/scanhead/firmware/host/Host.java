package dev.scanhead.firmware.host;

import dev.scanhead.firmware.settings.Keys;
import dev.scanhead.firmware.settings.Profile;
import dev.scanhead.firmware.settings.SettingsStore;
import dev.scanhead.firmware.settings.Table;
import dev.scanhead.firmware.text.Console;
import dev.scanhead.hal.HostPort;
import dev.scanhead.hal.Indicator;
import dev.scanhead.hal.Limits;
import dev.scanhead.hal.ScanControl;
import dev.scanhead.hal.host.QueuePolicy;
import dev.scanhead.hal.host.QueuedPort;
import dev.scanhead.hal.host.SerialLink;
import dev.scanhead.hal.host.StreamPort;
import dev.scanhead.hal.host.keyboard.Gadget;
import dev.scanhead.hal.host.keyboard.GsKeys;
import dev.scanhead.hal.host.keyboard.KeyboardPort;
import dev.scanhead.hal.host.keyboard.Layout;
import dev.scanhead.hal.host.ssi.SsiLink;
import dev.scanhead.hal.serial.FlowControl;
import dev.scanhead.hal.serial.Framing;
import dev.scanhead.hal.serial.SerialConfig;
import dev.scanhead.hal.serial.SerialLine;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The host that a profile describes, checked and ready to be opened. */
public final class Host {
    private enum Kind {
        STDOUT,
        SERIAL,
        SSI,
        KEYBOARD
    }

    /** What a port needs of the scanner that it is part of. */
    private record Scanner(
            QueuePolicy policy, SettingsStore store, ScanControl control, Indicator indicator, Console console) {}

    @FunctionalInterface
    private interface Opener {
        HostPort open(Scanner scanner) throws IOException;
    }

    private final Table table;
    private final @Nullable String portOption;
    private final Kind kind;
    private final int queue;
    private final Opener opener;

    /**
     * Reads the {@code [host]} table.
     *
     * @param portOption {@code --host-port}, which replaces the profile's port, and turns stdout into a serial link
     */
    public Host(Profile profile, @Nullable String portOption) {
        this.portOption = portOption;
        table = profile.table("host");
        Kind named = table.choice("link", Kind.STDOUT);
        if (table.has("port") && !table.has("link") && portOption == null) {
            throw table.error("port", "needs a link: serial, ssi or keyboard");
        }
        kind = named == Kind.STDOUT && portOption != null ? Kind.SERIAL : named;
        queue = table.number("queue", 1, Limits.HOST_QUEUE_MESSAGES, 1000);
        opener = switch (kind) {
            case STDOUT -> stdout();
            case SERIAL -> serial();
            case SSI -> ssi();
            case KEYBOARD -> keyboard();
        };
        table.refuseOtherKeys();
    }

    /** Whether messages go to standard output. Every other link wants the raw format. */
    public boolean isStdout() {
        return kind == Kind.STDOUT;
    }

    /** A port for a live engine. It never blocks. Closing it waits up to three seconds for the host. */
    public HostPort open(SettingsStore store, ScanControl control, Indicator indicator, Console console)
            throws IOException {
        return opener.open(new Scanner(QueuePolicy.live(queue), store, control, indicator, console));
    }

    /** A port for a simulation, which can wait for its host, and has neither trigger nor beeper. */
    public HostPort openPaced(SettingsStore store, Console console) throws IOException {
        return isStdout()
                ? new StreamPort(console.out())
                : opener.open(new Scanner(QueuePolicy.paced(queue), store, new NoTrigger(), signal -> {}, console));
    }

    private Opener stdout() {
        // These may be there for --host-port to use.
        serialConfig(table.text("port", ""));
        return scanner -> QueuedPort.start(new StreamPort(scanner.console().out()), scanner.policy());
    }

    private Opener serial() {
        SerialConfig config = serialConfig(port());
        return scanner ->
                QueuedPort.start(SerialLink.start(SerialLine.open(config, scanner.console()::note)), scanner.policy());
    }

    private Opener ssi() {
        SerialConfig config = serialConfig(port());
        if (config.framing().dataBits() != 8) {
            throw table.error("framing", "must have 8 data bits for SSI");
        }
        if (config.flowControl() == FlowControl.XON_XOFF) {
            throw table.error("flow-control", "cannot be xon-xoff for SSI, whose packets hold those bytes");
        }
        Duration timeout = Duration.ofMillis(table.number("ack-timeout-ms", 50, 60_000, 2000));
        String version = Objects.requireNonNullElse(Host.class.getPackage().getImplementationVersion(), "dev");
        return scanner -> {
            Console console = scanner.console();
            SerialLine line = SerialLine.open(config, console::note);
            SsiLink link = SsiLink.start(
                    line, timeout, "scanhead-" + version, scanner.control(), scanner.indicator(), console::note);
            return QueuedPort.start(link, scanner.policy());
        };
    }

    private Opener keyboard() {
        Path device = Path.of(table.has("port") || portOption != null ? port() : "/dev/hidg0");
        Layout layout = table.choice("layout", Layout.US);
        GsKeys gsKeys = table.choice("gs-keys", GsKeys.TEXT);
        Duration delay = Duration.ofMillis(table.number("key-delay-ms", 0, 1000, 2));
        return scanner -> new KeyboardPort(
                QueuedPort.start(new Gadget(device, delay, scanner.console()::note), scanner.policy()),
                layout,
                gsKeys,
                () -> scanner.store().current().get(Keys.CHARSET));
    }

    private String port() {
        if (!table.has("port") && portOption == null) {
            throw table.error("port", "is missing; give it there, or as --host-port");
        }
        return portOption != null ? portOption : table.text("port");
    }

    private SerialConfig serialConfig(String port) {
        int baud = table.number("baud", 50, 12_000_000, kind == Kind.SSI ? 9600 : 115_200);
        FlowControl flowControl = table.choice("flow-control", FlowControl.NONE);
        try {
            return new SerialConfig(port, baud, new Framing(table.text("framing", "8N1")), flowControl);
        } catch (IllegalArgumentException e) {
            throw table.error("framing", "is wrong: " + e.getMessage());
        }
    }

    /** A simulation scans its labels whatever the host says. */
    private static final class NoTrigger implements ScanControl {
        @Override
        public boolean startDecoding() {
            return true;
        }

        @Override
        public boolean stopDecoding() {
            return true;
        }

        @Override
        public void setEnabled(boolean enabled) {}
    }
}
