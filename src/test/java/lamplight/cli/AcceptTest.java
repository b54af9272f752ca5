package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lamplight.files.DataFolder;
import lamplight.files.VersionStore;
import lamplight.files.WalkthroughFiles;
import lamplight.testing.CommandLineRun;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code test --accept} records changes, but gives up no ending and no score unless it is forced to. */
class AcceptTest {
    @TempDir
    Path folder;

    private Path game;
    private Path walkthrough;

    private DataFolder data() {
        return new DataFolder(folder.resolve("data"));
    }

    private void record(String name, String source, String commands) throws IOException {
        game = Files.writeString(folder.resolve(name), source);
        walkthrough = Files.writeString(WalkthroughFiles.named(game, "win"), commands.replace(", ", "\n"));
        assertThat(test("--accept").status()).isZero();
    }

    private void recordStarter() throws IOException {
        record(
                "g.gru",
                Games.sample("starter.gru"),
                "go north, take key, go east, unlock chest, take ruby, go west, go south");
    }

    private void edit(String from, String to) throws IOException {
        assertThat(game).content(UTF_8).contains(from);
        Files.writeString(game, Files.readString(game).replace(from, to));
    }

    private CommandLineRun test(String... options) {
        return CommandLineRun.in(
                data(),
                "",
                Stream.concat(Stream.of("test", game), Stream.of(options)).toArray());
    }

    private void assertRefused(String firstWords) throws IOException {
        String before = Files.readString(walkthrough);
        CommandLineRun run = test("--accept");
        assertThat(run.out()).startsWith(walkthrough + ": FAILED. " + firstWords);
        assertThat(run.status()).isEqualTo(1);
        assertThat(walkthrough).content(UTF_8).isEqualTo(before);
    }

    @Test
    void aWalkthroughIsLeftAloneIfNoCopyCanBeKept() throws IOException {
        recordStarter();
        String before = Files.readString(walkthrough);
        edit("dusty", "grand");
        DataFolder unusable = new DataFolder(Files.writeString(folder.resolve("other data"), "not a folder"));

        CommandLineRun run = CommandLineRun.in(unusable, "", "test", game, "--accept");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(walkthrough + " was left alone");
        assertThat(run.out()).isEqualTo("0 passed, 1 failed\n");
        assertThat(walkthrough).content(UTF_8).isEqualTo(before);
    }

    @Test
    void everyChangedTurnIsShownWithACountAndTheOldFileIsKept() throws IOException {
        recordStarter();
        String before = Files.readString(walkthrough);
        edit("dusty", "grand");

        assertThat(test().out())
                .contains(
                        "Turn 1, \"go north\", has changed.",
                        "Turn 6, \"go west\", has changed.",
                        "2 turns have changed.");
        assertThat(test("--accept").out())
                .contains("[-dusty-]{+grand+}", "2 turns have changed.")
                .endsWith("1 passed, 0 failed\n");
        assertThat(new VersionStore(data()).of(walkthrough).get(0).copy()).hasContent(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            carried ruby                     | carried chest                | It no longer reaches its ending.
            bring ruby                       | say Nothing happens.         | It no longer reaches its ending.
            bring ruby                       | die A dart hits you          | It no longer reaches its ending: the game is now over after turn 4.
            add score 1                      | add score 0                  | The final score has fallen from 1 to 0.
            """)
    void aLossIsSaidFirstAndNotAccepted(String from, String to, String message) throws IOException {
        recordStarter();
        edit(from, to);

        assertRefused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            You got away with | You get away with
            with {the ruby}   | with {the ruby} at last
            You got away with | Dawn sees off
            add score 1       | add score 2
            """)
    void aRewordedEndingOrAHigherScoreIsAccepted(String from, String to) throws IOException {
        recordStarter();
        edit(from, to);

        assertThat(test().status()).isEqualTo(1);
        assertThat(test("--accept").status()).isZero();
        assertThat(test().status()).isZero();
    }

    @Test
    void anEndingInAlmostTheSameWordsIsStillAnotherEnding() throws IOException {
        record("g.sck", """
                room a "dock"
                item gem "gem" at a
                action sail boat when here gem print "You sail away at dawn with the gem." game_over
                action sail boat print "You sail away at dawn without the gem." game_over
                """, "sail boat");
        edit("\"gem\" at a", "\"gem\" nowhere");

        assertRefused("It no longer reaches its ending");
    }

    @Test
    void anotherEndingFailsThoughNoWordHasChangedUntilItIsForced() throws IOException {
        record("g.sck", """
                room a "dock"
                item gem "gem" nowhere
                action sail boat when !exists gem print "The End" game_over
                action sail boat print "The End" game_over
                """, "sail boat");
        edit("!exists", "exists");

        assertRefused("It no longer reaches its ending: the game now ends in another way.");
        assertThat(test("--accept", "--force").status()).isZero();
        assertThat(test().status()).isZero();
    }

    @Test
    void aFileWithNoRecordOfItsScoreGoesByWhatTheGameSaid() throws IOException {
        record(
                "g.sck",
                "treasury a\nroom a \"a\"\nitem x \"*x*\"\nitem y \"*y*\"\nitem z \"*z*\" nowhere\naction score: score\n",
                "score");
        Files.writeString(walkthrough, Files.readString(walkthrough).replace("#: score 2\n", ""));
        edit("\"*y*\"", "\"*y*\" nowhere");

        assertRefused("The final score has fallen from 2 to 1.");
    }

    @Test
    void forceAcceptsALoss() throws IOException {
        recordStarter();
        edit("carried ruby", "carried chest");

        assertThat(test("--force").status()).isEqualTo(2);
        assertThat(test("--accept", "--force").status()).isZero();
        assertThat(walkthrough).content(UTF_8).doesNotContain("got away");
    }
}
