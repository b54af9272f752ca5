package lamplight.ide.editor;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Font;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.FocusTracker;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.tasks.Property;
import lamplight.tasks.Signal;
import lamplight.text.Span;

/** A tab for each open document. */
public final class EditorTabs extends JTabbedPane {
    private final Workspace workspace;
    private final FocusTracker focus;

    private final Map<OpenDocument, Editor> editors = new HashMap<>();
    private final Signal<Editor> created = new Signal<>();
    private final Signal<Editor> caretMoves = new Signal<>();
    private final Signal<EditorTabs> showRequests = new Signal<>();
    private final Property<List<Span>> unreached = new Property<>(List.of());
    private final Property<Font> font;

    public EditorTabs(Workspace workspace, FocusTracker focus, Consumer<OpenDocument> close, Property<Font> font) {
        this.workspace = workspace;

        this.font = font;
        this.focus = focus;
        Widgets.literal(Widgets.named(this, "Open files"));
        setTabLayoutPolicy(SCROLL_TAB_LAYOUT);
        putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSABLE, true);
        putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSE_TOOLTIPTEXT, "Close");
        IntConsumer closeTab = index -> close.accept(((Editor) getComponentAt(index)).document());
        putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSE_CALLBACK, closeTab);

        workspace.opened().listen(this::addEditor);
        workspace.closed().listen(this::removeEditor);
        workspace.relabelled().listen(this::label);
        workspace.active().onChange(() -> active().ifPresent(this::setSelectedComponent));
        addChangeListener(event -> {
            if (getSelectedComponent() instanceof Editor editor) {
                workspace.activate(editor.document());
                caretMoves.send(editor);
            }
        });
        Listeners.onPress(this, event -> SwingUtilities.invokeLater(this::focusEditor));
        font.onChange(() -> editors.values().forEach(editor -> editor.useFont(font.get())));
        unreached.watch(lines -> editors.values()
                .forEach(editor -> editor.annotations().unreached.set(lines, line -> line)));
    }

    private void addEditor(OpenDocument document) {
        Editor editor = new Editor(document, font.get());
        editors.put(document, editor);
        // An editor behind another also reports its caret, whenever it is resized.
        editor.area().addCaretListener(event -> active().filter(editor::equals).ifPresent(caretMoves::send));
        editor.annotations().unreached.set(unreached.get(), line -> line);
        created.send(editor);
        addTab("", editor);
        label(document);
        SwingUtilities.invokeLater(this::focusEditor);
    }

    private void removeEditor(OpenDocument document) {
        Editor editor = requireNonNull(editors.remove(document));
        remove(editor);
        editor.closed().send(editor);
    }

    private void label(OpenDocument document) {
        int index = indexOfComponent(editors.get(document));
        if (index >= 0) {
            setTitleAt(
                    index,
                    Widgets.tabTitle(document.title()) + (document.modified().get() ? " •" : ""));
            setToolTipTextAt(
                    index, Widgets.tooltip(document.file().map(Path::toString).orElse("Not saved yet")));
        }
    }

    public Optional<Editor> active() {
        return workspace.active().get().flatMap(this::editorOf);
    }

    public Optional<Editor> editorOf(OpenDocument document) {
        return Optional.ofNullable(editors.get(document));
    }

    /** A command that works on the active editor. */
    public Command command(String title, Consumer<Editor> work) {
        return new Command(title, () -> active().ifPresent(work)).availableWhen(workspace::hasActive);
    }

    /** A command that works on the active editor, if it holds a game's source. */
    public Command sourceCommand(String title, Consumer<Editor> work) {
        return command(title, work).availableWhen(this::showsSource);
    }

    /** A command that works at the caret in a source, and so only while the keyboard is there. */
    public Command caretCommand(String title, Consumer<Editor> work) {
        return command(title, work).availableWhen(() -> showsSource() && holdsFocus());
    }

    private boolean showsSource() {
        return workspace.active().get().filter(OpenDocument::isSource).isPresent();
    }

    public boolean holdsFocus() {
        return focus.owner().filter(this::isAncestorOf).isPresent();
    }

    public void focusEditor() {
        active().ifPresent(editor -> editor.area().requestFocusInWindow());
    }

    /** Brings the editor into view, and moves the keyboard to it. */
    public void showAndFocus() {
        showRequests.send(this);
        focusEditor();
        Widgets.raiseWindowOf(this);
    }

    public void cycle(int step) {
        setSelectedIndex(Math.floorMod(getSelectedIndex() + step, getTabCount()));
        showAndFocus();
    }

    public Collection<Editor> all() {
        return List.copyOf(editors.values());
    }

    /** The lines that the gutter marks as reached by no walkthrough. */
    public Property<List<Span>> unreached() {
        return unreached;
    }

    /** Each new editor, before it is shown. */
    public Signal<Editor> created() {
        return created;
    }

    public Signal<Editor> caretMoves() {
        return caretMoves;
    }

    /** Each time that the author is to be taken to the text, which must then be in view. */
    public Signal<EditorTabs> showRequests() {
        return showRequests;
    }
}
