package lamplight.agi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import lamplight.agi.format.Colours;
import lamplight.agi.format.ImageConverter;
import lamplight.agi.format.PicturePainter;
import lamplight.agi.format.Planes;
import lamplight.agi.format.Synthesiser;
import lamplight.agi.format.Tune;
import lamplight.agi.format.View;
import lamplight.agi.format.Volumes;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Resources;
import lamplight.agi.model.Vocabulary;
import lamplight.language.SourceLoader;
import lamplight.testing.AgiFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
    private static Planes painted(String commands) {
        Planes planes = new Planes();
        PicturePainter.paint(new Bytes("picture", AgiFolder.hex(commands)), planes);
        return planes;
    }

    private static List<String> inked(String commands) {
        byte[] visual = painted("F0 00 " + commands).visual;
        return IntStream.range(0, visual.length)
                .filter(pixel -> visual[pixel] == 0)
                .mapToObj(pixel -> pixel % Planes.WIDTH + "," + pixel / Planes.WIDTH)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    F6 00 00 02 01       | 0,0 1,1 2,1
                    F6 02 01 00 00       | 0,0 1,0 2,1
                    F4 01 01 02 02       | 1,1 1,2 2,2
                    F5 01 01 02 02       | 1,1 2,1 2,2
                    F7 05 05 91          | 5,5 4,6
                    F6 EF EF 01          | 159,167
                    F9 01 FA 05 05       | 4,4 5,4 4,5 5,5 4,6 5,6
                    F9 32 FA 00 0A 0A    | 11,8 11,10 11,11 10,12
                    F6 00 01 01 00 F8 00 00 | 0,0 1,0 0,1
                    """)
    void aPicturesCommandsPlotTheirPixels(String commands, String pixels) {
        assertThat(String.join(" ", inked(commands))).isEqualTo(pixels);
    }

    @Test
    void aPictureMadeFromImagesPaintsThemExactly() {
        IntBinaryOperator colour = (x, y) -> (x / 7 + y / 5 + (x * y % 31 == 0 ? 1 : 0)) % 16;
        IntBinaryOperator depth = (x, y) -> x == y ? 0 : 4 + y / 16;
        Function<IntBinaryOperator, SourceLoader.Image> image = plane -> new SourceLoader.Image(
                Planes.WIDTH, Planes.HEIGHT, (x, y) -> 0xFF000000 | Colours.RGB.get(plane.applyAsInt(x, y)));

        Planes planes =
                painted(AgiFolder.hex(ImageConverter.picture(image.apply(colour), Optional.of(image.apply(depth)))));

        assertThat(IntStream.range(0, planes.visual.length))
                .allMatch(at -> planes.visual[at] == colour.applyAsInt(at % Planes.WIDTH, at / Planes.WIDTH)
                        && planes.priority[at] == depth.applyAsInt(at % Planes.WIDTH, at / Planes.WIDTH));
    }

    @Test
    void aMirroredLoopIsFlipped() {
        View view = View.read(new Bytes("view", AgiFolder.hex("0101 02 0000 0900 0900  01 0300  03 01 80 41 00")));

        assertThat(view.loops().stream().map(loop -> loop.get(0).at(0, 0))).containsExactly(4, Colours.CLEAR);
        assertThat(view.loops().get(1).get(0).at(2, 0)).isEqualTo(4);
    }

    @Test
    void wordsAndObjectsArePackedAsSierrasToolsPackedThem() {
        Resources resources = new AgiFolder()
                .with("RM0.CG", "")
                .with("WORDS.TXT", ".d look 2 [ a comment\n.D LOOP 300")
                .with("OBJECT.TXT", ".numani 9\n.obj 2 \"A\" 255")
                .build()
                .resources();
        Map<String, byte[]> files = Volumes.write(resources);

        assertThat(AgiFolder.hex(files.get("WORDS.TOK")))
                .startsWith("00 34 00 00")
                .endsWith("00 13 10 10 94 00 02 03 8F 01 2C 00");
        assertThat(AgiFolder.hex(new Bytes("", files.get("OBJECT")).ciphered(0).toArray()))
                .isEqualTo("09 00 09 09 00 00 09 00 00 0B 00 FF 3F 00 41 00");
        assertThat(AgiFolder.hex(files.get("VOL.0"))).isEqualTo("12 34 00 06 00 01 00 00 00 02 00");
        assertThat(Vocabulary.read(new Bytes("", files.get("WORDS.TOK")))).isEqualTo(resources.vocabulary());
        assertThat(Inventory.read(new Bytes("", files.get("OBJECT")))).isEqualTo(resources.inventory());
    }

    @Test
    void aToneHasItsPitchAndItsLength() {
        Synthesiser synthesiser = new Synthesiser(
                Tune.read(new Bytes("sound", AgiFolder.hex("0800 0F00 0F00 0F00  3C00 0F 8E 90 FFFF"))), 0);
        int samples = 0;
        int waves = 0;
        for (short last = 0; synthesiser.hasMore(); samples++) {
            short next = synthesiser.next();
            waves += next > 0 && last <= 0 ? 1 : 0;
            last = next;
        }

        assertThat(samples).isEqualTo(Synthesiser.SAMPLES_PER_SECOND);
        assertThat(waves).isBetween(440, 441);
    }
}
