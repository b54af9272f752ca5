package lamplight.ide.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import lamplight.ide.assist.Completer;
import lamplight.ide.editor.CodeArea;
import lamplight.ide.editor.ColourPicker;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.editor.SourceView;
import lamplight.ide.problems.ProblemCommands;
import lamplight.ide.rename.RenameCommand;
import lamplight.ide.rename.Renamer;
import lamplight.ide.search.FindBar;
import lamplight.ide.spelling.SpellingCommands;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.FieldHistory;
import lamplight.ide.ui.FocusTracker;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.StatusMessages;

/** The Edit menu, whose commands act on whatever has the keyboard, and the editor's context menu. */
public final class EditCommands {
    private final Menus menus;
    private final EditorTabs editors;
    private final FocusTracker focus;
    private final Renamer renamer;
    private final StatusMessages status;

    public EditCommands(Menus menus, EditorTabs editors, FocusTracker focus, Renamer renamer, StatusMessages status) {
        this.menus = menus;
        this.editors = editors;
        this.focus = focus;
        this.renamer = renamer;
        this.status = status;
    }

    /** {@code jumps} are the commands of the Navigate menu that the context menu has too. */
    public void install(
            FindBar find,
            RenameCommand renaming,
            ProblemCommands problems,
            SpellingCommands spelling,
            ColourPicker colours,
            List<Command> jumps) {
        Command cut =
                inText("Cut", JTextComponent::cut, JTextComponent::isEditable).key("menu X");
        Command copy = inText("Copy", JTextComponent::copy, text -> true).key("menu C");
        Command paste = inText("Paste", JTextComponent::paste, JTextComponent::isEditable)
                .key("menu V");
        Command fix = editors.caretCommand("Quick Fix…", problems::offerFixes).key("alt ENTER");
        Command rename = editors.caretCommand("Rename…", renaming::run).key("F2");
        menus.addGroup(
                Menus.Title.EDIT,
                editors.command("Undo", editor -> step(editor, Renamer.Direction.UNDO, FieldHistory::undo))
                        .key("menu Z"),
                editors.command("Redo", editor -> step(editor, Renamer.Direction.REDO, FieldHistory::redo))
                        .key("menu shift Z")
                        .alsoKey("menu Y"));
        menus.addGroup(
                Menus.Title.EDIT,
                cut,
                copy,
                paste,
                inText("Select All", JTextComponent::selectAll, text -> true).key("menu A"));
        menus.addGroup(
                Menus.Title.EDIT,
                editors.command("Find…", editor -> find.open(false)).key("menu F"),
                editors.command("Replace…", editor -> find.open(true)).key("ctrl H", "meta alt F"),
                editors.command("Find in the Game's Files…", editor -> find.openForAllFiles())
                        .key("menu shift F"),
                editors.command("Find Next", editor -> find.next(true)).key("F3", "meta G"),
                editors.command("Find Previous", editor -> find.next(false)).key("shift F3", "meta shift G"));
        menus.addGroup(
                Menus.Title.EDIT,
                editors.caretCommand("Complete", Completer::suggestIn).key("ctrl SPACE"),
                fix,
                rename,
                editors.caretCommand("Choose a Colour…", colours::chooseAtCaret));
        List<Command> contextMenu = new ArrayList<>(List.of(fix));
        contextMenu.addAll(jumps);
        contextMenu.addAll(List.of(rename, cut, copy, paste));
        editors.created().listen(editor -> {
            editor.colourRequests().listen(colours::chooseAtCaret);
            addContextMenu(editor, contextMenu, spelling);
        });
    }

    private Command inText(String title, Consumer<JTextComponent> work, Predicate<JTextComponent> fits) {
        Supplier<Optional<JTextComponent>> target = () -> focus.owner()
                .filter(JTextComponent.class::isInstance)
                .map(JTextComponent.class::cast)
                .filter(fits);
        return new Command(title, () -> target.get().ifPresent(work))
                .availableWhen(() -> target.get().isPresent());
    }

    private void step(Editor editor, Renamer.Direction direction, Consumer<FieldHistory> inField) {
        if (editors.holdsFocus()
                || focus.owner().filter(SourceView.class::isInstance).isPresent()) {
            renamer.step(editor, direction);
        } else {
            focus.owner()
                    .flatMap(FieldHistory::of)
                    .ifPresentOrElse(
                            inField,
                            () -> status.say(
                                    "Undo and Redo work on the text that has the keyboard. Click in the editor first."));
        }
    }

    private static void addContextMenu(Editor editor, List<Command> commands, SpellingCommands spelling) {
        CodeArea area = editor.area();
        area.setPopupMenu(null);
        Listeners.onContextMenu(area, point -> {
            if (area.getSelectedText() == null) {
                area.setCaretPosition(area.viewToModel2D(point));
            }
            area.requestFocusInWindow();
            Consumer<List<Command>> show =
                    corrections -> Menus.popup(corrections, commands).show(area, point.x, point.y);
            int caret = area.getCaretPosition();
            if (editor.annotations().misspellings.touching(caret, caret).isEmpty()) {
                SwingUtilities.invokeLater(() -> show.accept(List.of()));
            } else {
                spelling.atCaret(editor, show);
            }
        });
    }
}
