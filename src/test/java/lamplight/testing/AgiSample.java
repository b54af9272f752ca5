package lamplight.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lamplight.Main;
import lamplight.files.DiskLoader;
import lamplight.files.Folders;
import lamplight.files.GameFile;
import lamplight.files.Sample;
import lamplight.language.Analysis;
import lamplight.text.UnreadableException;

/** The Lamplighter, in each syntax and compiled. */
public final class AgiSample {
    private static final Path SIERRA_SOURCES = Path.of("src/test/resources/lamplight/agi/sierra");

    private AgiSample() {}

    /** Returns its first room's source. */
    public static Path copyInto(Path folder) throws IOException {
        return Sample.all().stream()
                .filter(sample -> !sample.companions().isEmpty())
                .findFirst()
                .orElseThrow()
                .copyInto(folder);
    }

    /** Returns its first room's source. */
    public static Path copyInSierrasSyntax(Path folder) throws IOException {
        Path game = copyInto(folder).getParent();
        for (Path source : Folders.list(game, ".txt")) {
            Files.delete(source);
        }
        for (Path source : Folders.list(SIERRA_SOURCES, "")) {
            Files.copy(source, game.resolve(source.getFileName()));
        }
        return game.resolve("RM1.CG");
    }

    public static String inSierrasSyntax(String name) throws IOException {
        return Files.readString(SIERRA_SOURCES.resolve(name));
    }

    /** Returns the folder, which has no sources. */
    public static Path compileInto(Path folder) {
        assertThat(CommandLineRun.of("", "export", "samples/lamplighter", "-o", folder)
                        .status())
                .isZero();
        return folder;
    }

    public static Analysis analyse(Path path) throws UnreadableException {
        GameFile file = GameFile.read(path, Main.languages());
        return file.language().newAnalyser().analyse(file.source(), new DiskLoader(file));
    }
}
