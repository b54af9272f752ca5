package lamplight.ide.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import lamplight.Main;
import lamplight.files.DataFolder;
import lamplight.ide.rename.Renamer;
import lamplight.ide.workspace.OpenDocument;
import lamplight.project.saving.AfterSaving;
import lamplight.testing.FolderContents;
import lamplight.text.Span;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A rename that has not been saved, among other things that happen to its files. */
class UnsavedRenameTest extends OpenFilesTestBase {
    private static final String MAIN = "room hall \"hall\"\n  exit down cellar\ninclude \"cellar.sck\"\n";
    private static final Map<String, String> GAME = Map.of(
            "main.sck", MAIN,
            "cellar.sck", "room cellar \"cellar\"\n  exit up hall\n",
            "main.up.walkthrough", "Lamplight walkthrough, format 1\n! teleport hall\n");

    private OpenDocument main;

    @BeforeEach
    void openTheGame() throws IOException {
        FolderContents.write(home, GAME);
        main = ide.open(home.resolve("main.sck"));
    }

    private OpenDocument tab(String name) {
        return ide.open(home.resolve(name));
    }

    private Map<String, String> changeBranchAndLoadTheirs() throws IOException {
        Files.writeString(home.resolve("main.sck"), MAIN + "# another branch\n");
        Files.delete(home.resolve("main.up.walkthrough"));
        author.loadsTheirs = true;
        lookAtTheDisk();
        return FolderContents.of(home);
    }

    @Test
    void saveWritesOnlyItsOwnTabWhenNoRenameIsUnsaved() {
        append(tab("cellar.sck"), "# an experiment\n");
        append(main, "# kept\n");

        save(main);

        assertThat(author.choices).isEmpty();
        assertThat(home.resolve("cellar.sck")).hasContent(GAME.get("cellar.sck"));
        assertThat(home.resolve("main.sck")).hasContent(MAIN + "# kept\n");
    }

    @Test
    void aRenameThatIsUndoneAsksNothing() {
        append(main, "# kept\n");
        ide.rename(main, "hall", "foyer");
        ide.step(tab("cellar.sck"), Renamer.Direction.UNDO);

        save(main);

        assertThat(author.choices).isEmpty();
        assertThat(home.resolve("main.sck")).hasContent(MAIN + "# kept\n");
    }

    @Test
    void theOtherBranchsWalkthroughDoesNotComeBack() throws IOException {
        ide.rename(main, "hall", "foyer");
        append(tab("cellar.sck"), "# mine\n");
        Map<String, String> branch = changeBranchAndLoadTheirs();

        save(main);
        assertThat(FolderContents.of(home)).isEqualTo(branch);
        assertThat(author.choices).isEmpty();

        ide.run(() -> ide.saver.saveAll(AfterSaving.NOTHING));
        assertThat(FolderContents.of(home)).containsOnlyKeys("main.sck", "cellar.sck");
        assertThat(home.resolve("cellar.sck")).hasContent(GAME.get("cellar.sck") + "# mine\n");
    }

    @Test
    void undoingLoadTheirsDoesNotLetHalfOfItBeSavedUnasked() throws IOException {
        ide.rename(main, "hall", "foyer");
        changeBranchAndLoadTheirs();
        ide.step(main, Renamer.Direction.UNDO);

        save(main);

        assertThat(author.warnings).singleElement().asString().contains("only part of the rename");
    }

    @Test
    void aFileWhoseEditsHideTheOldNameIsSavedWithIt() {
        OpenDocument cellar = tab("cellar.sck");
        ide.run(() -> cellar.replaceText("room cellar \"cellar\"\n"));
        ide.rename(main, "hall", "foyer");

        save(main);

        assertThat(author.chosen).contains(cellar);
    }

    @Test
    void oneFileThatCannotBeWrittenKeepsTheOthersAsTheyWere() throws IOException {
        ide.rename(main, "hall", "foyer");
        Files.delete(home.resolve("cellar.sck"));
        Files.createDirectory(home.resolve("cellar.sck"));
        author.choosesOnly(main, ide.tabOf(home.resolve("cellar.sck")).orElseThrow());

        save(main);

        assertThat(author.heard).last().asString().contains("cellar.sck", "nothing on disk has changed");
        assertThat(home.resolve("main.sck")).hasContent(MAIN);
        assertThat(main.modified().get()).isTrue();
    }

    @Test
    void aFileThatChangesWhileTheQuestionIsUpIsAskedAboutAgain() {
        ide.rename(main, "hall", "foyer");
        author.choosing = choice -> {
            assertDoesNotThrow(() -> Files.writeString(home.resolve("cellar.sck"), "theirs"));
            return Optional.of(ScriptedAuthor.suggested(choice)).filter(first -> author.choices.size() == 1);
        };

        save(main);

        assertThat(author.choices).hasSize(2);
        assertThat(home.resolve("cellar.sck")).hasContent("theirs");
        assertThat(home.resolve("main.sck")).hasContent(MAIN);
    }

    @Test
    void aSaveAsksIfTheEarlierVersionCannotBeKept() throws IOException {
        Path versions = new DataFolder(folder.resolve("data")).versions();
        Files.move(versions, folder.resolve("aside"));
        Files.writeString(versions, "in the way");
        append(main, "# more\n");
        author.confirms = false;

        save(main);
        assertThat(home.resolve("main.sck")).hasContent(MAIN);

        author.confirms = true;
        save(main);
        assertThat(home.resolve("main.sck")).hasContent(MAIN + "# more\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {MAIN + "# the foyer\n", "room hall \"first draft\"\n"})
    void anEarlierTextThatIsRestoredNoLongerCountsAsRenamed(String earlier) {
        ide.rename(main, "hall", "foyer");
        ide.run(() -> main.replaceText(earlier));

        save(main);
        assertThat(home.resolve("cellar.sck")).hasContent(GAME.get("cellar.sck"));

        save(tab("cellar.sck"));
        assertThat(author.warnings).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void takingItBackReachesLinesWrittenSince(boolean crashes) {
        ide.rename(main, "hall", "foyer");
        append(main, "item cup \"cup from the foyer\" at foyer\n");
        if (crashes) {
            crashAndRecover();
        }
        OpenDocument walkthrough = tab("main.up.walkthrough");
        author.choosesOnly();

        ide.run(() -> ide.closer.close(walkthrough));

        assertThat(tab("main.sck").text()).isEqualTo(MAIN + "item cup \"cup from the foyer\" at hall\n");
        assertThat(tab("cellar.sck").modified().get()).isFalse();
    }

    @Test
    void recoveryFollowsAFolderThatWasMovedAfterTheCrash() throws IOException {
        ide.rename(main, "hall", "foyer");
        ide.crash();
        start();
        home = Files.move(home, folder.resolve("moved"));
        main = tab("main.sck");

        ide.run(() -> ide.recoverer
                .copies()
                .listLeftOver(Main.languages(), all -> all.forEach(left -> ide.recoverer.recover(left.copy()))));
        save(main);

        assertThat(author.warnings).isEmpty();
        assertThat(FolderContents.of(home))
                .hasSize(3)
                .allSatisfy((name, text) -> assertThat(text).contains("foyer"));
    }

    @Test
    void anotherGameThatSharesAnIncludeIsListedFirst() throws IOException {
        Files.writeString(home.resolve("sequel.sck"), "room hall \"ruin\"\ninclude cellar.sck\n");
        Files.writeString(home.resolve("unrelated.sck"), "room hall \"hall\"\n");

        ide.rename(main, "hall", "foyer");

        assertThat(ide.unfollowed).map(Span::place).singleElement().asString().contains("sequel.sck:1");
    }

    @Test
    void saveAsOfOneOfItsFilesWarns() {
        ide.rename(main, "hall", "foyer");
        author.confirms = false;

        saveAs(tab("cellar.sck"), home.resolve("other.sck"));

        assertThat(author.heard).last().asString().contains("only part of the rename");
        assertThat(FolderContents.of(home)).isEqualTo(GAME);
    }

    @Test
    void aSecondRenameThatCouldNotReachAFileStillWarns() {
        ide.rename(main, "hall", "foyer");
        OpenDocument cellar = tab("cellar.sck");
        ide.run(() -> cellar.replaceText(GAME.get("cellar.sck") + "# earlier\n"));
        ide.rename(main, "foyer", "lobby");
        ide.step(cellar, Renamer.Direction.UNDO);

        save(main);

        assertThat(author.warnings).singleElement().asString().contains("\"foyer\" to \"lobby\"");
    }

    @Test
    void aFileInWhichTheNewNameIsTypedIsNotSavedAlone() {
        OpenDocument cellar = tab("cellar.sck");
        append(main, "item cup \"mug\"\n");
        save(main);
        ide.rename(main, "cup", "goblet");
        append(cellar, "action drink when carried goblet: look\n");

        save(cellar);

        assertThat(author.chosen).containsExactly(cellar, main);
    }

    @Test
    void deletingTheOnlyUseOfTheNewNameIsNoReasonToWarn() {
        OpenDocument cellar = tab("cellar.sck");
        append(cellar, "# under the hall\n");
        ide.rename(main, "hall", "foyer");
        ide.run(() -> cellar.replaceText(cellar.text().replace("  exit up foyer\n", "")));

        ide.run(() -> ide.saver.saveAll(AfterSaving.NOTHING));

        assertThat(author.choices).isEmpty();
    }
}
