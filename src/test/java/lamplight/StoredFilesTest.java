package lamplight;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lamplight.agi.engine.AgiGame;
import lamplight.files.SaveSlots;
import lamplight.gruescript.Gruescript;
import lamplight.language.Analysis;
import lamplight.playtest.Timeline;
import lamplight.testing.AgiPlayer;
import lamplight.testing.AgiSample;
import lamplight.testing.CommandLineRun;
import lamplight.testing.Games;
import lamplight.testing.StoredFiles;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What earlier releases stored still opens. The window's files are in StoredFilesWindowTest, and a page's in ProgressPageTest. */
class StoredFilesTest {
    @TempDir
    Path folder;

    private StoredFiles stored;

    @BeforeEach
    void copyFiles() throws IOException {
        stored = StoredFiles.copyInto(folder);
    }

    private String restore(String game, Path saved, String commands) {
        CommandLineRun run = CommandLineRun.of(commands, "play", stored.game(game), "--restore", saved);
        assertThat(run.err()).isEmpty();
        return run.out();
    }

    @Test
    void aGruescriptSaveFromTheTerminal() {
        assertThat(restore("starter.gru", folder.resolve("gruescript-cli.sav"), ""))
                .contains("dusty hall", "You're holding: small brass key");
    }

    @Test
    void aNamedSave() throws IOException, UnreadableException {
        SaveSlots slots = new SaveSlots(stored.data(), "old_house");
        Timeline restored = Games.play(Games.build(new Gruescript(), StoredFiles.text("games/starter.gru")))
                .restore(Files.readString(slots.file("slot é")));

        assertThat(slots.names()).containsExactly("slot é");
        assertThat(restored.inspector().facts())
                .map(fact -> fact.key() + " = " + fact.value())
                .contains("$room = study", "$held = key", "$score = 5");
    }

    @Test
    void aScottKitSave() {
        assertThat(restore("starter.sck", folder.resolve("scottkit.sav"), "i\n"))
                .contains("study lined with books", "I'm carrying:\nSmall brass key");
    }

    @Test
    void anAgiSave() throws IOException, UnreadableException {
        Analysis analysis = AgiSample.analyse(AgiSample.copyInSierrasSyntax(folder));
        AgiPlayer player = new AgiPlayer(((AgiGame) analysis.game().orElseThrow()).start(Games.SEED));
        player.dismiss();

        player.machine().restore(StoredFiles.text("agi.sav"));

        assertThat(player.machine().room()).isEqualTo(2);
        assertThat(player.valueOf("Glass jar")).isEqualTo("carried");
    }

    @Test
    void aWalkthroughWithEachKindOfStep() {
        assertThat(CommandLineRun.of("", "test", stored.game("starter.gru")).out())
                .contains("passed, 5 turns")
                .endsWith("1 passed, 0 failed\n");
    }

    @Test
    void aWalkthroughInFormatTwo() {
        CommandLineRun run = CommandLineRun.of("", "test", folder.resolve("with-rules/starter.sck"));

        assertThat(run.out()).contains("1 passed, 0 failed");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theSecondReleasesWalkthroughsAndWordList() throws IOException {
        StoredFiles second = StoredFiles.copySecondReleaseInto(folder.resolve("second"));
        Path game = second.game("starter.sck");
        Files.writeString(game, Files.readString(game) + "action hum: print \"Zorblat, qwopple.\"\n");

        assertThat(CommandLineRun.of("", "test", game, second.game("starter.gru"))
                        .out())
                .endsWith("2 passed, 0 failed\n");
        assertThat(CommandLineRun.of("", "check", "--spelling", game).out())
                .contains("qwopple")
                .doesNotContain("Zorblat");
    }
}
