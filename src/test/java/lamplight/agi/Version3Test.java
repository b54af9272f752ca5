package lamplight.agi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.format.ImageConverter;
import lamplight.agi.format.Volumes;
import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Logic;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.language.SourceLoader;
import lamplight.testing.AgiFolder;
import lamplight.testing.AgiPlayer;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Version3Test {
    private static final int PLAIN = 0;
    private static final int PACKED_PICTURE = 0x80;

    private final Resources version2 = new AgiFolder()
            .with("RM0.CG", "%message 1 \"Hello, hello, hello.\" if (init.log) { print(1); }")
            .build()
            .resources();

    /** A game whose logic 0, picture 0, view 0 and sound 0 are all the one stored resource. */
    private Resources gameOf(int marker, int fullLength, byte[] stored) {
        Map<String, byte[]> files = new HashMap<>(Volumes.write(version2));
        files.keySet().retainAll(List.of(Volumes.WORDS, Volumes.OBJECT));
        files.put("XYDIR", AgiFolder.hex("0800 0B00 0E00 1100  000000 000000 000000 000000"));
        ByteWriter volume = new ByteWriter().u8(0x12, 0x34, marker).u16(fullLength);
        files.put("XYVOL.0", volume.u16(stored.length).bytes(stored).toArray());
        return read(files);
    }

    private static Resources read(Map<String, byte[]> files) {
        Map<String, Bytes> named = new HashMap<>();
        files.forEach((name, bytes) -> named.put(name, new Bytes(name, bytes)));
        return Volumes.read(named);
    }

    /** Every byte as its own code, which still fills the table and so widens the codes. */
    private static byte[] asLiterals(byte[] data) {
        BitSet bits = new BitSet();
        int at = 0;
        for (int index = 0; index < data.length; index++) {
            int nextEntry = 258 + Math.max(0, index - 1);
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                bits.set(at + bit, ((data[index] >> bit) & 1) == 1);
            }
            at += nextEntry < 512 ? 9 : nextEntry < 1024 ? 10 : 11;
        }
        bits.set(at);
        return bits.toByteArray();
    }

    @Test
    void itsFilesAreKnownByTheirNames() {
        List<String> names = List.of("kq4dir", "kq4vol.0", "kq4vol.12", "object", "workdir", "agidata.ovl");

        assertThat(Volumes.isGame(names)).isTrue();
        assertThat(Volumes.partsAmong(names)).isEqualTo(names.subList(0, 4));
    }

    @Test
    void aCodeMayNameTheEntryThatItMakes() {
        Resources game = gameOf(PLAIN, 4, AgiFolder.hex("00 83 08 14 12 10"));

        assertThat(game.get(ResourceKind.SOUND, 0).text(0)).isEqualTo("AAAB");
    }

    @Test
    void codesWidenAsTheTableFills() {
        byte[] data = new byte[3000];
        new Random(Games.SEED).nextBytes(data);

        assertThat(gameOf(PLAIN, data.length, asLiterals(data))
                        .get(ResourceKind.VIEW, 0)
                        .toArray())
                .isEqualTo(data);
    }

    @Test
    void aPackedPictureGetsWholeBytesForItsColours() {
        Resources game = gameOf(PACKED_PICTURE, 8, AgiFolder.hex("F0 CF 27 F8 01 02 FF"));

        assertThat(AgiFolder.hex(game.get(ResourceKind.PICTURE, 0).toArray())).isEqualTo("F0 0C F2 07 F8 01 02 FF");
    }

    @Test
    void aLogicComesEncipheredHoweverItWasStored() {
        Bytes logic = version2.get(ResourceKind.LOGIC, 0);
        byte[] compressed = asLiterals(Logic.withMessagesCiphered(logic).toArray());

        assertThat(gameOf(PLAIN, logic.length(), compressed).get(ResourceKind.LOGIC, 0))
                .isEqualTo(logic);
        assertThat(gameOf(PLAIN, logic.length(), logic.toArray()).get(ResourceKind.LOGIC, 0))
                .isEqualTo(logic);
    }

    @ParameterizedTest
    @CsvSource({"00 83 08", "FF FF FF FF", "41 02 02"})
    void damagedCompressionNamesItsResource(String stored) {
        Resources game = gameOf(PLAIN, 40, AgiFolder.hex(stored));

        assertThatThrownBy(() -> game.get(ResourceKind.VIEW, 0)).hasMessage("View 0 is damaged or cut short.");
    }

    @Test
    void anExportIsStillVersion3AndPlays() {
        Bytes logic = version2.get(ResourceKind.LOGIC, 0);
        Resources game = gameOf(
                PLAIN,
                logic.length(),
                asLiterals(Logic.withMessagesCiphered(logic).toArray()));

        Map<String, byte[]> files = Volumes.write(game);

        assertThat(files).containsOnlyKeys("XYDIR", "XYVOL.0", "WORDS.TOK", "OBJECT");
        assertThat(new AgiPlayer(new AgiGame(read(files), Map.of()).start(1)).dismiss())
                .isEqualTo("Hello, hello, hello.");
    }

    @ParameterizedTest
    @CsvSource({"true, set, 2", "true, reset, 0", "false, set, 0"})
    void flag20TurnsAViewOfManyLoops(boolean isVersion3, String change, String loop) {
        Resources built = new AgiFolder()
                .with("RM0.CG", "%flag turns 20 %var facing 40 %view many 1 " + change + """
                        (turns);
                        if (init.log) { animate.obj(ego); set.view(ego, many); position(ego, 50, 90); draw(ego); }
                        ego.dir = 5; current.loop(ego, facing);""")
                .with("VIEW.1", ImageConverter.view(new SourceLoader.Image(1, 5, (x, y) -> 0xFF000000), 1, 1))
                .build()
                .resources();
        Resources resources = new Resources(
                built.numbered(),
                built.vocabulary(),
                built.inventory(),
                built.palettes(),
                isVersion3 ? Optional.of("XY") : Optional.empty());
        AgiPlayer player = new AgiPlayer(new AgiGame(resources, Map.of()).start(1));

        player.cycles(3);

        assertThat(player.machine().inspector().facts().stream()
                        .filter(fact -> fact.key().equals("var 40"))
                        .map(fact -> fact.value())
                        .findFirst()
                        .orElse("0"))
                .isEqualTo(loop);
    }
}
