package lamplight.ide.spelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JPopupMenu;
import lamplight.ide.documents.SourceNavigator;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Diagnostic;
import lamplight.language.QuickFix;
import lamplight.project.GameProject;
import lamplight.prose.ProseWord;
import lamplight.prose.Spelling;
import lamplight.prose.WordList;
import lamplight.text.Source;
import lamplight.text.SourceOrder;
import lamplight.text.Span;
import lamplight.text.Wording;

/** Goes through a game's misspellings, mends them, and changes what counts as one. */
public final class SpellingCommands {
    private final Workspace workspace;
    private final SourceNavigator navigator;
    private final Dialogs dialogs;
    private final StatusMessages status;
    private final Command next;
    private final Command wordList;

    public SpellingCommands(
            Workspace workspace,
            EditorTabs editors,
            SourceNavigator navigator,
            Dialogs dialogs,
            StatusMessages status) {
        this.workspace = workspace;
        this.navigator = navigator;
        this.dialogs = dialogs;
        this.status = status;
        next = editors.sourceCommand("Next Misspelling", this::showNext).key("F4");
        wordList = workspace.gameCommand("Word List…", this::editWordList);
        workspace.games().opened().listen(game -> game.spelling().trouble().watch(why -> why.ifPresent(status::say)));
    }

    public void install(Menus menus, Picker picker) {
        Command choose = workspace.gameCommand(
                "Choose the Spelling…",
                game -> picker.show(
                        "Check this game's spelling as",
                        Arrays.stream(Spelling.values())
                                .map(each -> option(game, each))
                                .toList()));
        menus.addGroup(Menus.Title.EDIT, next, choose, wordList);
    }

    /** What the status bar offers. */
    public JPopupMenu popup() {
        List<Command> choices = new ArrayList<>();
        workspace.activeGame().get().ifPresent(game -> {
            for (Spelling each : Spelling.values()) {
                choices.add(
                        new Command(each.title(), () -> choose(game, each)).checkedWhen(() -> isChosen(game, each)));
            }
        });
        return Menus.popup(choices, List.of(wordList, next));
    }

    private Picker.Option option(GameProject game, Spelling spelling) {
        Row row = new Row(Icons.SOURCE.icon(), spelling.title(), "", isChosen(game, spelling) ? "in use" : "");
        return new Picker.Option(row, () -> choose(game, spelling));
    }

    private static boolean isChosen(GameProject game, Spelling spelling) {
        return game.spelling()
                .report()
                .get()
                .filter(report -> report.spelling() == spelling)
                .isPresent();
    }

    private void choose(GameProject game, Spelling spelling) {
        String outcome = spelling == Spelling.OFF
                ? "Spelling is not checked in this game."
                : "This game's spelling is now " + spelling.title() + ".";
        change(game, list -> list.with(spelling), outcome);
    }

    private void change(GameProject game, UnaryOperator<WordList> change, String outcome) {
        String remark = game.main().get().file().isPresent() ? "" : " Save the game to keep that.";
        game.scheduler().resume();
        game.spelling()
                .change(
                        change,
                        () -> status.say(outcome + remark),
                        reason -> dialogs.error(
                                "Not Changed", "The word list could not be changed: " + Wording.withFullStop(reason)));
    }

    /** Hands over the commands that deal with a misspelling at the caret. If there is none, nor are there any. */
    public void atCaret(Editor editor, Consumer<List<Command>> then) {
        GameProject game = workspace.gameOf(editor.document());
        Span caret = caretOf(editor);
        game.spelling()
                .ask(report -> report.at(caret).map(word -> new Explained(word, report.explain(word))), found -> {
                    if (editor.isShowing()
                            && editor.document().text().equals(caret.source().text())) {
                        then.accept(found.map(each -> commandsFor(game, each)).orElse(List.of()));
                    }
                });
    }

    private record Explained(ProseWord word, Diagnostic hint) {}

    private List<Command> commandsFor(GameProject game, Explained misspelt) {
        List<Command> commands = new ArrayList<>();
        for (QuickFix fix : misspelt.hint().fixes()) {
            commands.add(new Command(fix.title(), () -> navigator.apply(List.of(fix.edit()))));
        }
        String stem = misspelt.word().stem();
        commands.add(new Command(
                "Add " + Wording.quote(stem) + " to the Word List",
                () -> change(
                        game,
                        list -> list.with(List.of(stem)),
                        Wording.quote(stem) + " is now in this game's word list.")));
        return commands;
    }

    /** Goes round all the game's files. */
    private void showNext(Editor editor) {
        GameProject game = workspace.gameOf(editor.document());
        Span caret = caretOf(editor);
        game.scheduler().resume();
        game.scheduler()
                .whenCurrent(analysis -> game.spelling()
                        .ask(
                                report -> SourceOrder.next(
                                                report.misspelt(), ProseWord::span, caret, analysis.sources(), true)
                                        .map(report::explain),
                                found -> found.ifPresentOrElse(this::show, () -> sayThereIsNone(game))));
    }

    private void show(Diagnostic hint) {
        navigator.show(hint.span());
        status.say(hint.message());
    }

    private void sayThereIsNone(GameProject game) {
        status.say(
                isChosen(game, Spelling.OFF)
                        ? "Spelling is off for this game. Edit ▸ Choose the Spelling turns it on."
                        : "There are no misspellings.");
    }

    private static Span caretOf(Editor editor) {
        OpenDocument document = editor.document();
        Source source = document.analysedSource()
                .orElseGet(() -> new Source(document.origin().get(), document.text()));
        return source.at(editor.area().getCaretPosition());
    }

    private void editWordList(GameProject game) {
        game.scheduler().resume();
        game.spelling().whenCurrent(report -> {
            Optional<String> trouble = game.spelling().trouble().get();
            if (trouble.isPresent()) {
                dialogs.error("Word List", trouble.get());
                return;
            }
            List<String> before = report.wordList().words();
            WordListDialog.ask(game.title(), before, dialogs)
                    .ifPresent(after -> change(
                            game,
                            list -> list.without(before).with(after),
                            "The word list has " + Wording.count(after.size(), "word") + "."));
        });
    }
}
