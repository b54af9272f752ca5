package lamplight.ide.search;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.editor.Marks;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Workspace;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** Finds and replaces text in the active editor, and has its matches in the game's other files listed. */
public final class FindBar extends JPanel {
    private static final int MOST_MARKED = 5000;
    private static final int QUIET_MILLISECONDS = 150;

    private interface Step {
        void take(EditorSearch search) throws UnreadableException;
    }

    private final EditorTabs editors;
    private final StatusMessages status;
    private final FindFields fields;
    private final GameSearch allFiles;
    private Optional<EditorSearch> latest = Optional.empty();
    private boolean isListing;
    private boolean hasJumped;

    public FindBar(EditorTabs editors, Workspace workspace, GameSearch allFiles, StatusMessages status) {
        super(new BorderLayout());
        this.editors = editors;
        this.status = status;
        this.allFiles = allFiles;
        fields = new FindFields(
                List.of(
                        new Command("Previous match", () -> next(false)).icon(Icons.UP),
                        new Command("Next match", () -> next(true)).icon(Icons.DOWN),
                        new Command("List the matches in all the game's files", this::startListing).icon(Icons.LEGEND)),
                new Command("Close the search", this::close).icon(Icons.CLOSE),
                List.of(new Command("Replace one", this::replace), new Command("Replace all", this::replaceAll)));
        add(fields);
        setVisible(false);
        Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, this::refresh);
        fields.changes.listen(query -> {
            SwingUtilities.invokeLater(this::searchAsTyped);
            quiet.restart();
        });
        fields.wanted.addActionListener(event -> enter());
        fields.replacement.addActionListener(event -> replace());
        Command.bind(fields.wanted, "shift ENTER", () -> next(false));
        Command.bind(fields.replacement, "menu ENTER", this::replaceAll);
        Command.bind(this, "ESCAPE", this::close);
        Command.bind(editors, "ESCAPE", this::close);
        workspace.edited().listen(document -> quiet.restart());
        workspace.active().onChange(quiet::restart);
        workspace.closed().listen(document -> latest = Optional.empty());
        editors.caretMoves()
                .listen(editor -> latest.filter(search -> isVisible() && search.isOf(editor, fields.query()))
                        .ifPresent(search -> fields.showCount(search.summary(), false)));
    }

    public void open(boolean withReplacement) {
        isListing = false;
        hasJumped = false;
        fields.showReplacing(withReplacement);
        // Going from Find to Replace keeps the pattern, although its match is selected.
        if (!Widgets.holdsFocus(this)) {
            editors.active()
                    .map(editor -> editor.area().getSelectedText())
                    .filter(text -> !text.contains("\n") && !isMatchSelected())
                    .ifPresent(fields::lookFor);
        }
        setVisible(true);
        editors.showRequests().send(editors);
        fields.wanted.selectAll();
        fields.wanted.requestFocusInWindow();
        Widgets.raiseWindowOf(this);
        refresh();
    }

    private boolean isMatchSelected() {
        return editors.active()
                .flatMap(editor -> latest.filter(search -> search.isOf(editor, fields.query())))
                .filter(search -> search.selected() >= 0)
                .isPresent();
    }

    public void openForAllFiles() {
        open(false);
        startListing();
    }

    private void startListing() {
        isListing = true;
        allFiles.showList(fields.query(), false);
    }

    private void close() {
        setVisible(false);
        editors.all().forEach(editor -> editor.annotations().matches.set(List.of()));
        editors.focusEditor();
    }

    /** A pattern that is at fault is marked in the bar, and is returned in words. */
    private Optional<String> withSearch(Step step) {
        Optional<Editor> editor = editors.active();
        try {
            if (editor.isPresent()) {
                step.take(searchOf(editor.get()));
                show(searchOf(editor.get()));
            }
            return Optional.empty();
        } catch (UnreadableException e) {
            editor.get().annotations().matches.set(List.of());
            fields.showCount(e.getMessage(), true);
            return Optional.of(e.getMessage());
        }
    }

    private EditorSearch searchOf(Editor editor) throws UnreadableException {
        if (latest.filter(search -> search.isOf(editor, fields.query())).isEmpty()) {
            latest = Optional.of(EditorSearch.of(editor, fields.query()));
        }
        return latest.orElseThrow();
    }

    private void show(EditorSearch search) {
        fields.showCount(search.summary(), false);
        if (isVisible()) {
            search.editor()
                    .annotations()
                    .matches
                    .set(search.matches().stream()
                            .limit(MOST_MARKED)
                            .map(match -> new Marks.Mark<>(match.start(), match.end(), match))
                            .toList());
        }
    }

    private void refresh() {
        if (isVisible() && withSearch(search -> {}).isEmpty() && isListing) {
            allFiles.updateList(fields.query());
        }
    }

    /** However many letters are typed, Back returns to where the search began. */
    private void searchAsTyped() {
        fields.outcome.setText("");
        withSearch(search -> {
            if (!hasJumped && !search.matches().isEmpty()) {
                hasJumped = true;
                search.editor().jumps().send(search.editor());
            }
            search.editor().area().setCaretPosition(search.editor().area().getSelectionStart());
            search.step(true);
        });
    }

    private void enter() {
        if (isListing) {
            allFiles.showList(fields.query(), true);
        } else {
            next(true);
        }
    }

    public void next(boolean forward) {
        if (fields.query().text().isEmpty()) {
            open(false);
            return;
        }
        withSearch(search -> {
                    search.editor().jumps().send(search.editor());
                    search.step(forward);
                    if (!isVisible()) {
                        status.say(search.summary() + " for "
                                + Wording.quote(search.query().text()) + ".");
                    }
                })
                .ifPresent(status::say);
    }

    private void replace() {
        withSearch(search -> {
                    report(search.replaceSelected(fields.replacement.getText()));
                    searchOf(search.editor()).step(true);
                })
                .ifPresent(status::say);
    }

    private void replaceAll() {
        withSearch(search -> report(search.replaceAll(fields.replacement.getText())))
                .ifPresent(status::say);
    }

    private void report(int replaced) {
        fields.outcome.setText(replaced + " replaced");
        status.say(replaced == 0 ? "Nothing was replaced." : "Replaced " + Wording.count(replaced, "occurrence") + ".");
    }
}
