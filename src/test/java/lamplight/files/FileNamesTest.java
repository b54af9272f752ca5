package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.scottkit.ScottKit;
import lamplight.text.Origin;
import lamplight.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Letter case, links, shares and device names, on imitations of each system's disk. */
class FileNamesTest {
    static Stream<Configuration> disksThatIgnoreCase() {
        return Stream.of(Configuration.windows(), Configuration.osX());
    }

    private static Path write(FileSystem disk, String name, String text) throws IOException {
        Path file = disk.getPath(name).toAbsolutePath();
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private static DiskLoader loader(FileSystem disk, Map<Origin, String> edited) {
        return new DiskLoader(disk, new ScottKit(), edited, Set.of(), Optional.empty(), new FileCache());
    }

    private static Source source(Path file) {
        return new Source(TextFiles.originOf(file), "");
    }

    @ParameterizedTest
    @MethodSource("disksThatIgnoreCase")
    void anIncludeInAnotherCaseIsTheEditedText(Configuration system) throws Exception {
        try (FileSystem disk = Jimfs.newFileSystem(system)) {
            Source main = source(write(disk, "game/main.sck", ""));
            Origin rooms = TextFiles.originOf(write(disk, "game/Parts/Rooms.sck", "saved"));

            assertThat(loader(disk, Map.of(rooms, "edited")).load(main, "PARTS/rooms.SCK"))
                    .extracting(Source::origin, Source::text)
                    .containsExactly(rooms, "edited");
            assertThat(loader(disk, Map.of()).load(main, "PARTS/rooms.SCK"))
                    .extracting(Source::origin, Source::text)
                    .containsExactly(rooms, "saved");
        }
    }

    @ParameterizedTest
    @MethodSource("disksThatIgnoreCase")
    void savingUnderAnotherCaseKeepsTheFilesName(Configuration system) throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(system)) {
            Path file = write(disk, "game/Rooms.sck", "old");

            SafeWriter.write(file.resolveSibling("ROOMS.SCK"), "new".getBytes(UTF_8));

            assertThat(Folders.names(file.getParent())).containsExactly("Rooms.sck");
            assertThat(Files.readString(file)).isEqualTo("new");
        }
    }

    @Test
    void whereCaseCountsTheyAreTwoFiles() throws Exception {
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
            Path upper = write(disk, "Rooms.sck", "upper");
            write(disk, "rooms.sck", "lower");

            DiskLoader loader = loader(disk, Map.of(TextFiles.originOf(upper), "edited"));

            assertThat(loader.load(source(upper), "rooms.sck").text()).isEqualTo("lower");
        }
    }

    @Test
    void anIncludeThroughALinkIsTheEditedTextAndIncludesWhatLiesBesideTheLink() throws Exception {
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
            Path main = write(disk, "game/main.sck", "");
            Path shared = write(disk, "library/verbs.sck", "saved");
            write(disk, "game/words.sck", "the game's");
            Files.createSymbolicLink(main.resolveSibling("verbs.sck"), shared);
            DiskLoader loader = loader(disk, Map.of(TextFiles.originOf(shared), "edited"));

            Source verbs = loader.load(source(main), "verbs.sck");

            assertThat(verbs.text()).isEqualTo("edited");
            assertThat(loader.load(verbs, "words.sck").text()).isEqualTo("the game's");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"//host/share/a.sck", "\\\\host\\share\\a.sck"})
    void onlyAGameThatIsOnAShareMayNameIt(String include) throws Exception {
        Configuration withShare = Configuration.windows().toBuilder()
                .setRoots("C:\\", "\\\\host\\share\\")
                .build();
        try (FileSystem disk = Jimfs.newFileSystem(withShare)) {
            Path onShare = write(disk, "\\\\host\\share\\a.sck", "shared");
            Path local = write(disk, "main.sck", "");
            DiskLoader loader = loader(disk, Map.of());

            assertThatThrownBy(() -> loader.load(source(local), include)).hasMessageContaining("on another computer");
            assertThat(loader.has(source(local), include)).isFalse();
            assertThat(Folders.beside(local, include)).isEmpty();
            assertThat(loader.load(source(onShare), include).text()).isEqualTo("shared");
        }
    }

    @ParameterizedTest
    @CsvSource({"CON, %43ON.sav", "nul, %6Eul.sav", "Aux, %41ux.sav", "com1, %63om1.sav", "console, console.sav"})
    void aSavedGameIsNeverNamedAsADevice(String name, String fileName) throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.windows())) {
            SaveSlots slots = new SaveSlots(new DataFolder(disk.getPath("data")), "game");

            slots.write(name, "saved");

            assertThat(slots.file(name).getFileName()).hasToString(fileName);
            assertThat(slots.names()).containsExactly(name);
        }
    }

    @Test
    void aGameThatAnEarlierReleaseSavedUnderADevicesNameStillOpens() throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
            SaveSlots slots = new SaveSlots(new DataFolder(disk.getPath("data")), "game");
            slots.write("other", "");
            Files.writeString(slots.file("other").resolveSibling("con.sav"), "earlier");

            assertThat(Files.readString(slots.file("con"))).isEqualTo("earlier");
            slots.write("con", "later");
            assertThat(slots.names()).containsExactly("con", "other");
        }
    }
}
