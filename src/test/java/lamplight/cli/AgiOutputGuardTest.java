package lamplight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lamplight.testing.AgiSample;
import lamplight.testing.CommandLineRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Output replaces none of an AGI game's parts, whichever game it is made from, but does replace earlier output. */
class AgiOutputGuardTest {
    @TempDir
    Path folder;

    private Path stranger;

    @BeforeEach
    void writeAnotherGame() throws IOException {
        stranger = write("elsewhere/far/logic0.txt", "return();");
    }

    private Path write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        return Files.writeString(folder.resolve(path), text);
    }

    private static int run(String command, Path input, Path output) {
        return CommandLineRun.of("", command, input, "-o", output).status();
    }

    private static void assertKept(Path file, String command, Path input, Path output) throws IOException {
        byte[] before = Files.readAllBytes(file);
        CommandLineRun run = CommandLineRun.of("", command, input, "-o", output);
        assertThat(run.err()).contains("that would replace");
        assertThat(run.status()).isEqualTo(2);
        assertThat(file).hasBinaryContent(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SND.1",
                "pic.2",
                "PIC.3.png",
                "PIC.3.priority.png",
                "VIEW.4",
                "VIEW.5.8x8.png",
                "RM.7",
                "PAL.100",
                "WORDS.TXT",
                "OBJECT.TXT",
                "WORDS.TOK",
                "OBJECT",
                "names.inc",
                "game.wag"
            })
    void aPartIsKeptThoughItsGameHasErrors(String name) throws IOException {
        Path logic = write("game/logic0.txt", "#include \"names.inc\"\nnonsense");
        Path part = write("game/" + name, "mine");

        assertKept(part, "prose", logic, part);
        assertKept(part, "compile", stranger, part);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SND/SND.1", "LGC/RM.7", "PAL.101"})
    void aPartInSierrasFoldersIsKept(String name) throws IOException {
        Path logic = write("game/SRC/RM0.CG", "return();");
        Path part = write("game/" + name, "mine");

        assertKept(part, "compile", logic, part);
        assertKept(part, "compile", stranger, part);
    }

    @ParameterizedTest
    @CsvSource({"src/logic2.txt, return();", "game.wag, [General]"})
    void anotherProjectsVolumesAreKept(String name, String text) throws IOException {
        Path project = AgiSample.compileInto(folder.resolve("project"));
        write("project/" + name, text);

        assertKept(project.resolve("VOL.0"), "export", stranger, project);
    }

    @Test
    void aCompiledGameIsReplacedOnlyWhole() throws IOException {
        Path game = AgiSample.compileInto(folder.resolve("game"));

        assertKept(game.resolve("LOGDIR"), "compile", stranger, game.resolve("LOGDIR"));
        assertThat(run("export", stranger, game)).isZero();
    }

    @Test
    void theCompiledGameThatASourceNamesIsKept() throws IOException {
        Path base = AgiSample.compileInto(folder.resolve("base"));
        Path logic = write("game/RM0.CG", "%game \"../base\"\nreturn();");

        assertKept(base.resolve("VOL.0"), "export", logic, base);
    }

    @ParameterizedTest
    @ValueSource(strings = {"game/SRC/RM.0", "game/LGC/RM.0", "game/out/RM.9"})
    void aLogicIsCompiledOverItsEarlierOutput(String name) throws IOException {
        Path logic = write("game/SRC/RM0.CG", "return();");

        assertThat(run("compile", logic, write(name, "earlier"))).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "out", "../out"})
    void anEditedGameWithAPaletteIsExportedAgain(String name) throws IOException {
        Path room = AgiSample.copyInto(folder);
        Files.write(room.resolveSibling("PAL.100"), new byte[96]);
        assertThat(run("export", room, room.resolveSibling(name))).isZero();

        Files.writeString(room, "return();");

        assertThat(run("export", room, room.resolveSibling(name))).isZero();
    }
}
