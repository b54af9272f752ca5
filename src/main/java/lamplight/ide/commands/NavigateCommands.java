package lamplight.ide.commands;

import java.util.List;
import java.util.Optional;
import lamplight.ide.assist.Hover;
import lamplight.ide.assist.SymbolCommands;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.editor.JumpHistory;
import lamplight.ide.problems.ProblemCommands;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.FocusTracker;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.MouseSideButtons;

/** The Navigate menu. */
public final class NavigateCommands {
    private final EditorTabs editors;
    private final Dialogs dialogs;
    private final Command definition;
    private final Command usages;

    public NavigateCommands(EditorTabs editors, SymbolCommands symbols, Dialogs dialogs) {
        this.editors = editors;
        this.dialogs = dialogs;
        definition = editors.caretCommand("Go to Definition", symbols::goToDefinition)
                .key("menu B");
        usages = editors.caretCommand("Find Usages", symbols::findUsages).key("shift F12");
    }

    public void installHistory(Menus menus, JumpHistory history, FocusTracker focus) {
        Command back = history.back().key("alt LEFT", "meta OPEN_BRACKET").alsoKeyOnMac("meta alt LEFT");
        Command forward =
                history.forward().key("alt RIGHT", "meta CLOSE_BRACKET").alsoKeyOnMac("meta alt RIGHT");
        menus.addGroup(Menus.Title.NAVIGATE, back, forward);
        history.changes().listen(changed -> List.of(back, forward).forEach(Command::refresh));
        new MouseSideButtons(focus, back, forward).install();
    }

    public void install(Menus menus, Command goTo, Hover hover, ProblemCommands problems) {
        menus.addGroup(
                Menus.Title.NAVIGATE,
                goTo,
                editors.command("Go to Line…", this::goToLine).key("ctrl G", "meta L"),
                definition,
                usages,
                editors.caretCommand("Explain", hover::showAtCaret).key("F1"));
        menus.addGroup(
                Menus.Title.NAVIGATE,
                editors.sourceCommand("Next Problem", editor -> problems.next(editor, true))
                        .key("F8"),
                editors.sourceCommand("Previous Problem", editor -> problems.next(editor, false))
                        .key("shift F8"));
        menus.addGroup(
                Menus.Title.NAVIGATE,
                editors.command("Editor", editor -> editors.showAndFocus()).key("menu E"),
                editors.command("Next Tab", editor -> editors.cycle(1))
                        .key("ctrl PAGE_DOWN", "meta shift CLOSE_BRACKET")
                        .alsoKeyOnMac("ctrl PAGE_DOWN"),
                editors.command("Previous Tab", editor -> editors.cycle(-1))
                        .key("ctrl PAGE_UP", "meta shift OPEN_BRACKET")
                        .alsoKeyOnMac("ctrl PAGE_UP"));
    }

    /** The commands that go from the name at the caret. */
    public List<Command> jumps() {
        return List.of(definition, usages);
    }

    private void goToLine(Editor editor) {
        int lines = editor.area().getLineCount();
        dialogs.askForText(
                        "Go to Line",
                        "Line, from 1 to " + lines + ":",
                        "",
                        text -> text.matches("[0-9]{1,9}") ? Optional.empty() : Optional.of("Type a line's number."))
                .map(text -> editor.area().startOfLine(Math.max(1, Math.min(lines, Integer.parseInt(text))) - 1))
                .ifPresent(offset -> {
                    editor.jumpTo(offset, offset);
                    editors.showAndFocus();
                });
    }
}
