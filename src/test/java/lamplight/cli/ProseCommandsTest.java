package lamplight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lamplight.testing.CommandLineRun;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code check --spelling} and {@code prose}. */
class ProseCommandsTest {
    private static final String GAME = """
            game The Loft
            room loft You're in a <b>grey</b> loft &amp; it's \\
              dusty.
            thing old_trunk
            loc loft
            desc A lantren &lt;lies&gt; on {the $this}.<br>Zork was here.
            """;

    @TempDir
    Path folder;

    private Path game;
    private Path words;

    @BeforeEach
    void writeAGame() throws IOException {
        game = Files.writeString(folder.resolve("loft.gru"), GAME);
        words = folder.resolve("loft.gru.words");
    }

    @Test
    void spellingIsListedAsHintsAndOnlyWhenAskedFor() throws IOException {
        Files.writeString(words, "Lamplight word list, format 1\r\nspelling: american\r\n\r\nZork\r\n");

        CommandLineRun run = CommandLineRun.of("", "check", "--spelling", game);

        assertThat(run.status()).isZero();
        assertThat(run.out().lines())
                .satisfiesExactly(
                        grey -> assertThat(grey)
                                .startsWith(game + ":2:26: hint: \"grey\" is not in the American English dictionary.")
                                .contains("\"gray\""),
                        lantern -> assertThat(lantern)
                                .startsWith(game + ":6:8: hint: \"lantren\"")
                                .contains("Did you mean \"lantern\"?"));
        assertThat(CommandLineRun.of("", "check", game).out()).isEmpty();
    }

    @Test
    void aWordListThatCannotBeUsedIsReportedWithItsPlace() throws IOException {
        Files.writeString(words, "Zork\nspelling: klingon\n");
        assertThat(CommandLineRun.of("", "check", "--spelling", game).err())
                .contains(words + ":2: The spelling is british, american, either or off");

        Files.writeString(words, "Lamplight word list, format 2\n");
        CommandLineRun later = CommandLineRun.of("", "check", "--spelling", game);
        assertThat(later.err()).contains("a later Lamplight");
        assertThat(later.status()).isEqualTo(2);
    }

    @Test
    void anAgiGameHasOneWordListWhicheverLogicIsChecked() throws IOException {
        Files.writeString(folder.resolve("RM0.CG"), "return();");
        Path room = Files.writeString(folder.resolve("RM1.CG"), "%message 1 \"Qwop and Zork\"\nprint(1);");
        Files.writeString(folder.resolve("RM0.CG.words"), "zork");

        assertThat(CommandLineRun.of("", "check", "--spelling", room).out())
                .contains("\"Qwop\"")
                .doesNotContain("\"Zork\"");
    }

    @Test
    void theProofreadersPageHasTheWordsAsPlayersReadThemAndTheirCount() throws IOException {
        Path page = folder.resolve("prose.html");

        assertThat(CommandLineRun.of("", "prose", game, "-o", page).out()).isEqualTo("19 words\n");

        Document html = Jsoup.parse(page.toFile());
        assertThat(html.select("header").text()).startsWith("The Loft 19 words in 4 passages.");
        assertThat(html.select("main h2").eachText()).containsExactly("game", "room loft", "thing old_trunk");
        assertThat(html.select("main p").eachText())
                .containsExactly(
                        "The Loft",
                        "You're in a grey loft & it's dusty.",
                        "old trunk",
                        "A lantren <lies> on {the $this}. Zork was here.");
        assertThat(html.select("main p").eachAttr("data-line")).containsExactly("1", "2", "4", "6");
    }

    @Test
    void thePageFollowsIncludesAndLeavesOutWhatPlayersType() throws IOException {
        Files.writeString(folder.resolve("more.sck"), "action polish lamp: print \"It says `Hello`.\"\n");
        Path main = Files.writeString(folder.resolve("den.sck"), "room den \"*A den\"\ninclude more.sck\n");

        Document html = Jsoup.parse(CommandLineRun.of("", "prose", main).out());

        assertThat(html.select("main p").eachText()).containsExactly("A den", "It says \"Hello\".");
        assertThat(html.select("main p").eachAttr("data-line")).containsExactly("den.sck:1", "more.sck:1");
    }

    @Test
    void noOutputReplacesAWordList() throws IOException {
        Files.writeString(words, "Zork\n");

        assertThat(CommandLineRun.of("", "prose", game, "-o", words).err()).contains("word list");
        assertThat(words).hasContent("Zork");
    }
}
