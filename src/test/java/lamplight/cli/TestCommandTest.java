package lamplight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lamplight.testing.CommandLineRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestCommandTest {
    private static final String FIRST_FORMAT = """
            Lamplight walkthrough, format 1
            language: ScottKit
            seed: 7

              I'm in a hall

            # Say hello.
            > wave
              You wave a red flag.
            """;

    @TempDir
    Path folder;

    private Path game(String words, String walkthrough) throws IOException {
        Files.writeString(folder.resolve("g.one.walkthrough"), walkthrough);
        return Files.writeString(folder.resolve("g.sck"), "room hall \"hall\"\naction wave: print \"" + words + "\"\n");
    }

    @Test
    void aWalkthroughOfTheFirstFormatPassesHoweverItWasSaved() throws IOException {
        assertThat(CommandLineRun.of(
                                "",
                                "test",
                                game("You wave a red flag.", "\uFEFF" + FIRST_FORMAT.replace("\n", " \r\n")))
                        .out())
                .endsWith("1 passed, 0 failed\n");
    }

    @Test
    void aChangeIsShownWordByWordAndCanBeAccepted() throws IOException {
        Path game = game("You wave a white flag.", FIRST_FORMAT);

        CommandLineRun failed = CommandLineRun.of("", "test", game);
        CommandLineRun accepted = CommandLineRun.of("", "test", "--accept", game);

        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).contains("Turn 1, \"wave\", has changed.", "You wave a [-red-]{+white+} flag.");
        assertThat(accepted.status()).isZero();
        assertThat(folder.resolve("g.one.walkthrough")).hasContent(FIRST_FORMAT.replace("red", "white"));
    }

    @Test
    void aDamagedOrLaterWalkthroughIsNamedWithItsLine() throws IOException {
        assertThat(CommandLineRun.of("", "test", game("x", FIRST_FORMAT + "oops\n"))
                        .err())
                .contains("g.one.walkthrough:10: Start a command");
        assertThat(CommandLineRun.of("", "test", game("x", FIRST_FORMAT.replace("format 1", "format 3")))
                        .err())
                .contains("later version");
    }

    @ParameterizedTest
    @ValueSource(strings = {"starter.sck", "last-keeper.sck", "starter.gru", "moon-is-late.gru"})
    void eachSampleHasNoWarningsAndAWalkthroughThatPasses(String sample) {
        assertThat(CommandLineRun.of("", "check", "samples/" + sample).out()).doesNotContain("error:", "warning:");
        assertThat(CommandLineRun.of("", "test", "samples/" + sample).out()).endsWith("1 passed, 0 failed\n");
    }
}
