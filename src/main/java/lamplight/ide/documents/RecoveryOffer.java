package lamplight.ide.documents;

import com.formdev.flatlaf.util.UIScale;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import lamplight.ide.settings.Settings;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.DifferenceView;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;
import net.miginfocom.swing.MigLayout;

/** Offers back, a game at a time, the unsaved text that a crash left. What is put off is offered again next time. */
public record RecoveryOffer(Recoverer recoverer, Dialogs dialogs) {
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
        recoverer.copies().listLeftOver(recoverer.languages(), all -> {
            List<LeftOverGame> worthAsking = new ArrayList<>();
            for (LeftOverGame game : LeftOverGame.of(all)) {
                if (game.changed().isEmpty()) {
                    discard(game);
                } else {
                    worthAsking.add(game);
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

    private void ask(String title, LeftOverGame game) {
        String[] answers = game.changed().stream().anyMatch(LeftOverCopy::mayBeOlder)
                ? new String[] {LATER, BESIDE, RECOVER, DISCARD}
                : new String[] {RECOVER, DISCARD, LATER};
        switch (dialogs.ask(title, formFor(game), answers).orElse(LATER)) {
            case RECOVER -> game.copies().forEach(left -> recoverer.recover(left.copy()));
            case BESIDE -> game.changed().forEach(left -> recoverer.openAsUntitled(left.copy()));
            case DISCARD -> discard(game);
            default -> {}
        }
    }

    private void discard(LeftOverGame game) {
        game.copies().forEach(left -> recoverer.copies().delete(left.copy().id()));
    }

    private static JComponent formFor(LeftOverGame game) {
        JTextArea message = Widgets.named(Widgets.paragraph(game.describe()), "Message");
        message.setSize(UIScale.scale(WIDTH), Short.MAX_VALUE);
        JPanel form =
                new JPanel(new MigLayout("insets 0, wrap", "[" + WIDTH + "!, fill]", "[]12[][100:260:260, fill]"));
        form.add(message);
        form.add(Widgets.mutedLabel("Recovering takes out what is red, and puts in what is green:"));
        if (game.changed().size() == 1) {
            form.add(differenceOf(game.changed().get(0)));
        } else {
            JTabbedPane files = Widgets.literal(Widgets.named(new JTabbedPane(), "Recovered files"));
            files.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
            game.changed()
                    .forEach(left -> files.addTab(Widgets.tabTitle(left.copy().title()), differenceOf(left)));
            form.add(files);
        }
        return form;
    }

    private static JComponent differenceOf(LeftOverCopy left) {
        DifferenceView difference = new DifferenceView();
        difference.setFont(Theme.font(Theme.CODE_FONT, Settings.USUAL_FONT));
        difference.showFile(left.changes());
        return new JScrollPane(difference);
    }
}
