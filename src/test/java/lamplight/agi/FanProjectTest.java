package lamplight.agi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import lamplight.Main;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Logic;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.files.DataFolder;
import lamplight.files.GameFile;
import lamplight.files.TextFiles;
import lamplight.language.Analysis;
import lamplight.language.Symbol;
import lamplight.language.Symbols;
import lamplight.project.MainFileFinder;
import lamplight.project.analysis.MainFile;
import lamplight.testing.AgiFolder;
import lamplight.testing.AgiSample;
import lamplight.testing.CommandLineRun;
import lamplight.testing.Games;
import lamplight.text.Encoding;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The folders of AGI Studio and WinAGI, each laid over the compiled sample. */
class FanProjectTest {
    private static final String WAG = """
            # A project
            [General]
               WinAGIVersion = 2.3
               ResDir = Code
               SourceFileExt = LGC
               About = "Made by nobody"
            [::BEGIN Logics::]
            [Logic0]
               ID = lgc.Main
            [Logic2]
               ID = rm7.garden.9
               Description = "The walled garden"
               IsRoom = True
            [View2]
               ID = Ego
            [Sound0]
               Key = 0
            """;

    @TempDir
    Path folder;

    private Path game;

    @BeforeEach
    void compileSample() {
        game = AgiSample.compileInto(folder.resolve("game"));
    }

    private Path write(String path, String text) throws IOException {
        return write(path, Bytes.encode(text));
    }

    private Path write(String path, byte[] bytes) throws IOException {
        Path file = game.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes);
    }

    private static Resources build(Path from) throws UnreadableException {
        Analysis analysis = AgiSample.analyse(from);
        assertThat(Games.errors(analysis)).isEmpty();
        return ((AgiGame) analysis.game().orElseThrow()).resources();
    }

    private static Logic logic(int number, Path from) throws UnreadableException {
        return Logic.read(build(from).get(ResourceKind.LOGIC, number));
    }

    private static String codeOf(int number, Path from) throws UnreadableException {
        return AgiFolder.hex(logic(number, from).code().toArray());
    }

    private static Optional<Path> gameOf(Path file) {
        return new MainFileFinder(Main.languages()).find(file).flatMap(MainFile::file);
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(game)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, AgiFolder.hex(Files.readAllBytes(file)));
            }
        }
        return contents;
    }

    @Test
    void aStudioProjectIsTheSameFromAnySourceOrItsFolderAndIsLeftAsItIs() throws IOException, UnreadableException {
        byte[] untouched = build(game).get(ResourceKind.LOGIC, 3).toArray();
        Path header = write("SRC/Defines.TXT", "#define greeting \"Hello\"\r\n");
        Path room = write(
                "SRC/Logic2.txt",
                "#include \"defines.txt\"\r\nif (said(\"jar\")) { print(greeting); }\r\nreturn();\r\n");
        Map<Path, String> before = contents();

        for (Path from : List.of(game, game.resolve("SRC"), game.resolve("VOL.0"), header, room)) {
            assertThat(logic(2, from).messages()).as("from %s", from).isEqualTo(Map.of(1, "Hello"));
            assertThat(build(from).get(ResourceKind.LOGIC, 3).toArray()).isEqualTo(untouched);
            assertThat(CommandLineRun.of("", "check", from).status()).isZero();
        }
        assertThat(gameOf(header)).isEqualTo(gameOf(room)).contains(game.resolve("SRC/logic0.txt"));
        assertThat(contents()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/logic0.txt", "SRC/LOGIC.000", "logic0.txt", "TROLL.wag"})
    void aGameIsKnownByItsFolderAsWhenItWasOnlyCompiled(String mainFile) {
        MainFile main = MainFile.of(game.resolve(mainFile), new Agi());

        assertThat(main.title()).isEqualTo("game");
        assertThat(main.key()).isEqualTo(DataFolder.keyOf(game));
    }

    @Test
    void studiosOlderNamesWinAndItsExportedCopiesArePassedOver() throws IOException, UnreadableException {
        Path live = write("src/logic.002", "v1++; return();");
        write("src/logic.2", "v2++; return();");
        Path stale = write("src/logic2.txt", "v3++; return();");
        Path pattern = write("src/newroom.txt", "not even code");
        write("view/view.001", "junk");
        write("src/words.txt", "2: look examine");

        assertThat(codeOf(2, live)).isEqualTo("01 01 00");
        assertThat(build(live).get(ResourceKind.VIEW, 1).length()).isGreaterThan(4);
        assertThat(Games.problems(AgiSample.analyse(stale)))
                .anyMatch(problem -> problem.contains("does not use this file"));
        assertThat(gameOf(stale)).isEmpty();
        assertThat(gameOf(pattern)).isEmpty();
    }

    @Test
    void checkingTheFolderChecksEveryLogicAndCheckingOneChecksOnlyThat() throws IOException {
        Path sound = write("src/logic0.txt", "return();");
        write("src/logic2.txt", "oops(); return();");

        assertThat(CommandLineRun.of("", "check", sound).status()).isZero();
        assertThat(CommandLineRun.of("", "check", game).out()).contains("logic2.txt:1:1: error");
    }

    @Test
    void listsAddToTheCompiledWordsAndItems() throws IOException, UnreadableException {
        write("src/WORDS.TXT", ".s lantern lamp\n");
        write("OBJECT.TXT", ".obj 3, \"Ladder\", 1\n");
        Path room = write(
                "src/logic2.txt", "if (said(\"look\", \"lantern\")) { get(\"Ladder\"); drop(\"Taper\"); } return();");

        assertThat(codeOf(2, room)).isEqualTo("FF 0E 02 02 00 05 00 FF 04 00 5C 03 5E 01 00");
    }

    @Test
    void aProjectWithoutItsVolumesCompilesItsLogicsButCannotRun() throws IOException, UnreadableException {
        Files.delete(game.resolve("VOL.0"));
        Path main = write("src/logic0.txt", "if (said(\"look\")) { } return();");

        assertThat(CommandLineRun.of("", "compile", main, "-o", folder.resolve("logic"))
                        .status())
                .isZero();
        assertThat(AgiSample.analyse(main).obstacle().orElseThrow().message()).contains("no VOL.0");
    }

    @Test
    void aWinAgiProjectTakesItsNumbersAndNamesFromItsProjectFile() throws IOException, UnreadableException {
        Path wag = write("GAME.wag", WAG);
        Path globals = write("globals.txt", "#define cakes v40\n#define spare v41\n#define home rm7.garden.9\n");
        Path stray = write("Code/old.lgc", "oops");
        Path room = write("Code/RM7.GARDEN.9.lgc", """
                #define spare v42
                #define currentScore v43
                load.view(Ego); set.view(ego, Ego); cakes++; spare++; currentScore++; PreviousRoom = numberOfItems;
                print(gameAboutMsg); print("a\\%"); call(Logic3); new.room(home);
                return();
                """.replace('\n', '\r'));

        for (Path from : List.of(game, room.getParent(), wag, globals, room)) {
            assertThat(codeOf(2, from))
                    .as("from %s", from)
                    .isEqualTo("1E 02 29 00 02 01 28 01 2A 01 2B 03 01 02 65 01 65 02 16 03 12 02 00");
        }
        assertThat(logic(2, wag).messages()).isEqualTo(Map.of(1, "Made by nobody", 2, "a%"));
        assertThat(gameOf(room)).isEqualTo(gameOf(globals)).contains(wag);
        assertThat(gameOf(stray)).isEmpty();
    }

    @Test
    void aRoomIsNamedByTheProjectFile() throws IOException, UnreadableException {
        assertThat(AgiSample.analyse(write("GAME.wag", WAG)).roomTitles().get("room 2"))
                .containsIgnoringCase("walled garden");
    }

    @Test
    void noOutputReplacesAProjectsOwnVolumes() throws IOException {
        Path room = write("src/logic2.txt", "return();");
        Map<Path, String> before = contents();

        assertThat(CommandLineRun.of("", "export", room, "-o", game).err())
                .contains("one of the files that the game is made from");
        assertThat(CommandLineRun.of("", "compile", room, "-o", game.resolve("VOL.0"))
                        .status())
                .isEqualTo(2);
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aNewGameIsNotLaidOverItsOwnExport() throws IOException, UnreadableException {
        Path room = AgiSample.copyInto(game);
        for (int time = 0; time < 2; time++) {
            assertThat(CommandLineRun.of("", "export", room, "-o", room.getParent())
                            .status())
                    .isZero();
        }

        Files.delete(room.resolveSibling("logic3.txt"));

        assertThat(build(room).of(ResourceKind.LOGIC)).containsOnlyKeys(0, 1, 2);
    }

    @Test
    void aWinAgiProjectWithOnlyItsWordsAndItemsStillCompilesALogic() throws IOException, UnreadableException {
        for (String name : List.of("VOL.0", "LOGDIR", "PICDIR", "VIEWDIR", "SNDDIR")) {
            Files.delete(game.resolve(name));
        }
        write("GAME.wag", WAG);
        write("words.txt", "2: look examine");

        assertThat(codeOf(0, write("Code/lgc.Main.lgc", "if (said(\"look\")) { } return();")))
                .isEqualTo("FF 0E 01 02 00 FF 00 00 00");
    }

    @Test
    void aResourcesIdLeadsToTheProjectFile() throws IOException, UnreadableException {
        write("GAME.wag", WAG);
        Analysis analysis = AgiSample.analyse(write("Code/lgc.Main.lgc", "new.room(rm7.garden.9); return();"));
        Symbols symbols = new Symbols(analysis);

        Symbol room = symbols.at(analysis.sources().get(0).at(12)).orElseThrow().symbol();

        assertThat(symbols.definitionOf(room).orElseThrow().lineText()).isEqualTo("ID = rm7.garden.9");
        assertThat(room.fixed()).isTrue();
    }

    @Test
    void theReservedNamesCanBeTurnedOff() throws IOException, UnreadableException {
        write("GAME.wag", WAG.replace("ResDir", "UseResNames = False\nResDir"));

        assertThat(Games.errors(AgiSample.analyse(write("Code/lgc.Main.lgc", "currentRoom++; return();"))))
                .hasSize(1);
    }

    @Test
    void aProjectMayAskForSierrasSyntax() throws IOException, UnreadableException {
        write("GAME.wag", WAG.replace("ResDir", "SierraSyntax = True\nResDir"));

        assertThat(codeOf(0, write("Code/lgc.Main.lgc", "%var x 50\nx @= 3;"))).isEqualTo("0B 32 03 00");
    }

    @Test
    void version3HasItsNamesInIncludesAndItsSourcesInUtf8() throws IOException, UnreadableException {
        write("GAME.wag", WAG.replace("2.3", "3.0"));
        write("Code/globals.txt", "#define cakes v40\n");
        write("Code/reserved.txt", "#define currentRoom v0\n");
        String source =
                "#include \"reserved.txt\"\n#include \"globals.txt\"\ncakes = numberOfItems; print(\"é\"); return();";

        Logic logic = logic(0, write("Code/lgc.Main.lgc", source.getBytes(UTF_8)));

        assertThat(AgiFolder.hex(logic.code().toArray())).isEqualTo("03 28 03 65 01 00");
        assertThat(logic.messages()).containsEntry(1, "é");
    }

    @Test
    void anotherCodePageIsShownAsItselfAndKeepsItsBytes() throws IOException, UnreadableException {
        write("GAME.wag", WAG.replace("ResDir", "CodePage = 850\nResDir"));
        Path main = write("Code/lgc.Main.lgc", "print(\"ø\"); return();".getBytes(Encoding.CODE_PAGE_850.charset()));

        assertThat(GameFile.read(main, Main.languages()).source().text()).contains("ø");
        Path earlierVersion = Files.copy(
                main, Files.createDirectories(folder.resolve("a/b/c")).resolve("copy"));
        assertThat(TextFiles.readCopy(earlierVersion, main, new Agi()).text()).contains("ø");
        assertThat(AgiFolder.hex(Bytes.encode(logic(0, main).messages().get(1))))
                .isEqualTo("9B");
    }

    @Test
    void aLogicWithNoSourceIsShownDecompiledWhereItsSourceWouldBe() throws UnreadableException {
        Analysis analysis = AgiSample.analyse(game.resolve("src/logic2.txt"));

        assertThat(analysis.sources())
                .map(source -> source.origin().fileName())
                .containsExactly("logic2.txt", "logic0.txt", "logic1.txt", "logic3.txt");
        assertThat(analysis.sources().get(0).text()).contains("get(\"Glass jar\");");
        assertThat(game.resolve("src")).doesNotExist();
        assertThatThrownBy(() -> AgiSample.analyse(game.resolve("src/logic9.txt")))
                .hasMessageContaining("cannot be read");
    }

    @Test
    void decompileWritesAProjectAndReplacesNothingThatDiffers() throws IOException {
        Path project = folder.resolve("project");

        assertThat(CommandLineRun.of("", "decompile", game, "-o", project).status())
                .isZero();
        assertThat(CommandLineRun.of("", "decompile", game, "-o", project).status())
                .isZero();
        Path edited = Files.writeString(project.resolve("src/logic1.txt"), "// mine\nreturn();");
        CommandLineRun again = CommandLineRun.of("", "decompile", game, "-o", project);

        assertThat(project.resolve("VOL.0")).hasSameBinaryContentAs(game.resolve("VOL.0"));
        assertThat(again.status()).isEqualTo(2);
        assertThat(again.err()).contains("would replace src/logic1.txt");
        assertThat(edited).content().startsWith("// mine");
        assertThat(CommandLineRun.of("", "decompile", game).err()).contains("-o");
    }
}
