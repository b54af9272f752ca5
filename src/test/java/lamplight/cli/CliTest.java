package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lamplight.testing.CommandLineRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CliTest {
    private static final String GAME =
            "room den \"café\"\nitem cup \"cup\" called cup\naction save: pause save_game\naction inventory: inventory\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void checkPrintsEachProblemWithItsPlace() throws IOException {
        Path game = write("bad.sck", "room garden \"garden\"\n  exit up gardn\n");
        CommandLineRun run = CommandLineRun.of("", "check", write("good.sck", GAME), game);
        assertThat(run.out()).isEqualTo(game + ":2:11: error: There is no room \"gardn\". Did you mean \"garden\"?\n");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void includesAreRelativeToTheIncludingFile() throws IOException {
        write("parts/a.sac", "%include b.sac");
        Path inner = write("parts/b.sac", "\n%start nowhere_at_all");
        assertThat(CommandLineRun.of("", "check", write("main.sac", "%include parts/a.sac\n%room hall\nhall"))
                        .out())
                .startsWith(inner + ":2:8: error");
    }

    @Test
    void aGameWithNoRoomsSaysSoByNameAndDoesNotPlay() throws IOException {
        Path source = write("bare.sck", "wordlen 4\n");
        Path compiled = folder.resolve("bare.dat");
        assertThat(CommandLineRun.of("", "compile", source, "-o", compiled).status())
                .isZero();

        assertThat(CommandLineRun.of("", "check", source).status()).isZero();
        assertThat(CommandLineRun.of("", "map", source).status()).isZero();

        for (Path game : List.of(source, compiled, write("bare.gru", "game Bare\n"), write("empty.gru", ""))) {
            String message = game.getFileName() + " has no rooms";
            CommandLineRun play = CommandLineRun.of("", "play", game);

            assertThat(CommandLineRun.of("", "check", game).out()).contains(message);
            assertThat(play.err()).containsOnlyOnce(message);
            assertThat(play.status()).isEqualTo(1);
        }
    }

    @Test
    void anUnreadableFileOrBadUsageGivesStatusTwo() throws IOException {
        CommandLineRun missing = CommandLineRun.of("", "play", folder.resolve("none.sck"));
        assertThat(missing.err())
                .isEqualTo("lamplight: " + folder.resolve("none.sck")
                        + " cannot be read: there is no such file or folder.\n");
        assertThat(missing.status()).isEqualTo(2);
        assertThat(CommandLineRun.of("", "compile").status()).isEqualTo(2);
        assertThat(CommandLineRun.of("", "check", write("list.txt", "milk\neggs"))
                        .err())
                .contains("no language that Lamplight recognises");
    }

    @Test
    void aCompiledGamePlaysAndDecompiles() throws IOException {
        Path compiled = folder.resolve("GAME.DAT");
        assertThat(CommandLineRun.of("", "compile", write("game.txt", GAME), "-o", compiled)
                        .status())
                .isZero();
        assertThat(CommandLineRun.of("get cup\n", "play", compiled).out())
                .isEqualTo(
                        "\nI'm in a café\nI can also see: cup\n\nTell me what to do ? get cup\nO.K.\nTell me what to do ? \n");
        assertThat(CommandLineRun.of("", "decompile", compiled).out()).contains("room \"café\" \"café\"");
    }

    @Test
    void aGameWithErrorsWritesNothing() throws IOException {
        CommandLineRun run =
                CommandLineRun.of("", "compile", write("bad.sck", "start x"), "-o", folder.resolve("out.sao"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("bad.sck:1:7: error");
        assertThat(folder.resolve("out.sao")).doesNotExist();
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        Path game = write("game.sck", GAME);
        assertThat(CommandLineRun.of("", "compile", game, "-o", game).status()).isEqualTo(2);
        assertThat(game).content(UTF_8).isEqualTo(GAME);
    }

    @Test
    void aGameIsSavedAndRestored() throws IOException {
        Path game = write("game.sck", GAME);
        Path saved = folder.resolve("one.sav");
        assertThat(CommandLineRun.of("get cup\nsave\n" + saved + "\n", "play", game)
                        .out())
                .contains("Saved.");
        assertThat(CommandLineRun.of("i\n", "play", game, "--restore", saved).out())
                .contains("I'm carrying:\ncup.");
    }
}
