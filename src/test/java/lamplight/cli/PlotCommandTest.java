package lamplight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lamplight.testing.CommandLineRun;
import lamplight.testing.TrollGames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotCommandTest {
    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("troll.sck"), text);
    }

    @Test
    void givesJsonAndDrawsTheChart() throws IOException {
        Path chart = folder.resolve("chart.svg");

        CommandLineRun run =
                CommandLineRun.of("", "plot", write(TrollGames.SCOTTKIT), "--win", "home", "--json", "-o", chart);

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .startsWith("{\"win\":{\"text\":\"You are home.\\nThe game is now over.\",\"commands\":[\"get ")
                .contains("{\"commands\":[\"get bread\",\"eat bread\"],\"certain\":true,\"why\":\"After `eat bread`")
                .contains(
                        "\"safe\":false,\"steps\":[{\"id\":1,",
                        "{\"id\":3,\"command\":\"feed troll\",\"needs\":[1,2],\"alternatives\":[],\"certain\":true}");
        assertThat(Files.readString(chart)).contains("feed troll", "eat bread");
    }

    @Test
    void takesTheWinAndWhatIsIntendedFromTheSource() throws IOException {
        String text = "#: win home\n" + TrollGames.SCOTTKIT.replace("action eat", "#: intended\naction eat");

        assertThat(CommandLineRun.of("", "plot", write(text), "--rules", "scottfree")
                        .out())
                .contains(
                        "Found 2 dead ends (1 intended). Every state was tried.",
                        "The win is the ending that says \"home\"",
                        "Dead end at troll.sck:5 (certain)",
                        "Intended dead end at troll.sck:12 (certain)");
    }

    @Test
    void withoutAWinItListsTheEndingsAndDrawsNothing() throws IOException {
        Path game = write(TrollGames.SCOTTKIT);
        Path chart = folder.resolve("chart.png");

        CommandLineRun run = CommandLineRun.of("", "plot", game, "--win", "Hurrah", "-o", chart);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "No line of the game has the words",
                        "  troll.sck:15: You are home.\n  troll.sck:18: It is deep.");
        assertThat(chart).doesNotExist();
        assertThat(CommandLineRun.of("", "plot", game, "--win", "Hurrah", "--json")
                        .out())
                .startsWith("{\"win\":null,\"deadEnds\":[],\"safe\":false,\"steps\":[]");
    }

    @ParameterizedTest
    @CsvSource({"-o, chart.txt, .svg or .png", "--seconds, 0, --seconds must be", "--win, ' ', --win needs some words"})
    void refusesBadOptionsBeforeItSearches(String option, String value, String complaint) throws IOException {
        CommandLineRun run = CommandLineRun.of("", "plot", write(TrollGames.SCOTTKIT), option, value);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(complaint);
    }
}
