package lamplight.ide.assist;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import javax.swing.Action;
import javax.swing.Timer;
import lamplight.ide.editor.Editor;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;
import lamplight.text.Characters;
import org.fife.ui.autocomplete.AutoCompletion;
import org.fife.ui.autocomplete.Completion;

/** One editor's completion. What belongs at the caret is worked out in the background, and narrowed here as keys come. */
public final class Completer extends AutoCompletion {
    private static final int QUIET_MILLISECONDS = 120;
    private static final int ROW_HEIGHT = 24;

    private final Editor editor;
    private final AnalysisQueries queries;
    private final Suggestions suggestions;

    public Completer(Editor editor, AnalysisQueries queries) {
        this(editor, queries, new Suggestions());
    }

    private Completer(Editor editor, AnalysisQueries queries, Suggestions suggestions) {
        super(suggestions);
        this.editor = editor;
        this.queries = queries;
        this.suggestions = suggestions;
        setAutoCompleteSingleChoices(false);

        setShowDescWindow(true);
        setChoicesWindowSize(UIScale.scale(340), UIScale.scale(200));
        setDescriptionWindowSize(UIScale.scale(280), UIScale.scale(200));
        install(editor.area());
        Theme.paintWith(editor, this::makeRenderer);
        Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, () -> suggest(false));
        editor.area().addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                quiet.stop();
            }

            @Override
            public void keyTyped(KeyEvent event) {
                if ((Characters.isNamePart(event.getKeyChar()) || event.getKeyChar() == '$')
                        && !Widgets.hasMenuModifier(event)
                        && !isPopupVisible()) {
                    quiet.restart();
                }
            }
        });
        editor.area().putClientProperty(Completer.class, this);
    }

    public static void suggestIn(Editor editor) {
        ((Completer) editor.area().getClientProperty(Completer.class)).suggest(true);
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
        queries.atCaret(editor, at -> at.analysis().completionsAt(at.caret()), completions -> {
            suggestions.offer(completions, asked);
            if (editor.area().isShowing() && (asked || editor.area().isFocusOwner())) {
                doCompletion();
            }
        });
    }

    private void makeRenderer() {
        Row.View view = new Row.View(8);
        setListCellRenderer((list, entry, index, selected, focused) -> {
            list.setName("Completions");
            view.setBackground(selected ? Palette.SELECTION.color() : Palette.BACKGROUND.color());
            view.show(((Suggestions.Shown) entry).row());
            view.setPreferredSize(new Dimension(1, UIScale.scale(ROW_HEIGHT)));
            return view;
        });
    }
}
