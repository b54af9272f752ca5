package lamplight.ide.documents;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import lamplight.files.TextFiles;
import lamplight.files.VersionStore;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorColours;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowList;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.HighlightedText;
import lamplight.tasks.Worker;
import lamplight.text.TextChange;
import net.miginfocom.swing.MigLayout;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rtextarea.RTextScrollPane;

/** Shows a file's earlier saved versions, and puts one back into the editor as an edit that can be undone. */
public final class VersionsDialog {
    private static final DateTimeFormatter WHEN =
            DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm:ss", Locale.ENGLISH).withZone(ZoneId.systemDefault());

    private final Worker disk;
    private final Dialogs dialogs;
    private final Editor editor;
    private final RowList<VersionStore.Version> list =
            new RowList<>("Versions", version -> Row.of(WHEN.format(version.saved())), version -> {});
    private final RSyntaxTextArea preview;
    private Optional<String> previewed = Optional.empty();

    private VersionsDialog(Worker disk, Dialogs dialogs, Editor editor) {
        this.disk = disk;
        this.dialogs = dialogs;
        this.editor = editor;
        preview = Widgets.named(
                new RSyntaxTextArea(HighlightedText.create(editor.document().language())), "Earlier text");
        preview.setEditable(false);
    }

    public static void show(Editor editor, VersionStore store, Worker disk, Dialogs dialogs) {
        Optional<Path> file = editor.document().file();
        disk.compute(() -> file.map(store::of).orElse(List.of()), versions -> {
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
        JPanel form =
                new JPanel(new MigLayout("insets 0", "[190!, fill][300:600:, grow, fill]", "[200:420:, grow, fill]"));
        form.add(new JScrollPane(list));
        form.add(scroller);
        list.addListSelectionListener(event -> list.selected().ifPresent(this::load));
        list.show(versions);
        list.select(0);
        if (dialogs.confirm("Earlier Versions of " + editor.document().title(), form, "Restore")) {
            previewed.ifPresent(editor::replaceText);
        }
    }

    /** It opens at the first place where it differs from the text in the editor. */
    private void load(VersionStore.Version version) {
        previewed = Optional.empty();
        disk.attempt(
                () -> TextFiles.read(version.copy(), editor.document().language())
                        .text(),
                text -> {
                    previewed = Optional.of(text);
                    preview.setText(text);
                    preview.discardAllEdits();
                    preview.setCaretPosition(
                            TextChange.between(text, editor.document().text()).start());
                },
                preview::setText);
    }
}
