package lamplight.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Objects;
import javax.swing.AbstractButton;
import javax.swing.JList;
import javax.swing.text.JTextComponent;
import lamplight.files.RecoveryStore;
import lamplight.testing.Games;
import lamplight.testing.WindowsLikeDisk;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SafetyWindowTest extends WindowTestBase {
    private static final String GAME = "room hall \"hall\"\n";

    private void addWords() {
        caretAfter("\"hall");
        type(" of fame");
    }

    private void save() {
        menu("Save");
        await("the save", () -> !ide.frame().getTitle().contains("•"));
    }

    @Test
    void aFailedSaveSaysWhyAndLosesNothing() throws IOException {
        Path file = open(
                Files.writeString(Files.createDirectory(folder.resolve("stick")).resolve("g.sck"), GAME));
        addWords();
        Files.move(file.getParent(), folder.resolve("unplugged"));

        menu("Save");

        assertThat(answer("OK")).contains("could not be saved: there is no such file or folder");
        assertThat(editor().text()).contains("hall of fame");
        assertThat(folder.resolve("unplugged/g.sck")).hasContent(GAME);
    }

    @Test
    void anOutsideChangeReloadsOrAsks() throws IOException {
        Path file = open("g.sck", GAME);
        Files.writeString(file, GAME + "# theirs\n");
        awaitText("Editor", "# theirs");

        addWords();
        Files.writeString(file, GAME + "# theirs again\n");
        assertThat(answer("Keep Mine")).contains("changed by another program");
        save();
        assertThat(file).content().contains("hall of fame");

        menu("Earlier Versions…");
        awaitText("Earlier text", "theirs again");
        assertThat(dialog().textBox("Difference").text()).contains("Line 1", " of fame", " again");
        dialog().buttonWithText("Restore").click();
        awaitText("Editor", "theirs again");
    }

    @Test
    void earlierVersionsAndPlaysFollowAFolderThatIsMoved() throws IOException, InterruptedException {
        Path first = Files.createDirectory(folder.resolve("first"));
        open(Files.writeString(first.resolve("g.sck"), GAME));
        addWords();
        save();
        run();
        command("xyzzy");
        awaitText("Transcript", "xyzzy");
        stop();
        Path second = Files.move(first, folder.resolve("second"));

        start();
        open(second.resolve("g.sck"));

        awaitText("Transcript", "xyzzy");
        menu("Earlier Versions…");
        awaitText("Earlier text", GAME);
        dialog().buttonWithText("Cancel").click();
    }

    @Test
    void anOutsideChangeIsReadOnceItsWriterLetsGo() throws IOException {
        WindowsLikeDisk disk = new WindowsLikeDisk();
        Path file = Files.writeString(folder.resolve("g.sck"), GAME);
        open(disk.wrapPath(file));

        disk.holdFilesFor(Integer.MAX_VALUE);
        Files.move(
                Files.writeString(folder.resolve("next"), GAME + "# theirs\n"), file, StandardCopyOption.ATOMIC_MOVE);
        awaitOffThread("a read to be refused", disk::hasRefused);
        disk.holdFilesFor(0);

        awaitText("Editor", "# theirs");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Only an administrator may make a link")
    void aFileThatIsIncludedUnderAnotherNamePlaysAsEdited() throws IOException {
        Path hall = Files.writeString(folder.resolve("hall.sck"), GAME);
        Files.createSymbolicLink(folder.resolve("linked.txt"), hall);
        Path main = Files.writeString(folder.resolve("main.sck"), "include linked.txt\n");
        open(hall);
        addWords();

        open(main);
        run();

        awaitText("Room", "hall of fame");
    }

    @Test
    void aSecondOutsideChangeJoinsTheQuestionAboutTheFirst() throws IOException {
        Path file = open("g.sck", GAME);
        addWords();
        Files.writeString(file, GAME + "# first\n");
        dialog();

        Files.writeString(file, GAME + "# the second\n");
        answer("Load Theirs");

        awaitText("Status message", "has been reloaded");
        editor().requireText(GAME + "# the second\n");
        assertThat(read(ide.frame()::getTitle)).doesNotContain("•");
        eventually(() -> assertThat(isShowing("Message")).isFalse());
    }

    @Test
    void neitherAnExportNorASavedGameReplacesASource() throws IOException {
        Path other = Files.writeString(folder.resolve("starter.sck"), GAME);
        Path walkthrough = Files.writeString(folder.resolve("g.one.walkthrough"), "look\n");
        open("g.sck", GAME);
        run();

        window.button("Export…").click();
        pick("Web");
        answer("Export Without");
        chooseFileToReplace(walkthrough);
        assertThat(answer("OK")).contains("was not written. End its name in .html");
        chooseFile(folder.resolve("g.html"));
        awaitText("Status message", "Exported");
        menu("Save Game…");
        chooseFileToReplace(other);
        assertThat(answer("OK")).contains("would replace starter.sck, which is a game's source");

        assertThat(other).hasContent(GAME);
        assertThat(walkthrough).hasContent("look\n");
    }

    @Test
    void aCharacterThatTheEncodingLacksBringsAnOfferOfUtf8() throws IOException {
        Path file = open(Files.write(folder.resolve("g.TXT"), "room café \"café\"\r\n".getBytes("windows-1252")));
        window.button("File encoding").requireText("Windows-1252");
        JTextComponent area = editor().target();
        GuiActionRunner.execute(() -> area.replaceSelection("# Ж\n"));

        menu("Save");

        assertThat(answer("Save as UTF-8")).contains("\"Ж\" on line 1");
        await("the save", () -> !ide.frame().getTitle().contains("•"));
        assertThat(file).hasBinaryContent("# Ж\r\nroom café \"café\"\r\n".getBytes(UTF_8));
    }

    @Test
    void closingAsksAndOpenFilesAreRememberedDespiteDamagedSettings() throws Exception {
        open("g.sck", GAME);
        addWords();
        menu("Close Tab");
        assertThat(answer("Cancel")).contains("Save your changes");
        save();
        stop();
        Files.writeString(
                data().settings(),
                "theme=plaid\nwindow.bounds=1 x\n\\u12\nsplit.play=NaN\n",
                StandardOpenOption.APPEND);

        start();

        awaitText("Editor", "hall of fame");
    }

    @Test
    void anUnexpectedExceptionIsLoggedAndReportedOnce() throws IOException {
        open("g.sck", GAME);
        addWords();
        Thread.UncaughtExceptionHandler net = ide.newErrorHandler();
        IllegalStateException failure = new IllegalStateException("boom");

        net.uncaughtException(Thread.currentThread(), failure);
        net.uncaughtException(Thread.currentThread(), failure);

        assertThat(answer("OK")).contains("lamplight.log");
        awaitOffThread("the safety copy", () -> !new RecoveryStore(data()).all().isEmpty());
        assertThat(data().log()).content().containsOnlyOnce("boom");
    }

    @Test
    void whenMemoryRunsOutALargeTextIsKeptSafeAndNotCheckedUntilItIsRun() throws IOException {
        open("g.sck", GAME + ("# " + "padding ".repeat(25) + "\n").repeat(5_000));
        awaitText("Problem count", "No problems");
        addWords();

        ide.newErrorHandler().uncaughtException(Thread.currentThread(), new OutOfMemoryError());

        assertThat(answer("OK")).contains("stopped checking g.sck");
        awaitText("Problem count", "Not checked");
        awaitOffThread("the safety copy", () -> !new RecoveryStore(data()).all().isEmpty());

        run();

        awaitText("Problem count", "No problems");
    }

    @Test
    void everyControlHasAnAccessibleName() throws IOException {
        open("starter.gru", Games.sample("starter.gru"));
        run();

        Collection<Component> controls = robot.finder()
                .findAll(each -> each.isFocusable()
                        && (each instanceof AbstractButton || each instanceof JTextComponent || each instanceof JList));

        assertThat(read(() -> controls.stream()
                        .filter(each -> Objects.toString(
                                        each.getAccessibleContext().getAccessibleName(), "")
                                .isEmpty())
                        .filter(each -> !each.getClass().getName().contains(".plaf.")
                                && !each.getClass().getName().contains("flatlaf"))
                        .toList()))
                .isEmpty();
    }
}
