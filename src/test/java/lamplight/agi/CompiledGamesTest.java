package lamplight.agi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.format.Volumes;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Logic;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.files.Folders;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.testing.AgiFolder;
import lamplight.testing.AgiPlayer;
import lamplight.testing.CommandLineRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Games as they were released, with their flaws. */
class CompiledGamesTest {
    @TempDir
    Path folder;

    private final Map<String, byte[]> files = new TreeMap<>(Volumes.write(new AgiFolder()
            .with("RM0.CG", "%message 1 \"Here.\" if (init.log) { print(1); }")
            .build()
            .resources()));

    private Resources read() {
        Map<String, Bytes> named = new HashMap<>();
        files.forEach((name, bytes) -> named.put(name, new Bytes(name, bytes)));
        return Volumes.read(named);
    }

    private Path sourceOfGame() throws IOException {
        Folders.fill(folder.resolve("game"), files);
        return Files.writeString(folder.resolve("play.CG"), "%game \"game\"\n");
    }

    private CommandLineRun export(Path source) {
        return CommandLineRun.of("", "export", source, "-o", folder.resolve("out"));
    }

    @Test
    void aLostResourceIsLeftOutOfAnExportWithAWarning() throws IOException {
        files.put("SNDDIR", AgiFolder.hex("FFFFFF 200000"));

        CommandLineRun run = export(sourceOfGame());

        assertThat(run.err()).contains("Sound 1 is left out. The game has no file VOL.2.");
        assertThat(folder.resolve("out/SNDDIR")).isEmptyFile();
        assertThat(folder.resolve("out/VOL.0")).hasBinaryContent(files.get("VOL.0"));
    }

    @Test
    void aGameThatHasLostLogicZeroIsNotExported() throws IOException {
        files.put("LOGDIR", AgiFolder.hex("200000"));

        assertThat(export(sourceOfGame()).err()).contains("cannot be exported. The game has no file VOL.2.");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aGameWhoseItemsAreAStubPlaysWithNone() {
        AgiFolder game = new AgiFolder().with("play.CG", "%game \".\"");
        files.forEach(game::with);
        Analysis analysis = game.with("OBJECT", "none\n").analyse("play.CG");

        AgiPlayer player = new AgiPlayer(((AgiGame) analysis.game().orElseThrow()).start(1));
        player.ticks(1);

        assertThat(player.machine().window()).hasValue("Here.");
        assertThat(player.machine().inspector().items()).isEmpty();
        assertThat(analysis.diagnostics())
                .map(Diagnostic::message)
                .contains("OBJECT is not a list of items, so the game has none.");
    }

    @Test
    void aStringFromAMissingMessageIsEmpty() {
        Logic logic =
                new Logic(new Bytes("code", AgiFolder.hex("72 96 64  65 01  00")), new TreeMap<>(Map.of(1, "<%s150>")));
        Resources resources = read();
        resources.of(ResourceKind.LOGIC).put(0, () -> new Bytes("logic 0", logic.write()));
        AgiPlayer player = new AgiPlayer(new AgiGame(resources, Map.of()).start(1));

        assertThat(player.dismiss()).isEqualTo("<>");
    }

    @Test
    void palettesAreExportedFromTheGameAndFromBesideAndAboveTheSources() throws IOException {
        files.put("pal.101", new byte[192]);
        Folders.fill(folder.resolve("game"), files);
        Folders.fill(folder, Map.of("Pal.102", new byte[192]));
        Folders.fill(folder.resolve("src"), Map.of("PAL.103", new byte[192]));

        export(Files.writeString(folder.resolve("src/RM0.CG"), "%game \"../game\"\n"));

        assertThat(List.of("PAL.101", "PAL.102", "PAL.103"))
                .allSatisfy(
                        name -> assertThat(folder.resolve("out").resolve(name)).hasSize(192));
    }

    @Test
    void aFolderWithoutDirectoriesIsNoGame() {
        files.remove("LOGDIR");

        assertThatThrownBy(this::read).hasMessageContaining("neither a version 2 game's LOGDIR");
    }
}
