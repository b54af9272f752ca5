package lamplight.ide.search;

import java.util.List;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.ViewPosition;
import lamplight.text.Range;
import lamplight.text.Source;
import lamplight.text.TextEdit;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;
import org.fife.ui.rtextarea.SearchContext;
import org.fife.ui.rtextarea.SearchEngine;

/** A search of one editor's text as it stood, with its matches. */
record EditorSearch(Editor editor, String text, SearchQuery query, List<Range> matches) {
    static EditorSearch of(Editor editor, SearchQuery query) throws UnreadableException {
        String text = editor.document().text();
        return new EditorSearch(editor, text, query, query.matchesIn(text));
    }

    boolean isOf(Editor other, SearchQuery wanted) {
        return editor.equals(other)
                && query.equals(wanted)
                && text.equals(other.document().text());
    }

    /** Which match is selected, counting from 0, or else -1. */
    int selected() {
        return matches.indexOf(
                new Range(editor.area().getSelectionStart(), editor.area().getSelectionEnd()));
    }

    /** Such as "3 of 87". */
    String summary() {
        if (matches.isEmpty()) {
            return query.text().isEmpty() ? "" : "No results";
        }
        return selected() < 0 ? Wording.count(matches.size(), "result") : selected() + 1 + " of " + matches.size();
    }

    /** Selects the next match, going on past the end of the file or past its start. */
    void step(boolean forward) throws UnreadableException {
        if (!matches.isEmpty() && !stepWithoutGoingRound(forward)) {
            editor.area().setCaretPosition(forward ? 0 : text.length());
            stepWithoutGoingRound(forward);
        }
    }

    /** The engine sees only the text on one side of the caret, so it can find {@code ^} there. Such finds are passed over. */
    private boolean stepWithoutGoingRound(boolean forward) throws UnreadableException {
        SearchContext context = query.forEngine(forward);
        while (SearchEngine.find(editor.area(), context).wasFound()) {
            if (selected() >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Replaces the match that is selected, if one is, and returns how many that was. */
    int replaceSelected(String replacement) throws UnreadableException {
        if (selected() < 0) {
            return 0;
        }
        String fresh = edits(replacement).get(selected()).replacement();
        editor.area().editAtomically(() -> editor.area().replaceSelection(fresh));
        return 1;
    }

    /** The engine's own way would take each replacement's end for the start of a line, and match there again. */
    int replaceAll(String replacement) throws UnreadableException {
        List<TextEdit> edits = edits(replacement);
        if (!edits.isEmpty()) {
            ViewPosition position = editor.position();
            editor.document().replaceText(TextEdit.applied(text, edits));
            editor.goBackTo(position);
        }
        return edits.size();
    }

    private List<TextEdit> edits(String replacement) throws UnreadableException {
        return query.replacements(new Source(editor.document().origin().get(), text), replacement);
    }
}
