package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import lamplight.testing.Games;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditorWindowTest extends WindowTestBase {
    @BeforeEach
    void openStarter() throws IOException {
        open("starter.gru", Games.sample("starter.gru"));
        awaitText("Problem count", "No problems");
    }

    @Test
    void completionOffersOnlyWhatBelongs() {
        caretAfter("bring ruby");
        type("\ngoto ");
        press("ctrl SPACE");
        awaitShowing("Completions");
        eventually(() -> assertThat(rows("Completions"))
                .map(row -> row.split(" ", -1)[0])
                .containsExactlyInAnyOrder("porch", "hall", "study"));

        type("st\n");

        awaitText("Editor", "  bring ruby\n  goto study\n");
    }

    @Test
    void aTemplatesBlanksAreFilledInWithTab() {
        caretAfter("tagdesc locked");
        type("\npro");
        awaitShowing("Completions");
        press("DOWN");
        press("ENTER");
        awaitSelection("name");

        type("greet\tHello");

        awaitText("Editor", "proc greet\n  say Hello\n");
    }

    @Test
    void nextProblemAndAQuickFixMendAMistake() {
        caretAfter("east study");
        type("x");
        caretAfter("game");
        press("F8");
        awaitSelection("studyx");

        menu("Quick Fix…");
        awaitShowing("Change to \"study\"");
        press("ENTER");

        await("the fix", () -> editor().target().getText().equals(Games.sample("starter.gru")));
    }

    @Test
    void aNameLeadsToItsDefinitionAndItsUses() {
        clickText("Editor", "ruby}", true);
        await(
                "the definition",
                () -> editor().target().getSelectionStart()
                        == Games.sample("starter.gru").indexOf("ruby glowing"));

        press("shift F12");

        awaitRow("Places found", "bring ruby");
        eventually(() -> assertThat(rows("Places found")).hasSize(5));
    }

    @Test
    void renamingIsOneStepForUndo() {
        caretAfter("thing rub");
        press("F2");
        enter("gem");
        awaitText("Editor", "thing gem glowing ruby");
        assertThat(editor().text()).contains("{the gem}", "a ruby is hidden");

        editor().focus();
        press("menu Z");
        await("the old name", () -> editor().target().getText().equals(Games.sample("starter.gru")));
    }

    @Test
    void goToFindsSymbolsAndCommandsAndReplaceReplaces() {
        menu("Go To…");
        awaitFocus("Search");
        type("chest\n");
        awaitSelection("chest");
        menu("Go To…");
        awaitFocus("Search");
        type("toggle com\n");
        awaitText("Editor", "# thing chest");

        menu("Replace…");
        window.textBox("Find what").selectAll().enterText("DUSTY");
        window.textBox("Replace with").enterText("$clean");
        window.button("Replace all").click();

        awaitText("Editor", "a $clean hall");
    }
}
