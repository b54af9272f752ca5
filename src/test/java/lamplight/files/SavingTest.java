package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import lamplight.language.Symbol;
import lamplight.language.SymbolKind;
import lamplight.text.StoredText;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavingTest {
    @TempDir
    Path folder;

    private DataFolder data() {
        return new DataFolder(folder.resolve("data"));
    }

    @Test
    void aFailedSaveLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("game.sck"), "old");

        assertThatThrownBy(() -> SafeWriter.write(file, channel -> {
                    channel.write(ByteBuffer.wrap(new byte[] {'n'}));
                    throw new IOException("No space left on device");
                }))
                .satisfies(failure ->
                        assertThat(FileFailures.reason((IOException) failure)).isEqualTo("the disk is full"));
        assertThat(file).hasContent("old");
        assertThat(Folders.list(folder, "")).containsExactly(file);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingKeepsPermissionsAndLinks() throws IOException {
        Path file = Files.writeString(folder.resolve("game.sck"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.sck"), file.getFileName());

        SafeWriter.write(link, "new".getBytes(UTF_8));

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void anEditChangesOnlyItsOwnBytes(String charset, boolean marked) throws Exception {
        String text = (marked ? "\uFEFF" : "") + "room café “a”\r\nexit\u00A0up\rone\ntwo\r\n";
        StoredText stored = StoredText.decode(text.getBytes(charset));

        assertThat(stored.text()).isEqualTo("room café “a”\nexit\u00A0up\none\ntwo\n");
        assertThat(stored.edited(stored.text(), stored.encoding()).bytes()).isEqualTo(text.getBytes(charset));
        assertThat(stored.edited(stored.text().replace("one", "1"), stored.encoding())
                        .bytes())
                .isEqualTo(text.replace("one", "1").getBytes(charset));
    }

    @Test
    void earlierVersionsAreKeptNewestFirstAndThinnedOut() throws IOException {
        Path file = folder.resolve("game.sck");
        VersionStore store = new VersionStore(data());
        for (int version = 0; version < 60; version++) {
            Files.setLastModifiedTime(
                    Files.writeString(file, "version " + version), FileTime.fromMillis(1000L * version));
            store.keep(file);
            store.keep(file);
        }

        assertThat(store.of(file)).hasSize(VersionFolder.MOST_RECENT + 1);
        assertThat(store.of(file).get(0).copy()).hasContent("version 59");
    }

    @Test
    void recoveryFilesOfTheFirstFormatAndDamagedOnesAreOffered() throws IOException {
        Files.createDirectories(data().recovery());
        Files.writeString(
                data().recovery().resolve("a.recovery"),
                "Lamplight recovery, format 1\nlanguage: ScottKit\ntitle: 100%25.sck\nfile: \n\nroom a\n\nb");
        Files.writeString(data().recovery().resolve("b.recovery"), "light recov\n\nroom precious");

        assertThat(new RecoveryStore(data()).all())
                .map(RecoveryStore.Found::copy)
                .containsExactlyInAnyOrder(
                        new RecoveryStore.Copy(
                                "a",
                                "ScottKit",
                                "100%.sck",
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty(),
                                List.of(),
                                "room a\n\nb"),
                        new RecoveryStore.Copy(
                                "b",
                                "",
                                "Recovered",
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty(),
                                List.of(),
                                "light recov\n\nroom precious"));
    }

    @Test
    void aRecoveryCopyKeepsItsGameAndItsRenames() throws IOException {
        Symbol yard = new Symbol(new SymbolKind("room", "rooms", SymbolKind.Role.PLACE), "yard", false);
        Map<Path, Path> moves = Map.of(folder.resolve("100%09 yard.png"), folder.resolve("100%09 lawn.png"));
        RecoveryStore.Copy copy = new RecoveryStore.Copy(
                "a",
                "Script",
                "g.js",
                Optional.of(folder.resolve("g.js")),
                Optional.of("base"),
                Optional.of(new RecoveryStore.Owner("b", "Gruescript", Optional.of(folder.resolve("g.gru")))),
                List.of(new RenamePart(UUID.randomUUID(), yard, "lawn", 2, true, moves)),
                "rename: text\n\n");

        new RecoveryStore(data()).write(copy);

        assertThat(new RecoveryStore(data()).all())
                .map(RecoveryStore.Found::copy)
                .containsExactly(copy);
    }

    @Test
    void aSecondLaunchHandsOverItsFiles() throws Exception {
        CompletableFuture<List<Path>> received = new CompletableFuture<>();
        List<Path> files = List.of(folder.resolve("a b.sck"));
        try (SingleInstance first = new SingleInstance(data());
                SingleInstance second = new SingleInstance(data())) {
            assertThat(first.claim()).isTrue();
            first.listen(received::complete);

            assertThat(second.claim()).isFalse();
            assertThat(second.handOver(files)).isTrue();
            assertThat(received.get()).isEqualTo(files);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside.png", "http://localhost/a.png", "//localhost/a.png"})
    void aPictureMustLieBesideItsGame(String source) throws IOException {
        Files.writeString(folder.resolve("outside.png"), "");
        Path game = Files.createDirectory(folder.resolve("game")).resolve("game.gru");

        assertThatThrownBy(() -> PictureFiles.bytes(Optional.of(game), MovedFiles.NONE, source))
                .isInstanceOf(UnreadableException.class);
    }
}
