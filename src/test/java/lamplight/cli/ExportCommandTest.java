package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import lamplight.testing.CommandLineRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What an export holds, what it says of that, and what it may be called. */
class ExportCommandTest {
    @TempDir
    Path folder;

    private Path write(String path, String text) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private Path gameWithNotes(String firstLine) throws IOException {
        write("g.css", "/* note in style */ a { b: url(art/paper.png); }");
        write("g.js", "// note in script\n/*! Licence */");
        write("art/paper.png", "paper");
        write("art/private.png", "private");
        write("parts/hall.sck", "room hall h # note in part\naction x: look comment \"note on action\"\n");
        return write("g.sck", firstLine + "\n#: id g\n#: cover gone.png\ninclude parts/hall.sck\n");
    }

    @Test
    void aPageHasNoCommentsAndItsFilesAreListed() throws IOException {
        Path page = folder.resolve("g.html");

        assertThat(CommandLineRun.of("", "export", gameWithNotes(""), "-o", page)
                        .out())
                .isEqualTo("Exported " + page + """
                        . 5 files went in, without comments:
                          g.sck
                          parts/hall.sck
                          art/paper.png
                          g.css
                          g.js
                        """);
        assertThat(page)
                .content(UTF_8)
                .doesNotContain("note in", "note on", "hall.sck")
                .contains("/*! Licence */");
    }

    @Test
    void releasingTheSourceKeepsThemAll() throws IOException {
        Path page = folder.resolve("g.html");

        assertThat(CommandLineRun.of("", "export", gameWithNotes("#: release source"), "-o", page)
                        .out())
                .contains("with all comments");
        assertThat(page).content(UTF_8).contains("note in style", "note in script", "note in part", "note on action");
    }

    @Test
    void aCompiledGameIsListedAndHasTheCompilersBytes() throws IOException {
        Path game = gameWithNotes("");
        Path compiled = folder.resolve("g.sao");

        assertThat(CommandLineRun.of("", "export", game, "-o", compiled).out())
                .endsWith("2 files went in, compiled:\n  g.sck\n  parts/hall.sck\n");
        assertThat(compiled)
                .content(UTF_8)
                .isEqualTo(CommandLineRun.of("", "compile", game).out());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void nothingIsTakenThatALinkLeadsToOutsideTheGamesFolder() throws IOException {
        write("game/g.gru", """
                game T
                  id t
                  #: cover cover.png
                room a <img src="art/{$room}.png"> <img src=alias.png>
                """);
        write("game/g.css", "@font-face { src: url(art/face.ttf); }");
        write("private/face.ttf", "private");
        Files.createSymbolicLink(folder.resolve("game/alias.png"), write("game/own.png", "own"));
        Files.createSymbolicLink(folder.resolve("game/cover.png"), write("private/a.png", "private"));
        Files.createSymbolicLink(folder.resolve("game/g.js"), write("private/g.js", "privateCode();"));
        Files.createSymbolicLink(folder.resolve("game/art"), folder.resolve("private"));
        Path game = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("game"))
                .resolve("g.gru");
        Path page = folder.resolve("g.html");

        CommandLineRun run = CommandLineRun.of("", "export", game, "-o", page);

        assertThat(run.out()).endsWith(":\n  g.gru\n  alias.png\n  g.css\n");
        assertThat(run.err())
                .contains(
                        ":1:1: warning: A link leads to \"g.js\" outside",
                        "g.css:1: A link leads to \"art/face.ttf\" outside",
                        ":3:12: warning: A link leads to \"cover.png\" outside",
                        ":4:18: warning: A link leads to \"art/a.png\" outside");
        assertThat(page)
                .content(UTF_8)
                .doesNotContain("privateCode", Base64.getEncoder().encodeToString("private".getBytes(UTF_8)));
    }
}
