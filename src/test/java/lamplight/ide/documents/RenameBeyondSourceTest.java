package lamplight.ide.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import lamplight.files.TextFiles;
import lamplight.ide.rename.Renamer;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.Analysis;
import lamplight.project.GameProject;
import lamplight.testing.FolderContents;
import lamplight.text.UnreadableException;
import lamplight.web.WebPage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A rename's script, style sheet and pictures are saved, copied, recovered and given up with it. */
class RenameBeyondSourceTest extends OpenFilesTestBase {
    private static final Map<String, String> GAME = Map.of(
            "g.gru", "game G\n  id game_g\nroom yard <img src=\"art/{$room}.png\">\n  tags start\n",
            "g.css", "[data-place=yard] { color: green }\n",
            "g.js", "function outdoors() { return at('yard'); }\n",
            "art/yard.png", "pixels");

    private OpenDocument main;

    @BeforeEach
    void renameTheYard() throws IOException {
        FolderContents.write(home, GAME);
        main = ide.open(home.resolve("g.gru"));
        ide.rename(main, "yard", "lawn");
    }

    private static Map<String, String> renamedTo(String name) {
        return GAME.entrySet().stream()
                .collect(toMap(
                        file -> file.getKey().replace("yard", name),
                        file -> file.getValue().replace("yard", name)));
    }

    private String page() throws UnreadableException {
        Analysis analysis = main.analysis().get().orElseThrow();
        GameProject game = ide.workspace.gameOf(main);
        WebPage page = new WebPage(
                main.language().webPage().orElseThrow(),
                analysis,
                analysis.game().orElseThrow(),
                game.location(),
                game.movedFiles());
        return new String(page.html(), UTF_8);
    }

    @Test
    void thePageHasThemAllBeforeAnythingIsOnDisk() throws UnreadableException {
        assertThat(FolderContents.of(home)).isEqualTo(GAME);
        assertThat(main.analysis().get().orElseThrow().diagnostics()).isEmpty();
        assertThat(page())
                .contains("[data-place=lawn]", "at('lawn')", "title=\"art/lawn.png\"")
                .doesNotContain("art/yard.png");
    }

    @Test
    void savingMovesThePictureThroughSeveralRenames() {
        ide.rename(main, "lawn", "green");

        save(main);

        assertThat(author.choices.get(0).entries().get(0).remark())
                .isEqualTo("Saving it renames yard.png to green.png.");
        assertThat(FolderContents.of(home)).isEqualTo(renamedTo("green"));
    }

    @Test
    void undoAfterSavingMovesItBack() {
        save(main);

        ide.step(ide.open(home.resolve("g.css")), Renamer.Direction.UNDO);
        save(main);

        assertThat(FolderContents.of(home)).isEqualTo(GAME);
    }

    @Test
    void closingTheScriptUnsavedLeavesThePictureWhereItWas() throws UnreadableException {
        author.choosesOnly();

        ide.run(() -> ide.closer.close(
                ide.workspace.find(TextFiles.originOf(home.resolve("g.js"))).orElseThrow()));
        save(main);

        assertThat(FolderContents.of(home)).isEqualTo(GAME);
        assertThat(page()).contains("title=\"art/yard.png\"");
    }

    @Test
    void aCrashLosesNoneOfIt() {
        crashAndRecover();

        save(ide.tabOf(home.resolve("g.js")).orElseThrow());

        assertThat(author.warnings).isEmpty();
        assertThat(FolderContents.of(home)).isEqualTo(renamedTo("lawn"));
    }

    @Test
    void aCopyHasTheNewNamesAndTheOriginalTheOld() {
        saveAs(main, folder.resolve("copy/g.gru"));

        assertThat(FolderContents.of(folder.resolve("copy"))).isEqualTo(renamedTo("lawn"));
        assertThat(FolderContents.of(home)).isEqualTo(GAME);
    }

    @Test
    void aCopyInTheSameFolderNeverTakesTheOriginalsPicture() {
        ide.step(main, Renamer.Direction.UNDO);
        saveAs(main, home.resolve("h.gru"));

        ide.rename(main, "yard", "green");
        save(main);

        assertThat(FolderContents.of(home)).containsAllEntriesOf(GAME).containsEntry("art/green.png", "pixels");
    }

    @Test
    void aPictureKeepsItsOldNameForAGameInAnyLanguageAndOfAnyName() throws IOException {
        Files.writeString(
                home.resolve("old game.txt"), "room yard \"yard\"\n  #: picture art/yard.png\nitem cup \"cup\"\n");

        save(main);

        assertThat(FolderContents.of(home)).containsKeys("art/yard.png", "art/lawn.png");
    }

    @Test
    void aPictureOfAnotherGameIsNeverWrittenOver() throws IOException {
        FolderContents.write(home, Map.of("first.gru", GAME.get("g.gru"), "art/well.png", "the well"));
        append(main, "room well\n");

        ide.rename(main, "well", "yard");
        assertThat(author.heard).last().asString().startsWith("Nothing was renamed.");
        save(main);

        assertThat(home.resolve("art/yard.png")).hasContent("pixels");
    }
}
