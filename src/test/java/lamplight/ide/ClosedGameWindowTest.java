package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JMenuItem;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Analysis;
import lamplight.testing.Games;
import org.assertj.core.util.introspection.FieldSupport;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing keeps a game in memory once its tabs are closed, however it was used. */
class ClosedGameWindowTest extends WindowTestBase {
    private static int usualRobotDelay;

    private final List<WeakReference<?>> parts = new ArrayList<>();

    /** The robot holds each new window, such as the list of completions, on a timer of ten seconds. */
    private static Field robotDelay() throws ReflectiveOperationException {
        Field delay = Class.forName("org.assertj.swing.monitor.Windows").getDeclaredField("WINDOW_READY_DELAY");
        delay.setAccessible(true);
        return delay;
    }

    @BeforeAll
    static void shortenRobotDelay() throws ReflectiveOperationException {
        usualRobotDelay = robotDelay().getInt(null);
        robotDelay().setInt(null, usualRobotDelay / 10);
    }

    @AfterAll
    static void restoreRobotDelay() throws ReflectiveOperationException {
        robotDelay().setInt(null, usualRobotDelay);
    }

    @ParameterizedTest
    @CsvSource({"starter.gru, thing ke, false", "starter.sck, item ke, true"})
    void aGameThatWasWrittenIsFreed(String sample, String upToName, boolean besideAnother) throws IOException {
        openAnotherIf(besideAnother);
        Path file = open(sample, Games.sample(sample));
        watchActiveGame();

        caretAfter("north h");
        complete();
        caretAfter(upToName);
        lookUp();
        press("F2");
        enter("latchkey");
        awaitText("Editor", "latchkey");
        editor().focus();
        press("menu Z");
        replaceText("dusty", "dusty dustty");
        press("menu S");
        awaitFile(file, "dustty");
        menu("Earlier Versions…");
        awaitText("Earlier text", "dusty hall");
        dialog().buttonWithText("Cancel").click();
        menu("Next Misspelling");
        awaitSelection("dustty");
        press("menu C");
        search("hall");

        closeAndAwaitCollection();
    }

    @ParameterizedTest
    @CsvSource({"starter.gru, true", "starter.sck, false"})
    void aGameThatWasPlayedIsFreed(String sample, boolean besideAnother) throws IOException {
        openAnotherIf(besideAnother);
        open(sample, Games.sample(sample));
        watchActiveGame();

        run();
        if (sample.endsWith(".gru")) {
            choose("go north", "take key");
        } else {
            command("north", "get key");
        }
        awaitText("Play notice", "Turn 2");
        saveWalkthrough("first");
        press("F7");
        awaitText("Play notice", "Turn 1");
        window.textBox("Transcript").focus();
        press("menu A");
        press("menu C");
        Stream.of("Explore the Game", "Plot: Find Dead Ends", "Preview in Browser", "Dark Theme")
                .forEach(this::menu);
        Stream.of("Show Walkthroughs", "Show Trace", "Show State", "Show Files").forEach(this::menu);
        menu("Teleport…");
        pick("study");
        awaitText("Room", "study");

        closeAndAwaitCollection();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAgiGameIsFreedWhileItRunsInItsOwnWindow(boolean besideAnother) throws IOException {
        openAnotherIf(besideAnother);
        openAgiSample();
        watchActiveGame();

        caretAfter("new.room(rm.");
        complete();
        caretAfter("lampLi");
        lookUp();
        search("lane");
        window.button("Run").click();
        awaitFocus("Game screen");
        menu("Move a Panel…");
        pick("Play");
        awaitRow("Matches", "Its Own Window");
        pick("Its Own");
        awaitShowing("Play window");

        closeAndAwaitCollection();
    }

    private void openAnotherIf(boolean wanted) throws IOException {
        if (wanted) {
            open("other.sck", "room cell \"cell\"\n");
        }
    }

    private void complete() {
        press("ctrl SPACE");
        awaitShowing("Completions");
        press("ESCAPE");
        awaitHidden("Completions");
    }

    /** Asks for the help and the uses of the name at the caret, and leaves the caret there. */
    private void lookUp() {
        press("F1");
        awaitShowing("Help");
        press("ESCAPE");
        awaitFocus("Editor");
        press("shift F12");
        awaitRow("Places found", "result");
        editor().focus();
    }

    private void search(String word) {
        press("menu shift F");
        awaitFocus("Find what");
        type(word);
        awaitRow("Places found", "for \"" + word);
        editor().focus();
    }

    private void watchActiveGame() {
        await("an analysis", () -> activeEditor().document().analysis().get().isPresent());
        parts.addAll(read(() -> {
            Editor editor = activeEditor();
            OpenDocument document = editor.document();
            Analysis analysis = document.analysis().get().orElseThrow();
            Workspace workspace = FieldSupport.extraction().fieldValue("workspace", Workspace.class, tabs());
            return Stream.of(editor, document, workspace.gameOf(document), analysis, analysis.mainSource())
                    .map(WeakReference::new)
                    .toList();
        }));
    }

    private EditorTabs tabs() {
        return robot.finder().findByType(EditorTabs.class);
    }

    private Editor activeEditor() {
        return tabs().active().orElseThrow();
    }

    /** The pointer is left over the editor, as it is when an author closes a tab with a key. */
    private void closeAndAwaitCollection() {
        watchActiveGame();
        JMenuItem close = window.menuItem("Close Tab").target();
        robot.moveMouse(editor().target());
        GuiActionRunner.execute(() -> close.doClick(0));

        eventually(() -> {
            System.gc();
            assertThat(parts.stream()
                            .map(Reference::get)
                            .filter(Objects::nonNull)
                            .map(part -> part.getClass().getSimpleName()))
                    .as("what is still held")
                    .isEmpty();
        });
    }
}
