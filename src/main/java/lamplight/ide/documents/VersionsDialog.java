package lamplight.ide.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import lamplight.files.TextFiles;
import lamplight.files.VersionStore;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorColours;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.DifferenceView;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowList;
import lamplight.ide.ui.Times;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.HighlightedText;
import lamplight.tasks.Worker;
import lamplight.text.LineDiff;
import lamplight.text.TextChange;
import net.miginfocom.swing.MigLayout;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rtextarea.RTextScrollPane;

/** Shows a file's earlier saved versions with how each differs, and puts one back into the editor as an edit that can be undone. */
public final class VersionsDialog {
    private final Worker disk;
    private final Dialogs dialogs;
    private final Editor editor;
    private final RowList<VersionStore.Version> list =
            new RowList<>("Versions", version -> Row.of(Times.exact(version.saved())), version -> {});
    private final RSyntaxTextArea preview;
    private final DifferenceView difference = new DifferenceView();
    private Optional<String> previewed = Optional.empty();

    private VersionsDialog(Worker disk, Dialogs dialogs, Editor editor) {
        this.disk = disk;
        this.dialogs = dialogs;
        this.editor = editor;
        preview = Widgets.named(
                new RSyntaxTextArea(HighlightedText.create(editor.document().format())), "Earlier text");
        preview.setEditable(false);
        // The library starts the caret blinking, and its timer would hold the editor for ever.
        preview.getCaret().setVisible(false);
    }

    public static void show(Editor editor, VersionStore store, Worker disk, Dialogs dialogs) {
        Optional<Path> file = editor.document().file();
        Supplier<List<VersionStore.Version>> listing = () -> {
            file.ifPresent(store::recognise);
            return file.map(store::of).orElse(List.of());
        };
        disk.compute(listing, versions -> {
            if (versions.isEmpty()) {
                dialogs.inform(
                        "Earlier Versions",
                        editor.document().title()
                                + " has no earlier versions yet. One is kept each time that you save over it.");
            } else {
                new VersionsDialog(disk, dialogs, editor).offer(versions);
            }
        });
    }

    private void offer(List<VersionStore.Version> versions) {
        RTextScrollPane scroller = new RTextScrollPane(preview, true);
        EditorColours.apply(preview, scroller.getGutter(), editor.area().getFont());
        difference.setFont(editor.area().getFont());
        JPanel form = new JPanel(new MigLayout(
                "insets 0", "[190!, fill][300:640:, grow, fill]", "[][100:230:, grow, fill][][80:170:, grow, fill]"));
        form.add(new JScrollPane(list), "spany 4, growy");
        form.add(Widgets.mutedLabel("Restoring takes out what is red, and puts in what is green:"), "wrap");
        form.add(new JScrollPane(difference), "wrap");
        form.add(Widgets.mutedLabel("The whole of that version:"), "wrap");
        form.add(scroller);
        list.addListSelectionListener(event -> list.selected().ifPresent(this::load));
        list.show(versions);
        list.select(0);
        if (dialogs.confirm("Earlier Versions of " + editor.document().title(), form, "Restore")) {
            previewed.ifPresent(editor.document()::replaceText);
        }
    }

    private void load(VersionStore.Version version) {
        previewed = Optional.empty();
        String present = editor.document().text();
        Path file = editor.document().file().orElseThrow();
        disk.attempt(
                () -> {
                    String text = TextFiles.readCopy(
                                    version.copy(), file, editor.document().format())
                            .text();
                    return new Comparison(text, LineDiff.between(present, text));
                },
                this::show,
                why -> {
                    difference.clear();
                    preview.setText(why);
                });
    }

    private record Comparison(String text, List<LineDiff> changes) {}

    /** It opens at the first place where it differs from the text in the editor. */
    private void show(Comparison comparison) {
        previewed = Optional.of(comparison.text());
        difference.showFile(comparison.changes());
        preview.setText(comparison.text());
        preview.discardAllEdits();
        preview.setCaretPosition(
                TextChange.between(comparison.text(), editor.document().text()).start());
    }
}
