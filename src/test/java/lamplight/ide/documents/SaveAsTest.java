package lamplight.ide.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.workspace.OpenDocument;
import lamplight.project.saving.AfterSaving;
import lamplight.testing.AgiSample;
import lamplight.testing.CommandLineRun;
import lamplight.testing.FolderContents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Save As gives a whole copy that works, and leaves the original as it was. */
class SaveAsTest extends OpenFilesTestBase {
    private static final Map<String, String> PARTS = Map.of(
            "game/main.sck",
                    "room hall \"hall\"\n  exit down cellar\ninclude parts/cellar.sck\ninclude \"../shared.sck\"\n",
            "game/parts/cellar.sck", "room cellar \"cellar\"\r\n  exit up hall\r\ninclude \"items.sck\"\r\n",
            "game/parts/items.sck", "item coin \"coin\"\n",
            "shared.sck", "action score: score\n");

    private OpenDocument openParts() throws IOException {
        FolderContents.write(home, PARTS);
        Path main = home.resolve("game/main.sck");
        Files.writeString(
                home.resolve("game/main.up.walkthrough"), "Lamplight walkthrough, format 1\n! teleport hall\n");
        CommandLineRun.of("", "test", main, "--accept");
        return ide.open(main);
    }

    @ParameterizedTest
    @ValueSource(strings = {"game/second draft.sck", "beside/main.sck", "far/away/other.sck"})
    void afterARenameBothGamesPass(String name) throws IOException {
        OpenDocument main = openParts();
        Map<String, String> original = FolderContents.of(home);
        ide.rename(main, "hall", "foyer");
        Path copy = home.resolve(name);

        saveAs(main, copy);
        ide.rename(main, "coin", "penny");
        ide.run(() -> ide.saver.saveAll(AfterSaving.NOTHING));

        assertThat(FolderContents.of(home)).containsAllEntriesOf(original).hasSize(2 * original.size());
        assertThat(WalkthroughFiles.named(copy, "up")).content().contains("teleport foyer");
        assertPasses(home.resolve("game/main.sck"), 1);
        for (String file : original.keySet()) {
            Files.delete(home.resolve(file));
        }
        assertPasses(copy, 1);
        assertThat(ide.tabs()).noneMatch(tab -> tab.modified().get());
    }

    @Test
    void thePagesFilesAndTheWordListGoAlong() throws IOException {
        FolderContents.write(
                home,
                Map.of(
                        "g.gru", "game G\nroom yard\n  #: picture art/yard.png\n  tags start\n",
                        "g.css", "body { background: url(paper.png) }",
                        "g.js", "function hoot() { return true; }",
                        "g.gru.words", "Zork\n",
                        "art/yard.png", "yard",
                        "paper.png", "paper",
                        "holiday.png", "not the game's"));

        saveAs(ide.open(home.resolve("g.gru")), folder.resolve("copy/h.gru"));

        assertThat(FolderContents.of(folder.resolve("copy")))
                .containsOnlyKeys("h.gru", "h.css", "h.js", "h.gru.words", "art/yard.png", "paper.png");
    }

    @Test
    void nothingElseIsReplacedUnasked() throws IOException {
        OpenDocument main = openParts();
        Map<String, String> theirs = Map.of("copy.up.walkthrough", "theirs", "parts/items.sck", "theirs");
        FolderContents.write(folder.resolve("copy"), theirs);
        author.confirms = false;

        saveAs(main, folder.resolve("copy/copy.sck"));

        assertThat(author.heard)
                .singleElement()
                .asString()
                .contains("copy.up.walkthrough")
                .doesNotContain("items");
        assertThat(FolderContents.of(folder.resolve("copy"))).isEqualTo(theirs);

        author.confirms = true;
        saveAs(main, folder.resolve("copy/copy.sck"));

        assertThat(folder.resolve("copy/parts/items.sck")).hasContent("theirs");
        assertPasses(folder.resolve("copy/copy.sck"), 1);
    }

    @Test
    void oneOfTheGamesOwnFilesIsRefusedAndItsOwnNameIsASave() throws IOException {
        OpenDocument main = openParts();
        Map<String, String> original = FolderContents.of(home);
        append(main, "# more\n");

        saveAs(main, home.resolve("game/parts/items.sck"));
        assertThat(author.heard).singleElement().asString().contains("items.sck is one of this game's own files");
        assertThat(FolderContents.of(home)).isEqualTo(original);

        saveAs(main, home.resolve("game/main.sck"));
        assertThat(FolderContents.of(home)).containsOnlyKeys(original.keySet());
        assertThat(home.resolve("game/main.sck")).content().endsWith("# more\n");
    }

    @Test
    void theTabsAreSavedThoughTheirDiskHasGone() throws IOException {
        OpenDocument main = openParts();
        ide.rename(main, "hall", "foyer");
        Files.move(home, folder.resolve("unplugged"));

        saveAs(main, folder.resolve("rescue/main.sck"));

        assertThat(author.heard).anyMatch(words -> words.contains("only the files that are open"));
        assertThat(FolderContents.of(folder.resolve("rescue")))
                .containsOnlyKeys("main.sck", "parts/cellar.sck", "main.up.walkthrough");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAgiGameIsCopiedWholeIntoAFolderThatHasNone(boolean isCompiled) throws IOException {
        Path logic = isCompiled ? AgiSample.compileInto(home).resolve("src/logic1.txt") : AgiSample.copyInto(home);
        ide.run(() -> ide.opener.open(isCompiled ? home : logic.getParent()));
        OpenDocument tab = ide.open(logic);
        append(tab, "// more\n");
        Map<String, String> original = FolderContents.of(home);
        CommandLineRun.of("", "export", isCompiled ? home : logic.getParent(), "-o", folder.resolve("before"));

        saveAs(tab, Files.createDirectory(folder.resolve("copy")).resolve(logic.getFileName()));

        assertThat(FolderContents.of(home)).isEqualTo(original);
        assertThat(ide.tabs()).allMatch(each -> each.file().orElseThrow().startsWith(folder.resolve("copy")));
        assertThat(tab.file().orElseThrow())
                .content(StandardCharsets.ISO_8859_1)
                .contains("// more");
        assertThat(CommandLineRun.of("", "export", folder.resolve("copy"), "-o", folder.resolve("after"))
                        .status())
                .isZero();
        assertThat(FolderContents.of(folder.resolve("after"))).isEqualTo(FolderContents.of(folder.resolve("before")));
    }

    @Test
    void anAgiLogicInItsOwnFolderBecomesAnotherLogic() throws IOException {
        Path logic = AgiSample.copyInto(home);
        int before = FolderContents.of(home).size();

        saveAs(ide.open(logic), logic.resolveSibling("logic9.txt"));

        assertThat(FolderContents.of(home)).hasSize(before + 1);
        assertThat(logic.resolveSibling("logic9.txt")).hasSameBinaryContentAs(logic);
    }

    @Test
    void aPageThatIsOpenedHasItsScriptAndIsSavedWithItsFiles() throws IOException {
        Map<String, String> files = Map.of(
                "g.gru",
                "game T\nroom a\nrule\n  js hoot()\n",
                "g.js",
                "function hoot() { return true; }\n",
                "g.css",
                "p { color: red }\n");
        FolderContents.write(home, files);
        Path page = Files.createDirectory(folder.resolve("downloads")).resolve("index.html");
        CommandLineRun.of("", "export", home.resolve("g.gru"), "-o", page);
        Files.writeString(page.resolveSibling("index.js"), "// a later draft\n");
        ide.run(() -> ide.opener.open(page));
        OpenDocument tab = ide.tabs().get(0);
        assertThat(tab.analysis().get().orElseThrow().diagnostics()).isEmpty();
        ide.rename(tab, "a", "attic");
        assertThat(author.heard).last().asString().contains("Save the game first");

        saveAs(tab, folder.resolve("copy/g.gru"));

        assertThat(FolderContents.of(folder.resolve("copy"))).isEqualTo(files);
    }

    @Test
    void theFilesOfAnEarlierGameOfThatNameAreListedFirst() throws IOException {
        FolderContents.write(
                home,
                Map.of(
                        "new.gru",
                        "game N\nroom a\n",
                        "old.gru",
                        "game O\n",
                        "old.css",
                        "",
                        "old.win.walkthrough",
                        "wait\n"));
        author.confirms = false;

        saveAs(ide.open(home.resolve("new.gru")), home.resolve("old.gru"));

        assertThat(author.heard)
                .singleElement()
                .asString()
                .contains("count as the copy's", "old.css", "old.win.walkthrough");
        assertThat(home.resolve("old.gru")).hasContent("game O");
    }
}
