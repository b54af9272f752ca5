package lamplight.ide.commands;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.editor.Folding;
import lamplight.ide.editor.LineEdits;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.StatusMessages;

/** The commands that edit whole lines, and that fold blocks. */
public record LineCommands(EditorTabs editors, StatusMessages status) {
    public List<Command> editing() {
        return List.of(
                inEditor("Duplicate Lines", editor -> LineEdits.of(editor).duplicate())
                        .key("menu D"),
                inEditor("Delete Lines", editor -> LineEdits.of(editor).delete())
                        .key("menu shift K"),
                inEditor("Move Lines Up", trying(editor -> LineEdits.of(editor).moveUp(), "There is no line above."))
                        .key("alt UP"),
                inEditor(
                                "Move Lines Down",
                                trying(editor -> LineEdits.of(editor).moveDown(), "There is no line below."))
                        .key("alt DOWN"),
                inEditor("Join Lines", trying(editor -> LineEdits.of(editor).join(), "There is no line below."))
                        .key("menu J"),
                inEditor("Toggle Comment", editor -> LineEdits.of(editor).toggleComment())
                        .key("menu SLASH")
                        .alsoKey("menu DIVIDE")
                        .alsoKey("menu shift 7")
                        .alsoKey("menu NUMBER_SIGN"));
    }

    public List<Command> folding() {
        String noBlocks = "This text has no blocks to fold.";
        return List.of(
                inEditor(
                                "Fold or Unfold the Block",
                                trying(
                                        editor -> Folding.toggleAtCaret(editor.area()),
                                        "The caret is not in a block that folds."))
                        .key("menu PERIOD"),
                editors.command("Fold All", trying(editor -> Folding.setAll(editor.area(), true), noBlocks))
                        .key("menu shift MINUS"),
                editors.command("Unfold All", trying(editor -> Folding.setAll(editor.area(), false), noBlocks))
                        .key("menu shift EQUALS")
                        .alsoKey("menu shift PLUS"));
    }

    private Command inEditor(String title, Consumer<Editor> work) {
        return editors.command(title, work).availableWhen(editors::holdsFocus);
    }

    private Consumer<Editor> trying(Predicate<Editor> work, String whyNot) {
        return editor -> {
            if (!work.test(editor)) {
                status.say(whyNot);
            }
        };
    }
}
