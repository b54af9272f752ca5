package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lamplight.testing.CommandLineRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RulesCommandTest {
    private static final String GUARDED = """
            room lane "lane" exit north barn
            room barn "barn" exit south lane
            action go "north": print "The bull is in the way."
            action look: look
            occur when at barn print "Hay."
            """;

    private static final String FORMAT_1 = """
            Lamplight walkthrough, format 1
            language: ScottKit
            seed: 1

              I'm in a lane
              Obvious exits: North.

            > look
              I'm in a lane
              Obvious exits: North.

            > n
              The bull is in the way.
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static String goingNorth(Object... arguments) {
        return CommandLineRun.of(
                        "n\n",
                        Stream.concat(Stream.of("play"), Stream.of(arguments)).toArray())
                .out();
    }

    @Test
    void aSourceHasScottKitsRulesAndACompiledGameScottFrees() throws IOException {
        Path source = write("g.sck", GUARDED);
        Path compiled = folder.resolve("g.saga");
        CommandLineRun.of("", "export", source, "-o", compiled);

        assertThat(compiled)
                .content(UTF_8)
                .isEqualTo(CommandLineRun.of("", "compile", source).out());
        assertThat(goingNorth(source)).contains("bull");
        assertThat(goingNorth(source, "--rules", "scottfree")).contains("Hay.");
        assertThat(goingNorth(write("free.sck", "#: rules scottfree\n" + GUARDED)))
                .contains("Hay.");
        assertThat(goingNorth(compiled)).contains("Hay.");
        assertThat(goingNorth(compiled, "--rules", "scottkit")).contains("bull");
    }

    @Test
    void unknownRulesAreBadUsageAndOtherLanguagesAreTold() throws IOException {
        CommandLineRun unknown = CommandLineRun.of("", "explore", write("g.sck", GUARDED), "--rules", "trs80");
        CommandLineRun other = CommandLineRun.of("", "play", write("g.gru", "game T\nroom a"), "--rules", "scottfree");

        assertThat(unknown.status()).isEqualTo(2);
        assertThat(unknown.err()).contains("scottkit or scottfree");
        assertThat(other.status()).isZero();
        assertThat(other.err()).contains("does not apply");
    }

    @Test
    void aWalkthroughInFormatOneKeepsScottKitsRulesUntilItIsSwitched() throws IOException {
        Path game = write("g.sck", "#: rules scottfree\n" + GUARDED);
        Path walkthrough = write("g.bull.walkthrough", FORMAT_1);

        CommandLineRun asRecorded = CommandLineRun.of("", "test", game);
        assertThat(asRecorded.status()).isZero();
        assertThat(asRecorded.err()).contains("--rules scottfree --accept");
        assertThat(CommandLineRun.of("", "test", game, "--rules", "scottfree").status())
                .isEqualTo(1);

        CommandLineRun.of("", "test", game, "--rules", "scottfree", "--accept");

        assertThat(walkthrough)
                .content(UTF_8)
                .startsWith("Lamplight walkthrough, format 2\nlanguage: ScottKit\nrules: scottfree\n")
                .contains("Hay.");
        assertThat(CommandLineRun.of("", "test", game).err()).isEmpty();
        assertThat(CommandLineRun.of("", "test", write("g.sck", GUARDED)).status())
                .isZero();
    }

    @Test
    void aWalkthroughWithUnknownRulesIsReportedAtItsLine() throws IOException {
        write("g.bad.walkthrough", "Lamplight walkthrough, format 2\nrules: bbc\n");

        assertThat(CommandLineRun.of("", "test", write("g.sck", GUARDED)).err())
                .contains("g.bad.walkthrough:2: The rules must be scottkit or scottfree.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"g.saga", "g.sao", "g.dat", "g.html"})
    void anExportShowsTheFirstTurnThatDiffers(String name) throws IOException {
        Path game = write("g.sck", GUARDED + "occur when at lane print \"Moo.\"");
        write("g.bull.walkthrough", FORMAT_1 + "> s\n");
        write("g.same.walkthrough", "look\n");
        write("g.later.walkthrough", "Lamplight walkthrough, format 9\n");

        CommandLineRun run = CommandLineRun.of("", "export", game, "-o", folder.resolve(name));

        assertThat(run.status()).isZero();
        assertThat(folder.resolve(name)).exists();
        assertThat(run.err())
                .contains("\"bull\" first differs by ScottFree's rules at turn 2, \"n\".", "Hay.")
                .contains("\"same\" plays the same", "Not compared: ")
                .doesNotContain("turn 3");
    }

    @Test
    void theTrs80FormHasItsOccurrencesFirstAndItsSize() throws IOException {
        Path game = write("g.sck", """
                room a "abc"
                action look: look continue
                occur 0% when at a score
                occur 5%: inventory continue
                occur 0%: println
                """);
        Path output = folder.resolve("g.dat");

        CommandLineRun.of("", "export", game, "-o", output);

        List<String> lines = Files.readAllLines(output);
        int letters = "AUTGOLOOGETDRO".length() + "ANYNORSOUEASWESUPDOW".length() + "abc".length();
        int texts = 19 + 19 + 2 + 1;
        assertThat(lines.get(0)).isEqualTo(String.valueOf(letters + texts));
        assertThat(lines.subList(13, 17))
                .containsExactly(
                        "5 0 0 0 0 0 9973 0", "0 0 0 0 0 0 12900 0", "300 0 0 0 0 0 9673 0", "0 24 0 0 0 0 9750 0");
    }
}
