package lamplight.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.playtest.Step;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.testing.CommandLineRun;
import lamplight.testing.StoredFiles;
import lamplight.text.Html;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebPageTest {
    private static final String HOSTILE =
            "</textarea></script><script>parent.escaped = true</script> {{engine}} &amp; $1";

    @TempDir
    Path folder;

    private Path export(Path game) {
        Path page = folder.resolve("page.html");
        assertThat(CommandLineRun.of("", "export", game, "-o", page).status()).isZero();
        return page;
    }

    @Test
    void thePageGivesItsSourceBack() throws IOException {
        for (Map.Entry<String, String> game : Map.of(
                        "g.gru", "\ngame T\nroom a " + HOSTILE + "\n", "g.sck", "\nroom a \"" + HOSTILE + "\"\n")
                .entrySet()) {
            Path page = export(Files.writeString(folder.resolve(game.getKey()), game.getValue()));

            assertThat(CommandLineRun.of("", "decompile", page).out()).isEqualTo(game.getValue());
            assertThat(page).content(UTF_8).doesNotContain("<script>parent");
        }
    }

    @Test
    void includedFilesAreInThePagesSource() throws IOException {
        Files.writeString(folder.resolve("more.sck"), "item key \"Key\"");
        Path game = Files.writeString(folder.resolve("g.sck"), "room a \"a\"\ninclude \"more.sck\"\nroom b \"b\"\n");

        assertThat(CommandLineRun.of("", "compile", export(game)).out())
                .isEqualTo(CommandLineRun.of("", "compile", game).out());
    }

    /** Opens the page in a frame, runs a script against it, and returns what the script returned. */
    private String inBrowser(Path page, long seed, String script) throws Exception {
        Optional<Path> browser = Stream.of("/usr/bin/chromium", "/usr/bin/google-chrome")
                .map(Path::of)
                .filter(Files::isExecutable)
                .findFirst();
        if (browser.isEmpty()) {
            System.out.println("SKIPPED: playing an exported page needs Chromium, which is not installed.");
        }
        assumeTrue(browser.isPresent(), "Chromium is not installed");
        String harness;
        try (InputStream in = getClass().getResourceAsStream("harness.html")) {
            harness = new String(in.readAllBytes(), UTF_8)
                    .replace("PAGE", page.getFileName() + "?seed=" + seed)
                    .replace("SCRIPT", script);
        }
        Process chromium = new ProcessBuilder(
                        browser.get().toString(),
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--allow-file-access-from-files",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--virtual-time-budget=600000",
                        "--dump-dom",
                        Files.writeString(folder.resolve("harness.html"), harness)
                                .toUri()
                                .toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String dumped = new String(chromium.getInputStream().readAllBytes(), UTF_8);
        chromium.waitFor();
        return Html.lastTextArea(dumped, "result").orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"starter.sck, ruby", "last-keeper.sck, win", "starter.gru, escape", "moon-is-late.gru, win"})
    void eachSamplesWalkthroughPlaysInABrowser(String sample, String name) throws Exception {
        Path game = Path.of("samples", sample);
        Walkthrough walkthrough =
                WalkthroughFormat.readWithoutRules(TextFiles.readSource(WalkthroughFiles.named(game, name)));
        List<String> commands = walkthrough.steps().stream().map(Step::describe).toList();

        String played = inBrowser(
                export(game),
                walkthrough.seed(),
                "const turns = []; for (const command of " + new Gson().toJson(commands)
                        + ") turns.push(await play(command)); return turns.join('|');");

        assertThat(played.split("\\|", -1))
                .containsExactlyElementsOf(walkthrough.entries().stream()
                        .skip(1)
                        .map(entry -> String.join("", entry.output())
                                .replace("[The game is over]", "")
                                .replaceAll("\\s", ""))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"starter.gru, serif", "starter.sck, sans"})
    void whatAPageOfTheFirstReleaseStoredStillOpens(String game, String font) throws Exception {
        Path page = export(StoredFiles.copyInto(folder).game(game));

        String seen = inBrowser(page, 1, "const stored = " + StoredFiles.text("localStorage.json") + ";" + """

                Object.entries(stored).forEach(([key, value]) => localStorage.setItem(key, value));
                await load();
                const room = () => one('#room_description').textContent.match(/porch|dusty hall|study/)[0];
                const seen = [room()];
                press('restore_button'); press('restore 1');
                return [...seen, room(), one('html').dataset.font].join('; ');
                """);

        assertThat(seen).isEqualTo("study; dusty hall; " + font);
    }

    @ParameterizedTest
    @CsvSource({"scottkit, Bull", "scottfree, I'minabarn"})
    void aPageFollowsItsGamesRules(String rules, String answer) throws Exception {
        Path game = Files.writeString(
                folder.resolve("g.sck"),
                "#: rules " + rules + "\nroom a lane exit north b room b barn action go \"north\": print Bull");

        assertThat(inBrowser(export(game), 1, "return await play('n');")).isEqualTo(answer);
    }

    @Test
    void aPageSavesUndoesAndFollowsItsGame() throws Exception {
        ImageIO.write(
                new BufferedImage(7, 3, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("dot.png").toFile());
        Path game = Files.writeString(folder.resolve("g.gru"), """
                game T
                  id mine
                  colour room_background 123
                  localise undo annuler
                  js say(document.title + 6 * getVariableValue('seven') + Object.keys(Game.rooms))
                var seven 7
                room a Room A <img src="dot.png"> </div></script><script>parent.escaped = true</script>
                  north b
                room b Room B
                  north c
                room c Room C
                """);

        String seen = inBrowser(export(game), 1, """
                const room = () => one('#room_description .description').textContent.slice(0, 6);
                await one('#room_description img').decode();
                const seen = [one('.text').textContent, one('#room_description img').naturalWidth, getComputedStyle(one('#room_description')).backgroundColor];
                press('go north'); press('save_button'); press('save_confirm'); press('go north');
                await load();
                seen.push(room());
                press('restore_button'); press('restore 1');
                seen.push(room());
                press('undo');
                seen.push(room(), one('[name=undo]').textContent, Object.keys(localStorage).sort(), window.escaped);
                return seen.join('; ');
                """);

        assertThat(seen)
                .isEqualTo(
                        "g42a,b,c; 7; rgb(17, 34, 51); Room C; Room B; Room C; annuler; lamplight.1/mine/autosave,lamplight.1/mine/saves/1; ");
    }
}
