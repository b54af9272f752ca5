package lamplight.ide.commands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.Icon;
import lamplight.ide.Shell;
import lamplight.ide.assist.AnalysisQueries;
import lamplight.ide.assist.Completer;
import lamplight.ide.assist.Hover;
import lamplight.ide.assist.OutlinePanel;
import lamplight.ide.assist.SymbolCommands;
import lamplight.ide.editor.CodeArea;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.editor.FindBar;
import lamplight.ide.problems.ProblemCommands;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.Widgets;
import lamplight.ide.window.Menus;
import lamplight.ide.window.Workbench;
import lamplight.language.Analysis;
import lamplight.language.OutlineEntry;
import lamplight.language.SymbolKind;

/** The editor's features, with the Edit and Navigate menus. */
public final class EditCommands {
    public final Command goTo;
    public final SymbolCommands names;

    private final Shell shell;
    private final EditorTabs editors;

    public EditCommands(Shell shell, FindBar find) {
        this.shell = shell;
        this.editors = shell.editors();
        Menus menus = shell.menus();
        AnalysisQueries queries =
                new AnalysisQueries(shell.scheduler(), shell.workers().queries());
        ProblemCommands problems = new ProblemCommands(queries, shell);
        Hover hover = new Hover(queries);
        names = new SymbolCommands(queries, shell);
        shell.addPanel(Workbench.Region.LEFT, "Outline", new OutlinePanel(shell.workspace(), editors), 1);

        Command cut = inArea("Cut", CodeArea::cut).key("menu X");
        Command copy = inArea("Copy", CodeArea::copy).key("menu C");
        Command paste = inArea("Paste", CodeArea::paste).key("menu V");
        Command fix = editors.command("Quick Fix…", problems::offerFixes).key("alt ENTER");
        Command rename = editors.command("Rename…", names::rename).key("F2");
        Command definition =
                editors.command("Go to Definition", names::goToDefinition).key("menu B");
        Command usages = editors.command("Find Usages", names::findUsages).key("shift F12");
        goTo = new Command("Go To…", this::goToAnything).key("menu P").icon(Icons.SEARCH);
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
                editors.command("Complete", Completer::suggestIn).key("ctrl SPACE"),
                fix,
                rename,
                inArea("Toggle Comment", CodeArea::toggleComment).key("menu SLASH"));
        menus.addGroup(
                Menus.Title.NAVIGATE,
                goTo,
                editors.command("Go to Line…", this::goToLine).key("ctrl G", "meta L"),
                definition,
                usages,
                editors.command("Explain", hover::showAtCaret).key("F1"));
        menus.addGroup(
                Menus.Title.NAVIGATE,
                editors.command("Next Problem", editor -> problems.next(editor, true))
                        .key("F8"),
                editors.command("Previous Problem", editor -> problems.next(editor, false))
                        .key("shift F8"));
        menus.addGroup(
                Menus.Title.NAVIGATE,
                editors.command("Editor", editor -> editors.showAndFocus()).key("menu E"),
                editors.command("Next Tab", editor -> editors.cycle(1))
                        .key("ctrl PAGE_DOWN", "meta shift CLOSE_BRACKET"),
                editors.command("Previous Tab", editor -> editors.cycle(-1))
                        .key("ctrl PAGE_UP", "meta shift OPEN_BRACKET"));

        editors.created().listen(editor -> {
            leaveKeysToMenus(editor.area());
            hover.install(editor);
            new Completer(editor, queries);
            addContextMenu(editor.area(), List.of(fix, definition, usages, rename, cut, copy, paste));
        });
    }

    private Command inArea(String title, Consumer<CodeArea> work) {
        return editors.command(title, editor -> work.accept(editor.area()));
    }

    private void leaveKeysToMenus(CodeArea area) {
        shell.menus()
                .commands()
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

    private void goToLine(Editor editor) {
        int lines = editor.area().getLineCount();
        shell.dialogs()
                .askForText(
                        "Go to Line",
                        "Line, from 1 to " + lines + ":",
                        "",
                        text -> text.matches("[0-9]{1,9}") ? Optional.empty() : Optional.of("Type a line's number."))
                .map(text -> editor.area().startOfLine(Math.max(1, Math.min(lines, Integer.parseInt(text))) - 1))
                .ifPresent(offset -> {
                    editor.select(offset, offset);
                    editors.showAndFocus();
                });
    }

    private void goToAnything() {
        List<Picker.Option> options = new ArrayList<>();
        Map<SymbolKind, Icon> icons = new HashMap<>();
        for (OutlineEntry entry :
                shell.workspace().activeAnalysis().get().map(Analysis::outline).orElse(List.of())) {
            Row row = new Row(
                    icons.computeIfAbsent(entry.kind(), Icons::of),
                    entry.label(),
                    entry.detail(),
                    entry.kind().singular());
            options.add(new Picker.Option(row, () -> editors.show(entry.head())));
        }
        shell.menus().refresh();
        for (Command command : shell.menus().commands()) {
            if (command.isEnabled()) {
                options.add(new Picker.Option(
                        new Row(Icons.COMMAND.icon(), command.title(), "", command.shortcut()), command::run));
            }
        }
        shell.picker().show("Go to a room, an item, an action or a command", options);
    }
}
