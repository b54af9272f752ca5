package lamplight.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lamplight.testing.CommandLineRun;
import lamplight.testing.FolderContents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    @Test
    void checkAndExportWarnOfWhatThePageWouldLack() throws IOException {
        Path game = Files.writeString(folder.resolve("g.gru"), "game T\n id t\n js show()\nroom a <img src=a.png>\n");
        String warnings =
                game + ":3:5: warning: Nothing defines the function \"show\". A game's own go in g.js, beside it.\n"
                        + game + ":4:17: warning: There is no picture \"a.png\" beside the game.\n";

        assertThat(CommandLineRun.of("", "check", game)).isEqualTo(new CommandLineRun(0, warnings, ""));
        Path zip = folder.resolve("g.zip");
        assertThat(CommandLineRun.of("", "export", game, "-o", zip))
                .isEqualTo(new CommandLineRun(
                        0, "Exported " + zip + ". 1 file went in, without comments:\n  g.gru\n", warnings));
    }

    @Test
    void aPageIsNotWarnedOfTheFilesThatItHolds() throws IOException {
        Files.writeString(folder.resolve("a.png"), "picture");
        Path game = Files.writeString(folder.resolve("g.gru"), "game T\nroom a <img src=a.png>\n");

        assertThat(CommandLineRun.of("", "check", export(game)).out()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void exportOffersAnIdToAGameThatHasNone(SmallGame game) throws IOException {
        Path file = Files.writeString(folder.resolve(game.file), game.source("", SmallGame.HOUSE));

        assertThat(CommandLineRun.of("", "export", file, "-o", folder.resolve("page.html"))
                        .err())
                .contains("no id of its own")
                .containsPattern("id game_[0-9a-f]{16}\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"g.css", "g.js", "cover.png"})
    void noOutputReplacesAFileThatGoesIntoThePage(String name) throws IOException {
        Path own = Files.writeString(folder.resolve(name), "/* mine */");
        Path game = Files.writeString(folder.resolve("g.sck"), "#: cover cover.png\nroom a a\n");

        assertThat(CommandLineRun.of("", "compile", game, "-o", own).status()).isEqualTo(2);
        assertThat(own).hasContent("/* mine */");
    }

    @Test
    void aPageWithAScriptDecompilesToAGameThatPlaysTheSame() throws IOException {
        Map<String, String> files = Map.of(
                "g.gru", "game T\nroom a\n  verbs listen\nverb listen\n  js show('art/owl.png')\n  say An owl!\n",
                "g.js", "function show(file) { return true; }\n",
                "g.css", "body { color: green }\n",
                "art/owl.png", "pixels");
        FolderContents.write(folder.resolve("own"), files);
        Path page = export(folder.resolve("own/g.gru"));
        Path back = Files.createDirectory(folder.resolve("back"));

        assertThat(CommandLineRun.of("", "decompile", page, "-o", back.resolve("g.gru"))
                        .err())
                .isEmpty();

        assertThat(FolderContents.of(back)).isEqualTo(files);
        assertThat(CommandLineRun.of("listen\n", "play", page, "--json").out()).contains("An owl!");
        assertThat(CommandLineRun.of("", "decompile", page).err()).contains("page.js", "use -o");
    }

    @Test
    void decompilingBesideTheAuthorsScriptLeavesThatAlone() throws IOException {
        Path script = Files.writeString(folder.resolve("g.js"), "// mine\nconst a = 1;\n");
        Path game = Files.writeString(folder.resolve("g.gru"), "game T\nroom a\n");

        CommandLineRun run = CommandLineRun.of("", "decompile", export(game), "-o", game);

        assertThat(run.err()).contains("g.js", "left alone");
        assertThat(script).content().startsWith("// mine");
    }

    @Test
    void aNoteInAScriptLineIsLeftOutThoughItHasAColon() throws IOException {
        Path game = Files.writeString(
                folder.resolve("g.gru"),
                "game T\nroom a\nrule\n  js true // TODO: this owl is limp\n  js false: No hoot.\n");

        assertThat(export(game)).content(UTF_8).doesNotContain("owl is limp").contains("No hoot.");
        assertThat(CommandLineRun.of("", "check", game).out()).containsOnlyOnce("The colon ends this comment");
    }
}
