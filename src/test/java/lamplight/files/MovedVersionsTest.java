package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lamplight.testing.Games;
import lamplight.testing.StoredFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file's earlier versions follow it to another folder or name. */
class MovedVersionsTest {
    private static final String GAME = Games.sample("starter.sck");

    @TempDir
    Path folder;

    private VersionStore versions;
    private Path file;

    @BeforeEach
    void saveTwice() throws IOException {
        versions = new VersionStore(new DataFolder(folder.resolve("data")));
        file = Files.writeString(Files.createDirectory(folder.resolve("first")).resolve("g.sck"), "the first draft");
        save(GAME);
        save(GAME + "# more\n");
    }

    private void save(String text) throws IOException {
        versions.keep(file);
        Files.writeString(file, text);
        versions.noteWritten(file);
    }

    private void moveFolderTo(String name) throws IOException {
        file = Files.move(file.getParent(), folder.resolve(name)).resolve(file.getFileName());
    }

    private List<String> versionsOf(Path wanted) throws IOException {
        versions.recognise(wanted);
        List<String> texts = new ArrayList<>();
        for (VersionStore.Version version : versions.of(wanted)) {
            texts.add(Files.readString(version.copy()));
        }
        return texts;
    }

    @Test
    void thereAndBackAgain() throws IOException {
        moveFolderTo("second");
        save("all new");
        moveFolderTo("first");

        assertThat(versionsOf(file)).containsExactly(GAME + "# more\n", GAME, "the first draft");
        assertThat(versions.formerPlaceOf(file)).contains(folder.resolve("second/g.sck"));
    }

    @Test
    void toAnotherName() throws IOException {
        assertThat(versionsOf(Files.move(file, file.resolveSibling("h.sck")))).hasSize(2);
    }

    @Test
    void thoughAnotherProgramHasEditedItSince() throws IOException {
        moveFolderTo("second");
        Files.writeString(file, GAME + "# theirs\n");

        assertThat(versionsOf(file)).containsExactly(GAME, "the first draft");
    }

    @Test
    void aCopyHasThemTooAndTheOriginalKeepsThem() throws IOException {
        Path copy =
                Files.copy(file, Files.createDirectory(folder.resolve("copy")).resolve("g.sck"));

        assertThat(versionsOf(copy)).hasSize(2).isEqualTo(versionsOf(file));
        assertThat(versions.formerPlaceOf(copy)).isEmpty();
    }

    @Test
    void anotherGameOfTheSameNameHasNone() throws IOException {
        Path similar = Files.writeString(
                Files.createDirectory(folder.resolve("similar")).resolve("g.sck"), GAME + "# mine\n");
        assertThat(versionsOf(similar)).isEmpty();

        moveFolderTo("second");
        Path different = Files.writeString(
                Files.createDirectory(folder.resolve("different")).resolve("g.sck"), "room a \"a\"\n");
        assertThat(versionsOf(different)).isEmpty();
    }

    @Test
    void aDeletedWalkthroughCanStillBeBroughtBack() throws IOException {
        versions.keepAsDeleted(file.resolveSibling("g.win.walkthrough"), "look".getBytes(UTF_8));
        moveFolderTo("second");

        versions.recognise(file);

        assertThat(versions.deletedBeside(file)).containsExactly(file.resolveSibling("g.win.walkthrough"));
    }

    @Test
    void thoseThatAnEarlierReleaseKeptFollowToo() throws IOException {
        StoredFiles stored = StoredFiles.copySecondReleaseInto(folder.resolve("stored"));
        versions = new VersionStore(stored.data());
        file = stored.game("starter.sck");

        moveFolderTo("second");

        assertThat(versionsOf(file)).singleElement().asString().doesNotContain("action hum");
    }
}
