package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.Main;
import lamplight.files.DataFolder;
import lamplight.files.OutputGuard;
import lamplight.files.VersionStore;
import lamplight.gruescript.Gruescript;
import lamplight.language.Analysis;
import lamplight.testing.CommandLineRun;
import lamplight.testing.Games;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Output never replaces a walkthrough, or anything that a game is made from. */
class OutputGuardTest {
    private static final Map<String, String> FILES = Map.of(
            "a.sck", "include \"b.sck\"\ninclude \"notes.inc\"\naction save: save_game\n",
            "b.sck", "room hall \"hall\"\n",
            "notes.inc", "# nothing yet\n",
            "other.gru", "game T\nroom a <img src=\"door.png\">\n",
            "old game.TXT", "room cave \"cave\"\n",
            "a.win.walkthrough", "look\n",
            "copy.txt", "Lamplight walkthrough, format 1\n",
            "door.png", "pixels");

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private CommandLineRun run(String command, String input, String output) {
        return CommandLineRun.in(
                new DataFolder(folder.resolve("data")),
                "",
                command,
                folder.resolve(input),
                "-o",
                folder.resolve(output));
    }

    @ParameterizedTest
    @ValueSource(strings = {"b.sck", "notes.inc", "other.gru", "old game.TXT", "a.win.walkthrough", "copy.txt"})
    void noCommandReplacesIt(String name) {
        for (String command : List.of("compile", "export")) {
            CommandLineRun refused = run(command, "a.sck", name);
            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.err()).contains("that would replace " + name);
        }
        assertThat(CommandLineRun.of("save\n" + folder.resolve(name) + "\n", "play", folder.resolve("a.sck"))
                        .out())
                .contains("Not saved: that would replace " + name);
        assertThat(folder.resolve(name)).hasContent(FILES.get(name));
    }

    @Test
    void aGamesPicturesAreGuardedToo() {
        Analysis analysis = Games.analyse(new Gruescript(), FILES.get("other.gru"));
        OutputGuard guard =
                OutputGuard.of(Main.languages(), Optional.of(folder.resolve("other.gru")), Optional.of(analysis));

        assertThatThrownBy(() -> guard.write(folder.resolve("door.png"), new byte[1]))
                .hasMessageContaining("door.png");
        assertThat(folder.resolve("door.png")).hasContent("pixels");
    }

    @ParameterizedTest
    @ValueSource(strings = {"other.css", "other.js", "serif.woff2", "photo.JPG", "door.png"})
    void anotherGamesPageFilesAreKept(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "mine");

        assertThat(run("prose", "a.sck", name).status()).isEqualTo(2);
        assertThat(file).hasContent("mine");
    }

    @Test
    void anotherGamesIncludeIsKeptWhateverItHolds() {
        assertThat(run("prose", "other.gru", "notes.inc").status()).isEqualTo(2);
        assertThat(folder.resolve("notes.inc")).hasContent(FILES.get("notes.inc"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bad.gru", "bad.sck"})
    void aGameWithErrorsKeepsThePicturesOfItsStyleSheet(String game) throws IOException {
        Files.writeString(folder.resolve(game), "nonsense \"unclosed\n");
        Files.writeString(folder.resolve("bad.css"), "body { background: url(paper.png) }");
        Path picture = Files.writeString(folder.resolve("paper.png"), "pixels");

        assertThat(run("map", game, "paper.png").err()).contains("that would replace paper.png");
        assertThat(picture).hasContent("pixels");
    }

    @Test
    void aMapThatASourceOnlyMentionsIsReplaced() throws IOException {
        Files.writeString(folder.resolve("other.gru"), "# See map.png\n" + FILES.get("other.gru"));
        Files.writeString(folder.resolve("map.png"), "an earlier map");

        assertThat(run("map", "a.sck", "map.png").status()).isZero();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkIsNoWayRound() throws IOException {
        Files.createSymbolicLink(folder.resolve("out.sao"), folder.resolve("other.gru"));

        assertThat(run("compile", "a.sck", "out.sao").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"compile, out.sao", "compile, odd.txt", "export, page.html", "map, map.svg"})
    void earlierOutputIsReplaced(String command, String name) {
        assertThat(run(command, "a.sck", name).status()).isZero();
        assertThat(run(command, "a.sck", name).status()).isZero();
    }

    @Test
    void aSavedGameReplacesAnEarlierOne() throws IOException {
        Path saved =
                Files.writeString(folder.resolve("one.sav"), "Lamplight Gruescript saved game\t1\tt\ntags\ta\tdark\n");

        assertThat(CommandLineRun.of("save\n" + saved + "\n", "play", folder.resolve("other.gru"))
                        .out())
                .contains("Saved.");
    }

    @Test
    void decompileKeepsTheSourceThatItReplacesAndSaysSo() {
        run("compile", "a.sck", "a.sao");

        CommandLineRun replaced = run("decompile", "a.sao", "old game.TXT");

        Path copy = new VersionStore(new DataFolder(folder.resolve("data")))
                .of(folder.resolve("old game.TXT"))
                .get(0)
                .copy();
        assertThat(replaced.status()).isZero();
        assertThat(replaced.err()).contains("was replaced", copy.toString());
        assertThat(copy).hasContent(FILES.get("old game.TXT"));
        assertThat(folder.resolve("old game.TXT")).content(UTF_8).contains("room hall");
        assertThat(run("decompile", "a.sao", "a.win.walkthrough").status()).isEqualTo(2);
        assertThat(run("decompile", "a.sao", "other.gru").status()).isEqualTo(2);
    }

    @Test
    void decompileLeavesASourceAloneIfNoCopyCanBeKept() throws IOException {
        run("compile", "a.sck", "a.sao");
        Files.writeString(folder.resolve("data"), "not a folder");

        assertThat(run("decompile", "a.sao", "b.sck").err()).contains("was left alone");
        assertThat(folder.resolve("b.sck")).hasContent(FILES.get("b.sck"));
    }

    @Test
    void aPlayerAtTheTerminalIsAskedBeforeASavedGameReplacesAFile() throws IOException {
        Path notes = Files.writeString(folder.resolve("diary"), "Dear diary");

        CommandLineRun.typing("save\n" + notes + "\n\n", "play", folder.resolve("other.gru"));
        assertThat(notes).hasContent("Dear diary");

        CommandLineRun.typing("save\n" + notes + "\ny\n", "play", folder.resolve("other.gru"));
        assertThat(notes).content().startsWith("Lamplight Gruescript saved game");
    }

    @Test
    void earlierOutputIsReplacedThoughItIsNamedLikeASource() throws IOException {
        run("compile", "a.sck", "out.sao");
        Files.move(folder.resolve("out.sao"), folder.resolve("odd.sck"));

        assertThat(run("compile", "a.sck", "odd.sck").status()).isZero();
    }
}
