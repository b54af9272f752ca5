package lamplight.agi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lamplight.Main;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.engine.Keys;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Logic;
import lamplight.files.GameFile;
import lamplight.language.Analysis;
import lamplight.language.Symbol;
import lamplight.language.Symbols;
import lamplight.testing.AgiFolder;
import lamplight.testing.AgiPlayer;
import lamplight.testing.AgiSample;
import lamplight.testing.CommandLineRun;
import lamplight.testing.Games;
import lamplight.testing.Highlighting;
import lamplight.text.Source;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Lamplighter, on disk. Unless a test says otherwise, it is in Sierra's syntax. */
class SampleTest {
    @TempDir
    Path folder;

    private Path room1;

    @BeforeEach
    void copySample() throws IOException {
        room1 = AgiSample.copyInSierrasSyntax(folder);
    }

    private static Analysis analyse(Path path) throws UnreadableException {
        return AgiSample.analyse(path);
    }

    private static void win(Path path) throws UnreadableException {
        AgiPlayer player = new AgiPlayer(((AgiGame) analyse(path).game().orElseThrow()).start(Games.SEED));
        assertThat(player.dismiss()).startsWith("Dusk is falling");
        player.walkInto(2, Keys.LEFT);
        player.cycles(90);
        assertThat(player.ask("take the jar")).startsWith("You take the jar.");
        assertThat(player.machine().sound()).isPresent();
        player.walkInto(3, Keys.RIGHT);
        player.cycles(100);
        assertThat(player.ask("light taper from brazier")).contains("flickers into life");
        player.walkInto(1, Keys.LEFT);
        player.cycles(70);
        assertThat(player.ask("light lamp")).endsWith("You have won!");
    }

    @Test
    void hasNoProblemsAndCanBeWon() throws UnreadableException {
        assertThat(analyse(room1).diagnostics()).isEmpty();
        win(room1);
    }

    @Test
    void inTheFanSyntaxItHasNoProblemsAndCanBeWon() throws IOException, UnreadableException {
        Path source = AgiSample.copyInto(folder);

        assertThat(analyse(source).diagnostics()).isEmpty();
        win(source);
    }

    @Test
    void decompiledItCanBeWon() throws UnreadableException {
        Path project = folder.resolve("project");

        CommandLineRun.of("", "decompile", AgiSample.compileInto(folder.resolve("game")), "-o", project);

        assertThat(analyse(project).diagnostics()).isEmpty();
        win(project.resolve("src/logic2.txt"));
    }

    @Test
    void itsExportedFolderCanBeWon() throws UnreadableException {
        Path exported = folder.resolve("out");

        assertThat(CommandLineRun.of("", "export", room1, "-o", exported).status())
                .isZero();
        assertThat(exported.toFile().list())
                .containsExactlyInAnyOrder("LOGDIR", "PICDIR", "VIEWDIR", "SNDDIR", "VOL.0", "WORDS.TOK", "OBJECT");
        win(exported);
    }

    @Test
    void canBeWonFromSierrasFolderLayout() throws IOException, UnreadableException {
        Path game = room1.getParent();
        for (String name : game.toFile().list()) {
            String place = name.endsWith(".TXT")
                    ? "."
                    : name.matches("(PIC|VIEW|SND)\\..*") ? name.split("\\.", -1)[0] : "SRC";
            Files.move(
                    game.resolve(name),
                    Files.createDirectories(game.resolve(place)).resolve(name));
        }

        win(game.resolve("SRC/RM2.CG"));
    }

    @Test
    void compileWritesOneLogic() throws IOException {
        Path out = folder.resolve("RM.1");

        assertThat(CommandLineRun.of("", "compile", room1, "-o", out).status()).isZero();
        assertThat(Logic.read(new Bytes("", Files.readAllBytes(out))).messages())
                .containsEntry(4, "Go and stand by the lamp post.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"play", "test", "explore"})
    void whatNeedsTurnsSaysSo(String command) {
        CommandLineRun run = CommandLineRun.of("", command, room1);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("not played in turns");
    }

    @Test
    void theMapPlacesRoomsByTheEdgeThatLeadsToThem() throws UnreadableException {
        assertThat(analyse(room1).worldMap().exits())
                .map(exit -> exit.from() + " " + exit.direction() + " " + exit.to())
                .containsExactlyInAnyOrder(
                        "room 1 west room 2", "room 1 east room 3", "room 2 east room 1", "room 3 west room 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    said(look,  | pick$up   | v.jar
                    set.view(a.prop, | v.flame | lamp.lit
                    reset(      | lamp.lit  | score
                    if (!       | posn      | print
                    """)
    void completionOffersWhatBelongs(String before, String offered, String withheld) throws UnreadableException {
        Analysis analysis = analyse(room1);
        Source source = analysis.sources().get(0);

        assertThat(analysis.completionsAt(source.at(source.text().indexOf(before) + before.length()))
                        .words())
                .contains(offered)
                .doesNotContain(withheld);
    }

    @Test
    void aNameIsFoundAndRenamedInEveryFile() throws UnreadableException {
        Analysis analysis = analyse(room1);
        Source source = analysis.sources().get(0);
        Symbols symbols = new Symbols(analysis);
        Symbol flag = symbols.at(source.at(source.text().indexOf("taper.lit")))
                .orElseThrow()
                .symbol();

        assertThat(symbols.definitionOf(flag).orElseThrow().origin().fileName()).isEqualTo("GAMEDEFS.H");
        assertThat(symbols.rename(flag, "burning").stream()
                        .map(edit -> edit.span().origin().fileName())
                        .distinct())
                .containsExactlyInAnyOrder("GAMEDEFS.H", "RM0.CG", "RM1.CG", "RM3.CG");
    }

    @Test
    void codePage437AndControlZSurviveSaving() throws IOException, UnreadableException {
        byte[] stored = AgiFolder.hex("5B 20 C3 A9 B0 FF 0D 0A 1A 1A 1A 1A 00 82");
        GameFile file = GameFile.read(Files.write(room1, stored), Main.languages());

        assertThat(file.source().text()).startsWith("[ ├⌐░");
        assertThat(file.stored()
                        .edited(file.source().text(), file.stored().encoding())
                        .bytes())
                .isEqualTo(stored);
    }

    @Test
    void isHighlighted() {
        assertThat(Highlighting.of(new Agi(), "%message 1 \"a\n[b\" [ c\nif (said(look)) { print(1); }"))
                .containsSubsequence(
                        "TEXT:\"a",
                        "TEXT:[b\"",
                        "COMMENT:[ c",
                        "BLOCK:if",
                        "CONDITION:said",
                        "COMMAND:print",
                        "NUMBER:1");
    }
}
