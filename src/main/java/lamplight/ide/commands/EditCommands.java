package lamplight.ide.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lamplight.ide.assist.Completer;
import lamplight.ide.assist.SymbolCommands;
import lamplight.ide.editor.CodeArea;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.editor.FindBar;
import lamplight.ide.problems.ProblemCommands;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Widgets;

/** The Edit menu, and the editor's context menu. */
public final class EditCommands {
    private final Menus menus;
    private final EditorTabs editors;

    public EditCommands(Menus menus, EditorTabs editors) {
        this.menus = menus;
        this.editors = editors;
    }

    /** {@code jumps} are the commands of the Navigate menu that the context menu has too. */
    public void install(FindBar find, SymbolCommands symbols, ProblemCommands problems, List<Command> jumps) {
        Command cut = inArea("Cut", CodeArea::cut).key("menu X");
        Command copy = inArea("Copy", CodeArea::copy).key("menu C");
        Command paste = inArea("Paste", CodeArea::paste).key("menu V");
        Command fix = editors.sourceCommand("Quick Fix…", problems::offerFixes).key("alt ENTER");
        Command rename = editors.sourceCommand("Rename…", symbols::rename).key("F2");
        menus.addGroup(
                Menus.Title.EDIT,
                inArea("Undo", CodeArea::undoLastAction).key("menu Z"),
                inArea("Redo", CodeArea::redoLastAction).key("menu shift Z"));
        menus.addGroup(
                Menus.Title.EDIT,
                cut,
                copy,
                paste,
                inArea("Select All", CodeArea::selectAll).key("menu A"));
        menus.addGroup(
                Menus.Title.EDIT,
                editors.command("Find…", editor -> find.open(false)).key("menu F"),
                editors.command("Replace…", editor -> find.open(true)).key("ctrl H", "meta alt F"),
                editors.command("Find Next", editor -> find.next(true)).key("F3", "meta G"),
                editors.command("Find Previous", editor -> find.next(false)).key("shift F3", "meta shift G"));
        menus.addGroup(
                Menus.Title.EDIT,
                editors.sourceCommand("Complete", Completer::suggestIn).key("ctrl SPACE"),
                fix,
                rename,
                inArea("Toggle Comment", CodeArea::toggleComment).key("menu SLASH"));
        List<Command> contextMenu = new ArrayList<>(List.of(fix));
        contextMenu.addAll(jumps);
        contextMenu.addAll(List.of(rename, cut, copy, paste));
        editors.created().listen(editor -> {
            leaveKeysToMenus(editor.area());
            addContextMenu(editor.area(), contextMenu);
        });
    }

    private Command inArea(String title, Consumer<CodeArea> work) {
        return editors.command(title, editor -> work.accept(editor.area()));
    }

    private void leaveKeysToMenus(CodeArea area) {
        menus.commands()
                .forEach(command ->
                        command.keyStroke().ifPresent(key -> area.getInputMap().put(key, "none")));
    }

    private static void addContextMenu(CodeArea area, List<Command> commands) {
        area.setPopupMenu(null);
        Widgets.onContextMenu(area, point -> {
            if (area.getSelectedText() == null) {
                area.setCaretPosition(area.viewToModel2D(point));
            }
            Menus.popup(commands).show(area, point.x, point.y);
        });
    }
}
