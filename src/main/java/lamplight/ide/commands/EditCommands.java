package lamplight.ide.commands;

import java.util.function.Consumer;
import lamplight.ide.editor.CodeArea;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.ui.Command;
import lamplight.ide.window.Menus;

/** The Edit menu. */
public final class EditCommands {
    private final EditorTabs editors;

    public EditCommands(Menus menus, EditorTabs editors) {
        this.editors = editors;
        menus.addGroup(
                Menus.Title.EDIT,
                inEditor("Undo", CodeArea::undoLastAction).key("menu Z"),
                inEditor("Redo", CodeArea::redoLastAction).key("menu shift Z"));
        menus.addGroup(
                Menus.Title.EDIT,
                inEditor("Cut", CodeArea::cut).key("menu X"),
                inEditor("Copy", CodeArea::copy).key("menu C"),
                inEditor("Paste", CodeArea::paste).key("menu V"),
                inEditor("Select All", CodeArea::selectAll).key("menu A"));
    }

    private Command inEditor(String title, Consumer<CodeArea> work) {
        return editors.command(title, editor -> work.accept(editor.area()));
    }
}
