package lamplight.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import lamplight.testing.Games;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From the editor to a browser, and from a playtester back. */
class PublishingWindowTest extends WindowTestBase {
    private static String read(URI address) throws IOException {
        try (InputStream in = address.toURL().openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"starter.sck", "starter.gru"})
    void previewShowsTheTextAsItStandsAtOneAddress(String sample) throws IOException {
        open(sample, Games.sample(sample));
        press("menu shift B");
        awaitOffThread("a preview", () -> previews.size() == 1);

        replaceText("The Old House", "New");
        press("menu shift B");
        awaitOffThread("another", () -> previews.size() == 2);

        assertThat(previews.get(1)).isEqualTo(previews.get(0)).hasHost("127.0.0.1");
        assertThat(read(previews.get(0))).contains("<title>New</title>");
        assertThatThrownBy(() -> read(previews.get(0).resolve("/"))).isInstanceOf(FileNotFoundException.class);

        menu("Close Tab");
        answer("Don't Save");
        eventually(() -> assertThatThrownBy(() -> read(previews.get(0))).isInstanceOf(FileNotFoundException.class));
    }

    @ParameterizedTest
    @ValueSource(strings = {"starter.sck", "starter.gru"})
    void exportOffersAnIdAndWarnsOfAMissingPictureBeforeItWritesTheZip(String sample) throws IOException {
        open(sample, Games.sample(sample) + "\n#: cover gone.png\n");
        Path zip = folder.resolve("game.zip");

        press("menu shift E");
        pick("zip");
        assertThat(answer("Add an Id")).contains("no id of its own");
        assertThat(dialog().textBox().text()).contains("There is no picture \"gone.png\"");
        dialog().buttonWithText("Export Anyway").click();
        chooseFile(folder.resolve("game.z5"));
        assertThat(answer("OK")).contains("End its name in .zip.");
        chooseFile(zip);
        awaitText("Status message", "1 file went in, without comments: " + sample);

        assertThat(folder.resolve("game.z5")).doesNotExist();
        String id = textOf(sample).replaceFirst("(?s).*id (game_\\w+).*", "$1");
        try (ZipFile files = new ZipFile(zip.toFile())) {
            assertThat(files.getInputStream(files.getEntry("index.html")))
                    .asString(UTF_8)
                    .contains("title=\"id\" value=\"" + id + "\"");
        }
    }

    @Test
    void aNewGameHasAnIdAlready() {
        menu("New Gruescript Game");
        awaitTextOf("Untitled.gru", "id game_");

        menu("Give the Game an Id");

        awaitText("Status message", "has an id already");
    }

    @ParameterizedTest
    @CsvSource({"starter.sck, ScottKit", "starter.gru, Gruescript"})
    void aDownloadedTranscriptOpensInItsGameWhereThePlaytesterStopped(String sample, String language)
            throws IOException {
        open("mine-" + sample, Games.sample(sample).replace("old_house", "mine"));
        run();
        open("other-" + sample, Games.sample(sample));
        Path transcript = Files.createDirectory(folder.resolve("Downloads")).resolve("index.playtest (1).walkthrough");
        Files.writeString(transcript, """
                Lamplight walkthrough, format 1
                language: %s
                seed: 5

                #: playtest of mine
                > go north
                > go east
                """.formatted(language));

        open(transcript);

        awaitText("Status message", "The playtester stopped after 2 turns.");
        tab("mine-" + sample);
        awaitText("Transcript", "study lined with books");
    }

    @Test
    void soItDoesWhenItIsOpenedTogetherWithItsGame() throws IOException {
        Path game = Files.writeString(folder.resolve("g.sck"), Games.sample("starter.sck"));
        Path transcript = Files.createDirectory(folder.resolve("Downloads")).resolve("g.playtest.walkthrough");
        Files.writeString(transcript, "Lamplight walkthrough, format 1\n#: playtest\n> n\n");

        GuiActionRunner.execute(() -> ide.open(List.of(transcript, game)));

        awaitText("Transcript", "dusty hall");
    }
}
