package dev.scanhead.firmware.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scanhead.decoder.Decoder;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Options.Inverse;
import dev.scanhead.decoder.symbol.Symbol;
import dev.scanhead.decoder.symbol.Symbology;
import dev.scanhead.firmware.label.Label;
import dev.scanhead.hal.testing.FuzzTarget;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whatever calls a decoder gets, each symbol that it reports is well formed, and it then reads a clean label. */
public final class DecoderFuzzTest implements FuzzTarget {
    private static final int MODULE = 1024;
    private static final int MOST_STEPS = 64;
    private static final int MOST_PIXELS = 2048;
    private static final int[] CLEAN = widths("code128:clean");
    private static final List<int[]> LABELS = Stream.of(
                    "code128:Ab<SOH><xE9>123456",
                    "gs1-128:(10)A1(21)7",
                    "program:addon=auto",
                    "ean13:400638133393+12345",
                    "upca:03600029145+12",
                    "upce:425261",
                    "ean8:9638507",
                    "code39-full-ascii:Ab-1",
                    "code93:Ab-1",
                    "itf:12345678",
                    "codabar:A1234B",
                    "databar:0950110153000",
                    "databar-limited:0950110153000",
                    "databar-expanded:(01)09501101530003(3103)001750",
                    "databar-expanded:(10)Ab1-2(21)7",
                    "msi:1234567",
                    "code11:123-45",
                    "industrial25:123456")
            .map(DecoderFuzzTest::widths)
            .toList();

    @Override
    public void test(byte[] input) {
        new Run(ByteBuffer.wrap(input)).play();
    }

    private static int[] widths(String label) {
        return Arrays.stream(Label.parse(label).widths())
                .map(width -> width * MODULE)
                .toArray();
    }

    /** Each letter of the input is a call, and the bytes after it are its arguments. */
    private static final class Run {
        private final ByteBuffer steps;
        private final List<String> reads = new ArrayList<>();
        private final Decoder decoder;
        private int[] label = CLEAN;
        private long time;

        Run(ByteBuffer steps) {
            this.steps = steps;
            int flags = next();
            decoder = (flags & 0x80) == 0
                    ? new Decoder(options(flags), this::check)
                    : new Decoder(options(flags), this::check, attempt -> {});
        }

        void play() {
            for (int step = 0; step < MOST_STEPS && steps.hasRemaining(); step++) {
                switch (next()) {
                    case 'l' -> label = LABELS.get(next() % LABELS.size());
                    case 'm' -> mar();
                    case 'e' -> edges(worn());
                    case 's' -> decoder.sweep(worn(), Math.min(next() % 4, label.length), label.length);
                    case 'r' -> row(worn());
                    case 'n' -> decoder.endSweep(time);
                    case 'x' -> decoder.lost(time);
                    case 'a' -> decoder.advance(time);
                    case 't' -> time += (long) (byte) next() << next() % 48;
                    case 'c' -> decoder.configure(options(next()));
                    default -> decoder.edge(time += next() * 32L, next() % 2 == 1);
                }
            }
            decoder.endSweep(time);
            decoder.configure(Options.defaults());
            reads.clear();
            for (int sweep = 0; sweep < 4; sweep++) {
                decoder.sweep(CLEAN, 0, CLEAN.length);
            }
            assertThat(reads).contains("clean");
        }

        /** Changes one element of the label, splits it with a speck, cuts the label there, or repeats its start. */
        private void mar() {
            int at = next() % label.length;
            int[] rest = Arrays.copyOfRange(label, at, label.length);
            int[] inserted = switch (next() % 4) {
                case 0 -> new int[] {next() * 32, next() * 32};
                case 1 -> Arrays.copyOf(label, at);
                default -> new int[0];
            };
            rest[0] = (byte) next() << next() % 26;
            label = Stream.of(Arrays.copyOf(label, at), inserted, next() % 8 == 0 ? new int[] {rest[0]} : rest)
                    .flatMapToInt(Arrays::stream)
                    .toArray();
        }

        /** The label with ink spread and jitter, in either direction. */
        private int[] worn() {
            int ink = (byte) next() * 4;
            int jitter = next() * 2;
            int seed = next();
            Random random = new Random(seed);
            int[] widths = new int[label.length];
            for (int i = 0; i < widths.length; i++) {
                widths[i] = label[seed % 2 == 0 ? i : widths.length - 1 - i]
                        + (i % 2 == 1 ? ink : -ink)
                        + random.nextInt(-jitter, jitter + 1);
            }
            return widths;
        }

        private void edges(int[] widths) {
            for (int i = 0; i < widths.length; i++) {
                decoder.edge(time, i % 2 == 1);
                time += widths[i];
            }
        }

        /** Draws the widths with about 1 to 4 pixels a module, and any contrast. */
        private void row(int[] widths) {
            int pixel = MODULE / 4 + 3 * next();
            int light = next() << next() % 9;
            int[] pixels = IntStream.range(0, widths.length)
                    .flatMap(i -> IntStream.generate(() -> i % 2 == 0 ? light : 0)
                            .limit(Math.max(0, Math.min(MOST_PIXELS, widths[i] / pixel))))
                    .limit(MOST_PIXELS)
                    .toArray();
            decoder.row(pixels, 0, pixels.length);
        }

        private void check(Symbol symbol) {
            String text = symbol.text();
            reads.add(text);
            assertThat(symbol.length()).isBetween(symbol.programs() ? 0 : 1, Symbol.MAX_LENGTH);
            assertThat(symbol.agreeingSweeps()).isPositive();
            assertThat(symbol.startTime()).isLessThanOrEqualTo(symbol.endTime());
            if (symbol.symbology().code() == 'E') {
                String digits = text.substring(0, text.length() - symbol.addOnLength());
                assertThat(digits).matches("[0-9]{8}|[0-9]{13}");
                int sum = 0;
                for (int i = 0; i < digits.length(); i++) {
                    sum += (digits.charAt(i) - '0') * ((digits.length() - i) % 2 == 0 ? 3 : 1);
                }
                assertThat(sum % 10).as("the check digit of %s", digits).isZero();
            }
        }

        private int next() {
            return steps.hasRemaining() ? Byte.toUnsignedInt(steps.get()) : 0;
        }

        private static Options options(int flags) {
            Options options = Options.defaults()
                    .withWand((flags & 1) != 0)
                    .withAddOns((flags & 2) != 0)
                    .withProgramming((flags & 4) != 0)
                    .withFullAscii((flags & 8) != 0)
                    .withInverse(List.of(Inverse.values()).get((flags >> 4 & 3) % 3));
            for (Symbology symbology : Symbology.values()) {
                options = options.with(symbology, true);
            }
            return options;
        }
    }
}
