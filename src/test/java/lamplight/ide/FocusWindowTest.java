package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;

/** Every key acts on the component that has the focus. */
class FocusWindowTest extends WindowTestBase {
    private String edited;

    private void openAndEdit(String sample) throws IOException {
        open(sample, Games.sample(sample));
        caretAfter("A small");
        type("ish");
        edited = editor().text();
    }

    @Test
    void undoInTheCommandBoxOrTheFindBoxIsThatBoxs() throws IOException {
        openAndEdit("starter.sck");
        run();
        awaitFocus("Command");
        type("get lamp");
        press("menu Z");
        window.textBox("Command").requireEmpty();
        press("menu Z");
        menu("Redo");
        window.textBox("Command").requireText("get lamp");

        press("menu F");
        awaitFocus("Find what");
        type("chest");
        menu("Undo");
        window.textBox("Find what").requireEmpty();
        press("menu Z");

        editor().requireText(edited);
    }

    @Test
    void noKeyChangesTheSourceFromAGamesButtons() throws IOException {
        openAndEdit("starter.gru");
        replaceText("The Old House", "The Old Home");
        press("menu A");
        press("menu C");
        edited = editor().text();
        run();
        awaitFocus("go north");

        for (String key :
                List.of("menu X", "menu V", "menu SLASH", "F2", "alt ENTER", "ctrl SPACE", "menu shift Z", "menu Z")) {
            press(key);
        }

        awaitText("Status message", "Click in the editor first");
        editor().requireText(edited);
        eventually(() -> assertThat(isShowing("Rename")).isFalse());
    }

    @Test
    void aPanelThatFillsTheWindowTakesTheFocus() throws IOException {
        openAndEdit("starter.sck");

        window.button("Fill the window with the map").click();

        awaitFocus("Room map");
    }
}
