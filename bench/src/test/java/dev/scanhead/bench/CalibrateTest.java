package dev.scanhead.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scanhead.bench.calibrate.Calibrate;
import dev.scanhead.decoder.Encoder;
import dev.scanhead.decoder.symbol.Symbology;
import dev.scanhead.decoder.track.Term;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class CalibrateTest {
    private final StringWriter out = new StringWriter();

    @TempDir
    private Path folder;

    private int run(String... arguments) {
        PrintWriter writer = new PrintWriter(out, true);
        return new CommandLine(new Calibrate()).setOut(writer).setErr(writer).execute(arguments);
    }

    private static String scene(String truth, String printed) {
        String sweep = Arrays.stream(Encoder.encode(Symbology.CODE_39, printed).widths())
                .mapToObj(modules -> 20.5 * modules + "")
                .collect(Collectors.joining(" "));
        return "#scene\tclean\t" + truth + "\t6\n" + (sweep + "\n").repeat(2) + "2000.0\n".repeat(4);
    }

    @Test
    void itCountsWhatTheDecoderSendsAgainstTheLabels() throws IOException {
        String sweeps = "#model\tmine\tparts\tcode39=on\n" + scene("PART1", "PART1") + scene("PART2", "OTHER");
        Path file = Files.writeString(folder.resolve("sweeps"), sweeps);

        assertThat(run(file.toString(), "--judge")).isZero();
        assertThat(out.toString()).contains("mine/parts", "read 50.00 % of 2, wrong 1; missed 50.00 %");
    }

    @Test
    void theRowsOfAPictureAreGreyLines() throws IOException {
        BufferedImage picture = new BufferedImage(600, 4, BufferedImage.TYPE_BYTE_GRAY);
        int[] widths = Encoder.encode(Symbology.CODE_39, "PART1").widths();
        for (int i = 0, x = 0; x < picture.getWidth(); i++) {
            int width = i < widths.length ? 4 * widths[i] : 1;
            int[] levels = new int[width * picture.getHeight()];
            Arrays.fill(levels, i % 2 == 1 && i < widths.length ? 20 : 230);
            picture.getRaster().setPixels(x, 0, width, picture.getHeight(), levels);
            x += width;
        }
        ImageIO.write(picture, "png", folder.resolve("part.png").toFile());
        Files.writeString(folder.resolve("expected.tsv"), "file\tgroup\tid\tdata\npart.png\tsharp\t]A\tPART1\n");

        assertThat(run(folder.toString(), "--judge")).isZero();
        assertThat(out.toString()).contains("read 100.00 % of 1, wrong 0");
    }

    @Test
    void theDearerALostLabelIsTheMoreTheFitReads() {
        assertThat(readWith("--lost=simulator=100")).isGreaterThan(readWith("--lost=simulator=0.01") + 1);
    }

    private double readWith(String cost) {
        out.getBuffer().setLength(0);
        assertThat(run("damaged:600:1", cost)).isZero();
        assertThat(out.toString())
                .contains(Arrays.stream(Term.values()).map(Term::name).toList());
        return Double.parseDouble(out.toString().replaceAll("(?s).*simulator/damaged +read (\\S+) %.*", "$1"));
    }

    @Test
    void badInputIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("sweeps"), "#model\tmine\tparts\n#scene\tx\n10 2o 30\n");

        assertThat(run(file.toString(), "--judge")).isEqualTo(2);
        assertThat(run("damaged:1:1", "--lost=belt=2")).isEqualTo(2);
        assertThat(run("nowhere")).isEqualTo(2);
        assertThat(out.toString())
                .contains("sweep 0: 'o' is no part of a width", "none of the sweeps are from belt", "nowhere: no such");
    }
}
