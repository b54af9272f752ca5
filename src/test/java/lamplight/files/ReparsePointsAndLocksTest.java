package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lamplight.Main;
import lamplight.scottkit.ScottKit;
import lamplight.testing.WindowsLikeDisk;
import lamplight.text.Source;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cloud and deduplicated files, and files that a virus scanner is looking at. */
class ReparsePointsAndLocksTest {
    private final WindowsLikeDisk disk = new WindowsLikeDisk();
    private Path folder;
    private Path file;

    @BeforeEach
    void writeAGame(@TempDir Path real) throws IOException {
        folder = disk.wrapPath(real);
        file = Files.writeString(folder.resolve("game.sck"), "room hall \"a long text\"");
        assertThat(Files.isRegularFile(file)).isFalse();
    }

    @Test
    void aShorterTextLeavesNothingOfTheLongerOne() throws IOException {
        SafeWriter.write(file, "room a".getBytes(UTF_8));

        assertThat(Files.readString(file)).isEqualTo("room a");
    }

    @Test
    void anEarlierVersionIsKept() throws IOException {
        VersionStore versions = new VersionStore(new DataFolder(folder.resolve("data")));

        versions.keep(file);

        assertThat(Files.readString(versions.of(file).get(0).copy())).contains("a long text");
    }

    @Test
    void suchAFileIsListedIncludedAndShown() throws IOException, UnreadableException {
        Files.writeString(folder.resolve("door.png"), "pixels");
        DiskLoader loader = new DiskLoader(
                folder.getFileSystem(), new ScottKit(), Map.of(), Set.of(), Optional.empty(), new FileCache());
        Source other = new Source(TextFiles.originOf(folder.resolve("other.sck")), "");

        assertThat(Folders.list(folder, ".sck")).map(Path::toString).containsExactly(file.toString());
        assertThat(loader.has(other, "game.sck")).isTrue();
        assertThat(loader.load(other, "game.sck").text()).contains("a long text");
        assertThat(PictureFiles.bytes(Optional.of(file), MovedFiles.NONE, "door.png"))
                .asString(UTF_8)
                .isEqualTo("pixels");
    }

    @Test
    void outputDoesNotReplaceSuchASource() {
        OutputGuard guard = new OutputGuard(Main.languages(), List.of());

        assertThatThrownBy(() -> guard.write(file, new byte[1])).hasMessageContaining("a game's source");
    }

    @Test
    void aSaveOutlastsAProgramThatHoldsTheFileForAMoment() throws IOException {
        disk.holdFilesFor(2);

        SafeWriter.write(file, "room a".getBytes(UTF_8));

        assertThat(Files.readString(file)).isEqualTo("room a");
    }

    @Test
    void aFileThatStaysHeldIsGivenUpAfterTwoSeconds() {
        disk.holdFilesFor(Integer.MAX_VALUE);
        List<Duration> pauses = new ArrayList<>();

        assertThatThrownBy(() -> BusyFiles.retry(() -> Files.move(file, folder.resolve("b.sck")), pauses::add))
                .hasMessageContaining("used by another process");
        assertThat(pauses.stream().reduce(Duration.ZERO, Duration::plus).toSeconds())
                .isEqualTo(2);
    }

    @Test
    void aMissingFileIsNotWaitedFor() {
        List<Duration> pauses = new ArrayList<>();

        assertThatThrownBy(() -> BusyFiles.retry(() -> Files.delete(folder.resolve("none")), pauses::add))
                .isInstanceOf(NoSuchFileException.class);
        assertThat(pauses).isEmpty();
    }
}
