package lamplight.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import lamplight.testing.StoredFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    @TempDir
    Path folder;

    @Test
    void onWindowsOnlySettingsAndSavedGamesRoam() throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.windows())) {
            DataFolder data = DataFolder.of("Windows 11", disk.getPath("C:\\Home"), Map.of("APPDATA", "C:\\Roaming"));

            assertThat(List.of(data.settings(), data.saves()))
                    .map(path -> path.getParent().toString())
                    .containsOnly("C:\\Roaming\\Lamplight");
            assertThat(List.of(data.launch(), data.versions(), data.recovery(), data.plays(), data.tabs(), data.log()))
                    .map(path -> path.getParent().toString())
                    .containsOnly("C:\\Home\\AppData\\Local\\Lamplight");
        }
    }

    @Test
    void elsewhereAndUnderTheVariableThereIsOneFolder() {
        assertThat(DataFolder.of("Mac OS X", folder, Map.of()))
                .isEqualTo(new DataFolder(folder.resolve("Library/Application Support/Lamplight")));
        assertThat(DataFolder.of("Linux", folder, Map.of("XDG_DATA_HOME", "")))
                .isEqualTo(new DataFolder(folder.resolve(".local/share/lamplight")));
        assertThat(DataFolder.of("Windows 11", folder, Map.of(DataFolder.OVERRIDE, "mine")))
                .isEqualTo(new DataFolder(Path.of("mine")));
    }

    @Test
    void whatTheFirstReleaseStoredComesAlong() throws IOException {
        StoredFiles stored = StoredFiles.copyInto(folder);
        DataFolder before = stored.data();
        Files.writeString(before.tabs(), "format=1");
        List<RecoveryStore.Found> recovered = new RecoveryStore(before).all();
        Path game = stored.game("starter.gru");
        String version =
                Files.readString(new VersionStore(before).of(game).get(0).copy());
        DataFolder after = new DataFolder(before.root(), folder.resolve("local"));

        DataMigration.run(after);

        assertThat(new RecoveryStore(after).all()).isNotEmpty().isEqualTo(recovered);
        assertThat(Files.readString(new VersionStore(after).of(game).get(0).copy()))
                .isEqualTo(version);
        assertThat(after.tabs()).hasContent("format=1");
        assertThat(Folders.names(after.root())).containsExactly("launch", "saves", "settings.properties");
    }

    @Test
    void itComesFromAnotherDiskWithItsTimes() throws IOException {
        DataFolder before = StoredFiles.copyInto(folder).data();
        Path copy = Folders.list(before.recovery(), "").get(0);
        Files.setLastModifiedTime(copy, FileTime.fromMillis(1_000_000_000_000L));
        List<RecoveryStore.Found> recovered = new RecoveryStore(before).all();
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.windows())) {
            DataFolder after = new DataFolder(before.root(), disk.getPath("local"));

            DataMigration.run(after);

            assertThat(new RecoveryStore(after).all()).isEqualTo(recovered);
            assertThat(before.recovery()).doesNotExist();
        }
    }

    @Test
    void nothingIsReplacedAndNothingIsTakenFromAnEarlierReleaseThatIsRunning() throws IOException {
        DataFolder before = StoredFiles.copyInto(folder).data();
        DataFolder after = new DataFolder(before.root(), Files.createDirectory(folder.resolve("local")));
        Files.writeString(before.tabs(), "older");
        Files.writeString(after.tabs(), "newer");

        try (SingleInstance running = new SingleInstance(before)) {
            assertThat(running.claim()).isTrue();
            DataMigration.run(after);
            assertThat(after.recovery()).doesNotExist();
        }
        DataMigration.run(after);

        assertThat(new RecoveryStore(after).all()).hasSize(1);
        assertThat(after.tabs()).hasContent("newer");
        assertThat(before.tabs()).hasContent("older");
    }
}
