package lamplight.ide.assist;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Window;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.Optional;
import java.util.Set;
import javax.swing.Action;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import lamplight.ide.editor.Editor;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;
import lamplight.prose.EnglishWords;
import lamplight.text.Characters;
import org.fife.ui.autocomplete.AutoCompletion;
import org.fife.ui.autocomplete.Completion;

/** One editor's completion. What belongs at the caret is worked out in the background, and narrowed here as keys come. */
public final class Completer extends AutoCompletion {
    private static final int QUIET_MILLISECONDS = 120;
    private static final int ROW_HEIGHT = 24;
    private static final int MOST_ROWS = 8;
    private static final Set<Integer> MOVES =
            Set.of(KeyEvent.VK_UP, KeyEvent.VK_DOWN, KeyEvent.VK_PAGE_UP, KeyEvent.VK_PAGE_DOWN);

    private final Editor editor;
    private final AnalysisQueries queries;
    private final EnglishWords english;
    private final Suggestions suggestions;

    /** Whether the author has gone up or down the list since last typing. */
    private boolean hasChosen;

    /** The library's window for the list, which it shows only to the renderer. */
    private Optional<Window> popup = Optional.empty();

    public Completer(Editor editor, AnalysisQueries queries, EnglishWords english) {
        this(editor, queries, english, new Suggestions());
    }

    private Completer(Editor editor, AnalysisQueries queries, EnglishWords english, Suggestions suggestions) {
        super(suggestions);
        this.editor = editor;
        this.queries = queries;
        this.english = english;
        this.suggestions = suggestions;
        setAutoCompleteSingleChoices(false);

        setShowDescWindow(true);

        setDescriptionWindowSize(UIScale.scale(280), UIScale.scale(150));
        install(editor.area());
        Theme.paintWith(editor, this::makeRenderer);
        Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, () -> suggest(false));
        editor.area().addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                quiet.stop();
                if (event.getKeyCode() == KeyEvent.VK_ENTER && leavesEnterToEditor()) {
                    hideChildWindows();
                }
                hasChosen = isPopupVisible() && MOVES.contains(event.getKeyCode());
            }

            @Override
            public void keyTyped(KeyEvent event) {
                if ((Characters.isNamePart(event.getKeyChar()) || event.getKeyChar() == '$')
                        && !Widgets.hasMenuModifier(event)
                        && !event.isAltDown()
                        && !isPopupVisible()) {
                    quiet.restart();
                }
            }
        });
        editor.area().putClientProperty(Completer.class, this);
        editor.closed().listen(closed -> {
            quiet.stop();
            // Swing holds an installed completion, and a window that is only hidden, for ever.
            uninstall();
            popup.ifPresent(Window::dispose);
        });
    }

    /** Enter never changes a word that may have been typed in full. Tab still does. */
    private boolean leavesEnterToEditor() {
        return isPopupVisible() && !hasChosen && suggestions.mayBeWhole(editor.area());
    }

    public static void suggestIn(Editor editor) {
        ((Completer) editor.area().getClientProperty(Completer.class)).suggest(true);
    }

    /** The list is only as tall as its rows need. */
    @Override
    protected int refreshPopupWindow() {
        int rows = Math.min(MOST_ROWS, suggestions.getCompletions(editor.area()).size());
        setChoicesWindowSize(UIScale.scale(340), UIScale.scale(Math.max(2, rows) * ROW_HEIGHT + 6));
        return super.refreshPopupWindow();
    }

    @Override
    protected Action createAutoCompleteAction() {
        return new Command("Complete", () -> suggest(true));
    }

    /** The library's own templates do not work with this version of the editor. */
    @Override
    protected void insertCompletion(Completion completion, boolean typedParameterStart) {
        ((Suggestions.Shown) completion)
                .suggestion
                .template()
                .ifPresentOrElse(
                        template -> {
                            hideChildWindows();
                            editor.blanks().insert(template, suggestions.start());
                        },
                        () -> super.insertCompletion(completion, typedParameterStart));
    }

    private void suggest(boolean asked) {
        queries.atCaret(
                editor, at -> Offer.of(at.analysis().completionsAt(at.caret()), at.caret(), english::has), offer -> {
                    suggestions.offer(offer, asked);
                    if (editor.area().isShowing() && (asked || editor.area().isFocusOwner())) {
                        doCompletion();
                    }
                });
    }

    private void makeRenderer() {
        Row.View view = new Row.View(8);
        setListCellRenderer((list, entry, index, selected, focused) -> {
            list.setName("Completions");
            popup = Optional.ofNullable(SwingUtilities.getWindowAncestor(list));
            view.setBackground(selected ? Palette.SELECTION.color() : Palette.BACKGROUND.color());
            view.show(((Suggestions.Shown) entry).row(selected && leavesEnterToEditor() ? "Tab" : ""));
            view.setPreferredSize(new Dimension(1, UIScale.scale(ROW_HEIGHT)));
            return view;
        });
    }
}
