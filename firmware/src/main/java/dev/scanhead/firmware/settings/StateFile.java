package dev.scanhead.firmware.settings;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.scanhead.firmware.text.BadInputException;
import dev.scanhead.firmware.text.Failures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.function.Consumer;

/** Keeps the state in a TOML file. A crash at any moment leaves the old state or the new. */
final class StateFile {
    private static final int VERSION = 1;

    private final Path file;

    StateFile(Path file) {
        this.file = file;
    }

    /** The stored state. A damaged file is set aside with a warning, and the state is then empty. */
    State load(Consumer<String> warnings) throws IOException {
        if (!Files.exists(file)) {
            return State.EMPTY;
        }
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + ": the state must be an ordinary file");
        }
        try {
            return parse(TomlFile.read(file));
        } catch (BadInputException damage) {
            warnings.accept(
                    "damaged state file: " + damage.getMessage() + "; " + setAside() + ", starting from the profile");
            return State.EMPTY;
        }
    }

    /** Returns only once the state is on the disk. */
    void save(State state) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = target.resolveSibling("");
        Files.createDirectories(folder);
        Path draft = Path.of(target + ".new");
        Files.deleteIfExists(draft);
        try (FileChannel channel = FileChannel.open(draft, Set.of(CREATE_NEW, WRITE), ownerOnly())) {
            ByteBuffer bytes = StandardCharsets.UTF_8.encode(format(state));
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.force(true);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        // The rename is on the disk only when its folder is.
        try (FileChannel channel = FileChannel.open(folder, READ)) {
            channel.force(true);
        }
    }

    /** A short PIN is soon found from its hash. */
    private static FileAttribute<?> ownerOnly() {
        return PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));
    }

    private State parse(Table root) throws IOException {
        int version = root.number("version", 1, Integer.MAX_VALUE);
        if (version > VERSION) {
            throw new IOException(file + ": state of version " + version + " needs a newer scanhead");
        }
        State state =
                new State(root.table("settings").asSettings(), root.has("lock") ? parseLock(root.table("lock")) : null);
        root.refuseOtherKeys();
        return state;
    }

    private static PinLock parseLock(Table table) {
        return new PinLock(hex(table, "salt"), hex(table, "hash"), table.number("failures", 0, Integer.MAX_VALUE));
    }

    private static String hex(Table table, String key) {
        String text = table.text(key);
        if (!text.matches("(\\p{XDigit}{2}){1,64}")) {
            throw table.error(key, "must be hexadecimal");
        }
        return text;
    }

    private static String format(State state) {
        StringBuilder toml = new StringBuilder("# What programming symbols have set. scanhead rewrites this file.\n");
        toml.append("version = " + VERSION + "\n\n[settings]\n");
        for (Setting<?> setting : state.programmed().given()) {
            toml.append(
                    setting.key() + " = " + TomlFile.quote(state.programmed().text(setting)) + "\n");
        }
        PinLock lock = state.lock();
        if (lock != null) {
            toml.append("\n[lock]\nsalt = \"%s\"\nhash = \"%s\"\nfailures = %s\n"
                    .formatted(lock.salt(), lock.hash(), lock.failures()));
        }
        return toml.toString();
    }

    /** Says what became of the file. An earlier one that was set aside is never replaced. */
    private String setAside() {
        Path aside = Path.of(file + ".damaged");
        for (int copy = 2; Files.exists(aside); copy++) {
            aside = Path.of(file + ".damaged-" + copy);
        }
        try {
            return "kept as " + Files.move(file, aside);
        } catch (IOException e) {
            return "could not move it (" + Failures.describe(e) + ")";
        }
    }
}
