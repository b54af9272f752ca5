package lamplight.ide.documents;

import com.formdev.flatlaf.util.UIScale;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import lamplight.files.RecoveryStore;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.editor.ViewPosition;
import lamplight.ide.settings.Settings;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.DifferenceView;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.text.Origin;
import lamplight.text.Source;
import net.miginfocom.swing.MigLayout;

/** Offers back, one at a time, the unsaved text that a crash left. A copy that is put off is offered again next time. */
public record RecoveryOffer(
        RecoveryWriter copies, EditorTabs editors, DocumentOpener opener, Languages languages, Dialogs dialogs) {
    private static final String TITLE = "Recover Unsaved Work";
    private static final String RECOVER = "Recover";
    private static final String BESIDE = "Open in a New Tab";
    private static final String DISCARD = "Discard";
    private static final String LATER = "Later";
    private static final int WIDTH = 640;

    public void offerAny() {
        offer(() -> {});
    }

    public Command command() {
        return new Command(
                TITLE + "…", () -> offer(() -> dialogs.inform(TITLE, "No unsaved work is waiting to be recovered.")));
    }

    private void offer(Runnable ifNone) {
        copies.listLeftOver(languages, all -> {
            List<LeftOverCopy> worthAsking = new ArrayList<>();
            for (LeftOverCopy each : all) {
                if (each.changes().isEmpty()) {
                    copies.delete(each.copy().id());
                } else {
                    worthAsking.add(each);
                }
            }
            if (worthAsking.isEmpty()) {
                ifNone.run();
            }
            for (int position = 0; position < worthAsking.size(); position++) {
                String count = worthAsking.size() == 1 ? "" : " (" + (position + 1) + " of " + worthAsking.size() + ")";
                ask(TITLE + count, worthAsking.get(position));
            }
        });
    }

    private void ask(String title, LeftOverCopy left) {
        String[] answers = left.mayBeOlder()
                ? new String[] {LATER, BESIDE, RECOVER, DISCARD}
                : new String[] {RECOVER, DISCARD, LATER};
        switch (dialogs.ask(title, formFor(left), answers).orElse(LATER)) {
            case RECOVER -> recover(left.copy());
            case BESIDE -> openAsUntitled(left.copy());
            case DISCARD -> copies.delete(left.copy().id());
            default -> {}
        }
    }

    private static JComponent formFor(LeftOverCopy left) {
        JTextArea message = Widgets.named(Widgets.paragraph(left.describe()), "Message");
        message.setSize(UIScale.scale(WIDTH), Short.MAX_VALUE);
        DifferenceView difference = new DifferenceView();
        difference.setFont(Theme.font(Theme.CODE_FONT, Settings.USUAL_FONT));
        difference.showFile(left.changes());
        JPanel form =
                new JPanel(new MigLayout("insets 0, wrap", "[" + WIDTH + "!, fill]", "[]12[][100:260:260, fill]"));
        form.add(message);
        form.add(Widgets.mutedLabel("Recovering takes out what is red, and puts in what is green:"));
        form.add(new JScrollPane(difference));
        return form;
    }

    /** It never takes the place of other unsaved text. */
    private void recover(RecoveryStore.Copy copy) {
        Consumer<OpenDocument> opened = document -> {
            if (document.modified().get()) {
                openAsUntitled(copy);
            } else {
                fill(document, copy);
            }
        };
        copy.file()
                .ifPresentOrElse(
                        file -> opener.open(file, Optional.empty(), opened, unreadable -> openAsUntitled(copy)),
                        () -> openAsUntitled(copy));
    }

    private void openAsUntitled(RecoveryStore.Copy copy) {
        Origin title = new Origin(copy.title());
        Language language = languages
                .named(copy.language())
                .or(() -> languages.identify(new Source(title, copy.text())).map(Languages.Kind::language))
                .orElse(languages.all().get(0));
        OpenDocument document = OpenDocument.untitled(language, "", idFor(copy));
        opener.addUntitled(document, title.stem() + (copy.file().isPresent() ? " (recovered)" : ""));
        fill(document, copy);
    }

    /** A game that never had a file finds its plays by the id that it had. */
    private static UUID idFor(RecoveryStore.Copy copy) {
        return copy.id().matches("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
                ? UUID.fromString(copy.id())
                : UUID.randomUUID();
    }

    private void fill(OpenDocument document, RecoveryStore.Copy copy) {
        editors.editorOf(document).ifPresent(editor -> {
            ViewPosition position = editor.position();
            editor.replaceText(copy.text());
            editor.goBackTo(position);
            copies.replace(copy, document);
        });
    }
}
