package lamplight.ide.rename;

import java.util.Optional;
import lamplight.ide.assist.AnalysisQueries;
import lamplight.ide.assist.SymbolCommands;
import lamplight.ide.editor.Editor;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.Occurrence;
import lamplight.language.Symbol;
import lamplight.language.Symbols;
import lamplight.project.Rename;
import lamplight.text.Wording;

/** Asks for a new name for the symbol at the caret. */
public record RenameCommand(AnalysisQueries queries, Renamer renamer, Dialogs dialogs, StatusMessages status) {
    private record Found(Symbols symbols, Optional<Symbol> symbol) {}

    public void run(Editor editor) {
        queries.atCaret(
                editor,
                at -> new Found(at.symbols().get(), at.name().map(Occurrence::symbol)),
                found -> found.symbol()
                        .ifPresentOrElse(
                                symbol -> ask(editor.document(), symbol, found.symbols()),
                                () -> status.say(SymbolCommands.NO_NAME)));
    }

    private void ask(OpenDocument document, Symbol symbol, Symbols symbols) {
        String described = symbol.kind().singular() + " " + Wording.quote(symbol.name());
        if (symbol.fixed()) {
            status.say(
                    "The " + described + " cannot be renamed, because the engine or the player knows it by that name.");
            return;
        }
        dialogs.askForText(
                        "Rename",
                        "New name for the " + described + ":",
                        symbol.name(),
                        name -> symbols.objectionToName(symbol, name, document.language()))
                .filter(name -> !name.equals(symbol.name()))
                .ifPresent(name -> renamer.rename(document, new Rename(symbol, name)));
    }
}
