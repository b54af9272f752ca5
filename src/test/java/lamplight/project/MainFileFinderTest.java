package lamplight.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lamplight.Main;
import lamplight.project.analysis.MainFile;
import lamplight.testing.AgiSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainFileFinderTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static Optional<Path> gameOf(Path file) {
        return new MainFileFinder(Main.languages()).find(file).flatMap(MainFile::file);
    }

    @Test
    void anIncludeOfAnIncludeBelongsToTheOutermostFile() throws IOException {
        Path main = write("main.sck", "include \"parts/all.sck\"\n");
        write("parts/all.sck", "include \"notes.inc\"\n");
        Path inner = write("parts/notes.inc", "# nothing yet\n");
        Path alone = write("parts/alone.sck", "room a \"a\"\n");

        assertThat(gameOf(inner)).contains(main);
        assertThat(gameOf(main)).isEmpty();
        assertThat(gameOf(alone)).isEmpty();
    }

    @Test
    void aFileWithWalkthroughsIsAGameOfItsOwn() throws IOException {
        write("debug.sck", "include \"game.sck\"\n");
        write("game.win.walkthrough", "look\n");

        assertThat(gameOf(write("game.sck", "room a \"a\"\n"))).isEmpty();
    }

    @Test
    void anAgiFileBelongsToLogicZero() throws IOException {
        Path sample = AgiSample.copyInSierrasSyntax(folder).getParent();

        for (String name : List.of("RM2.CG", "GAMEDEFS.H", "WORDS.TXT")) {
            assertThat(gameOf(sample.resolve(name))).contains(sample.resolve("RM0.CG"));
        }
        assertThat(gameOf(sample.resolve("RM0.CG"))).isEmpty();
    }

    @Test
    void aWalkthroughBelongsToTheGameOfItsNameAndLanguage() {
        Path samples = Path.of("samples").toAbsolutePath();

        assertThat(gameOf(samples.resolve("starter.ruby.walkthrough"))).contains(samples.resolve("starter.sck"));
        assertThat(gameOf(samples.resolve("starter.escape.walkthrough"))).contains(samples.resolve("starter.gru"));
    }
}
