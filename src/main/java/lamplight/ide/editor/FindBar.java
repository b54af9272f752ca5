package lamplight.ide.editor;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Workspace;
import lamplight.text.Wording;
import net.miginfocom.swing.MigLayout;

/** Finds and replaces text in the active editor. */
public final class FindBar extends JPanel {
    private static final int MOST_MARKED = 5000;

    private final EditorTabs editors;
    private final JTextField wanted = Widgets.field("Find what", "Find");
    private final JTextField replacement = Widgets.field("Replace with", "Replace with");
    private final JToggleButton matchCase = option("Aa", "Match case");
    private final JToggleButton wholeWords = option("W", "Whole words");
    private final JLabel count = Widgets.named(Widgets.mutedLabel(""), "Match count");
    private final JPanel replacing = new JPanel(new MigLayout("insets 0, gap 2"));
    private final Timer quiet = Widgets.delayed(150, this::mark);

    public FindBar(EditorTabs editors, Workspace workspace) {
        super(new MigLayout("insets 5 8 5 8, gap 2 4, hidemode 3, novisualpadding", "[60:280:280, fill][]"));
        this.editors = editors;
        JPanel options = new JPanel(new MigLayout("insets 0, gap 0"));
        options.setOpaque(false);
        options.add(matchCase);
        options.add(wholeWords);
        wanted.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, options);
        add(wanted);
        add(Widgets.iconButton(new Command("Previous match", () -> next(false)).icon(Icons.UP)), "split 4, pushx");
        add(Widgets.iconButton(new Command("Next match", () -> next(true)).icon(Icons.DOWN)));
        add(count, "wmin 0, growx, gapleft 6");
        add(Widgets.iconButton(new Command("Close the search", this::close).icon(Icons.CLOSE)), "wrap");
        replacing.add(Widgets.link("Replace one", this::replace));
        replacing.add(Widgets.link("Replace all", this::replaceAll));
        add(replacement);
        add(replacing);
        setVisible(false);
        Widgets.onEdit(wanted.getDocument(), () -> SwingUtilities.invokeLater(this::search));
        wanted.addActionListener(event -> next(true));
        replacement.addActionListener(event -> replace());
        Command.bind(wanted, "shift ENTER", () -> next(false));
        Command.bind(this, "ESCAPE", this::close);
        workspace.edited().listen(document -> quiet.restart());
        workspace.active().onChange(quiet::restart);
    }

    private JToggleButton option(String text, String name) {
        JToggleButton button = Widgets.named(new JToggleButton(text), name);
        button.putClientProperty(FlatClientProperties.STYLE, "buttonType: toolBarButton; margin: 0,5,0,5");
        button.setToolTipText(name);
        button.addActionListener(event -> search());
        return button;
    }

    public void open(boolean withReplacement) {
        replacement.setVisible(withReplacement);
        replacing.setVisible(withReplacement);
        setVisible(true);
        editors.active()
                .map(editor -> editor.area().getSelectedText())
                .filter(text -> !text.contains("\n"))
                .ifPresent(wanted::setText);
        wanted.selectAll();
        wanted.requestFocusInWindow();
        mark();
    }

    private void close() {
        setVisible(false);
        editors.all().forEach(editor -> editor.annotations().matches.set(List.of()));
        editors.focusEditor();
    }

    private Pattern pattern() {
        String words = wanted.getText().isEmpty() ? "(?!)" : Pattern.quote(wanted.getText());
        int flags = Pattern.UNICODE_CHARACTER_CLASS | (matchCase.isSelected() ? 0 : Pattern.CASE_INSENSITIVE);
        return Pattern.compile(wholeWords.isSelected() ? "(?<!\\w)" + words + "(?!\\w)" : words, flags);
    }

    private Matcher matcher(Editor editor) {
        return pattern().matcher(editor.document().text());
    }

    private void mark() {
        editors.active().filter(editor -> isVisible()).ifPresent(editor -> {
            List<Marks.Mark<String>> found = matcher(editor)
                    .results()
                    .limit(MOST_MARKED)
                    .map(match -> new Marks.Mark<>(match.start(), match.end(), match.group()))
                    .toList();
            editor.annotations().matches.set(found);
            String number =
                    found.size() == MOST_MARKED ? MOST_MARKED + " or more" : Wording.count(found.size(), "result");
            count.setText(wanted.getText().isEmpty() ? "" : number);
        });
    }

    private void search() {
        mark();
        editors.active().ifPresent(editor -> selectFrom(editor, editor.area().getSelectionStart()));
    }

    /** Goes on past the end of the file, or past its start. */
    public void next(boolean forward) {
        editors.active().ifPresent(editor -> {
            if (forward) {
                selectFrom(editor, editor.area().getSelectionEnd());
                return;
            }
            int caret = editor.area().getSelectionStart();
            matcher(editor)
                    .results()
                    .reduce((best, later) -> later.start() < caret || best.start() >= caret ? later : best)
                    .ifPresent(match -> editor.select(match.start(), match.end()));
        });
    }

    private void selectFrom(Editor editor, int offset) {
        Matcher matcher = matcher(editor);
        if (matcher.find(offset) || matcher.find(0)) {
            editor.select(matcher.start(), matcher.end());
        }
    }

    private void replace() {
        editors.active().ifPresent(editor -> {
            CodeArea area = editor.area();
            if (matcher(editor)
                    .region(area.getSelectionStart(), area.getSelectionEnd())
                    .useTransparentBounds(true)
                    .matches()) {
                area.editAtomically(() -> area.replaceSelection(replacement.getText()));
            }
        });
        next(true);
    }

    private void replaceAll() {
        editors.active()
                .ifPresent(editor -> editor.replaceText(
                        matcher(editor).replaceAll(Matcher.quoteReplacement(replacement.getText()))));
    }
}
