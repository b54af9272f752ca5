package lamplight.ide.editor;

import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Theme;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.ColourValue;
import lamplight.tasks.Signal;
import lamplight.text.TextEdit;
import org.fife.ui.rtextarea.RTextScrollPane;

/** One document's editor, with its gutter. */
public final class Editor extends JPanel {
    private final OpenDocument document;
    private final CodeArea area;
    private final RTextScrollPane scroller;
    private final Annotations annotations;
    private final TemplateBlanks blanks;
    private final ScrollAnchor anchor;
    private final Signal<Editor> jumps = new Signal<>();
    private final Signal<Editor> colourRequests = new Signal<>();
    private final Signal<Editor> closed = new Signal<>();
    private Font font;

    /** A position that waits for the editor to be shown, because only then has the text its layout. */
    private Optional<ViewPosition> wanted = Optional.empty();

    Editor(OpenDocument document, Font font) {
        super(new BorderLayout());
        this.document = document;
        this.font = font;
        Folding.register();
        area = new CodeArea(document);
        document.undoWith(area);
        scroller = new RTextScrollPane(area, true);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        Folding.install(area, document);
        scroller.setFoldIndicatorEnabled(true);
        annotations = new Annotations(document, area, this::repaint);
        blanks = new TemplateBlanks(document, area);
        JPanel margin = new JPanel(new BorderLayout());
        margin.add(new MarkGutter(this), BorderLayout.WEST);
        margin.add(scroller.getGutter());
        scroller.setRowHeaderView(margin);
        document.edits().listen(edited -> margin.repaint());
        add(scroller);
        add(new ErrorStrip(this), BorderLayout.EAST);
        Listeners.onShow(this, this::scrollLater);
        anchor = new ScrollAnchor(area, scroller.getViewport());
        Theme.paintWith(this, this::applyTheme);
    }

    private void applyTheme() {
        EditorColours.apply(area, scroller.getGutter(), font);
    }

    void useFont(Font newFont) {
        font = newFont;
        applyTheme();
    }

    public OpenDocument document() {
        return document;
    }

    public CodeArea area() {
        return area;
    }

    public TemplateBlanks blanks() {
        return blanks;
    }

    public Annotations annotations() {
        return annotations;
    }

    public Optional<ColourValue> colourOn(int line) {
        return document.format().colourIn(area.textOfLine(line));
    }

    /** Each time that the author asks to choose the colour on the caret's line. */
    public Signal<Editor> colourRequests() {
        return colourRequests;
    }

    /** Each time that the caret is taken somewhere from which the author may want to come back. */
    public Signal<Editor> jumps() {
        return jumps;
    }

    /** Its tab has closed, so whatever outlives it must let go of it. */
    public Signal<Editor> closed() {
        return closed;
    }

    /** Selects some text, as a jump. */
    public void jumpTo(int start, int end) {
        jumps.send(this);
        select(start, end);
    }

    /** Selects some text, unfolding it and bringing it towards the middle of the view if it is out of sight. */
    public void select(int start, int end) {
        wanted = Optional.empty();
        int from = area.within(start);
        area.getFoldManager().ensureOffsetNotInClosedFold(from);
        Rectangle before = area.getVisibleRect();
        area.setCaretPosition(area.within(end));
        area.moveCaretPosition(from);
        SwingUtilities.invokeLater(() -> area.boundsOf(from)
                .filter(bounds -> !before.contains(bounds.x, bounds.y, 1, 2 * bounds.height))
                .ifPresent(bounds -> {
                    int height = area.getVisibleRect().height;
                    area.scrollRectToVisible(new Rectangle(bounds.x, bounds.y - height / 3, 1, height));
                    anchor.note();
                }));
    }

    public ViewPosition position() {
        Point corner = scroller.getViewport().getViewPosition();
        int top = Math.max(0, area.viewToModel2D(new Point(0, corner.y)));
        int down = corner.y - topOfRow(top);
        return wanted.orElseGet(
                () -> new ViewPosition(area.getCaret().getDot(), area.getCaret().getMark(), top, down, corner.x));
    }

    public void goBackTo(ViewPosition position) {
        area.setCaretPosition(area.within(position.anchor()));
        area.moveCaretPosition(area.within(position.caret()));
        wanted = Optional.of(position);
        scrollLater();
    }

    /** A caret that is moved in the same event scrolls itself into view one event later, so this waits for two. */
    private void scrollLater() {
        SwingUtilities.invokeLater(() -> SwingUtilities.invokeLater(this::scrollAsWanted));
    }

    /** The first row counts the margin above it as its own. */
    private int topOfRow(int offset) {
        return offset == 0 ? 0 : area.boundsOf(offset).map(row -> row.y).orElse(0);
    }

    private void scrollAsWanted() {
        if (wanted.isEmpty() || !isShowing()) {
            return;
        }
        ViewPosition position = wanted.get();
        wanted = Optional.empty();
        getRootPane().validate();
        scroller.getVerticalScrollBar().setValue(topOfRow(area.within(position.top())) + position.down());
        scroller.getHorizontalScrollBar().setValue(position.left());
        anchor.note();
    }

    /** Runs the work whenever the caret or the view moves. */
    public void onMove(Runnable work) {
        area.addCaretListener(event -> work.run());
        scroller.getViewport().addChangeListener(event -> work.run());
    }

    /** Makes edits as one step for Undo. Their spans must be of the text as it stands. */
    public void apply(List<TextEdit> edits) {
        area.editAtomically(() -> TextEdit.lastFirst(edits)
                .forEach(edit ->
                        document.replace(edit.span().start(), edit.span().end(), edit.replacement())));
    }
}
