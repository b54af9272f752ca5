package lamplight.ide.rename;

import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import lamplight.ide.assist.AnalysisQueries;
import lamplight.ide.assist.SymbolCommands;
import lamplight.ide.editor.Editor;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.DifferenceView;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.Occurrence;
import lamplight.language.Symbol;
import lamplight.language.Symbols;
import lamplight.project.Rename;
import lamplight.text.Span;
import lamplight.text.WordDiff;
import lamplight.text.Wording;
import net.miginfocom.swing.MigLayout;

/** Asks for a new name for the symbol at the caret. */
public record RenameCommand(AnalysisQueries queries, Renamer renamer, Dialogs dialogs, StatusMessages status) {
    private static final int MOST_LISTED = 200;
    private static final int LONGEST_LINE = 200;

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
                .map(name -> new Rename(symbol, name))
                .ifPresent(
                        rename -> renamer.rename(document, rename, changes -> agreeTo(rename, changes.unfollowed())));
    }

    private boolean agreeTo(Rename rename, List<Span> unfollowed) {
        if (unfollowed.isEmpty()) {
            return true;
        }
        DifferenceView places = new DifferenceView();
        for (Span place : unfollowed.stream().limit(MOST_LISTED).toList()) {
            places.addHeading(place.place());
            places.addWords(List.of(new WordDiff(
                    WordDiff.Kind.SAME, Wording.excerpt(place.lineText().strip(), LONGEST_LINE))));
        }
        if (unfollowed.size() > MOST_LISTED) {
            places.addHeading("… and " + Wording.count(unfollowed.size() - MOST_LISTED, "more place") + ".");
        }
        JPanel form = new JPanel(new MigLayout("insets 0, wrap", "[300:600:600, grow, fill]"));
        form.add(Widgets.label(
                "These places may mean " + Wording.quote(rename.symbol().name()) + ", and will be left as they are."));
        form.add(new JScrollPane(places), "h 100:220:220");
        return dialogs.confirm("Before You Rename", form, "Rename Anyway");
    }
}
