package lamplight.ide.play;

import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Widgets;
import lamplight.playtest.plot.DeadEnd;
import lamplight.playtest.plot.Outlook;
import lamplight.project.play.PlayController;
import lamplight.project.play.WinWatcher;
import lamplight.text.Wording;
import net.miginfocom.swing.MigLayout;

/** A quiet sign of whether the game can still be won, with a way to see how, or to go back. */
final class WinSign extends JPanel {
    private static final String SHOW_HOW = "Show me how";
    private static final String GO_BACK = "Go back";

    private final WinWatcher watcher;
    private final PlayController controller;
    private final JLabel sign = Widgets.named(Widgets.mutedLabel(""), "Chance of winning");
    private final JButton showHow;
    private final JButton goBack = Widgets.link(GO_BACK, this::goBack);
    private boolean isBrief;

    WinSign(WinWatcher watcher, PlayController controller) {
        super(new MigLayout("insets 0, gap 0, hidemode 3, novisualpadding"));
        this.watcher = watcher;
        this.controller = controller;
        showHow = Widgets.link(SHOW_HOW, watcher::showHow);
        showHow.setToolTipText("Play on from here to the win");
        setOpaque(false);
        Stream.of(sign, showHow, goBack).forEach(this::add);
        watcher.verdict().watch(verdict -> refresh());
    }

    /** A brief sign leaves its words to its tooltip, because the strip has something else to say. */
    void setBrief(boolean brief) {
        isBrief = brief;
        refresh();
    }

    /** Until a turn has been judged, the last turn's sign stays, faded, so that nothing flickers. */
    private void refresh() {
        Optional<Outlook.Prospect> prospect = watcher.verdict().get().map(WinWatcher.Verdict::prospect);
        setVisible(prospect.isPresent());
        prospect.ifPresent(this::show);
        boolean isCurrent = watcher.prospect().isPresent();
        Stream.of(sign, showHow, goBack).forEach(part -> part.setEnabled(isCurrent));
    }

    private void show(Outlook.Prospect prospect) {
        showHow.setText(isBrief ? "How" : SHOW_HOW);
        showHow.setVisible(prospect instanceof Outlook.CanBeWon);
        goBack.setVisible(prospect instanceof Outlook.CannotBeWon);
        boolean wasLostAtOnce =
                prospect instanceof Outlook.CannotBeWon lost && lost.lastHope().isEmpty();
        goBack.setText(wasLostAtOnce ? "Other dice" : GO_BACK);
        goBack.setToolTipText(wasLostAtOnce ? "Restart with a new seed" : "Go back to just before the mistake");
        if (prospect instanceof Outlook.CanBeWon win) {
            say(
                    Icons.OK,
                    "Can be won",
                    "The game can be won from here, in "
                            + Wording.count(win.commands().size(), "turn") + ".");
        } else if (prospect instanceof Outlook.NeedsLuck) {
            say(
                    Icons.OK,
                    "Can be won, with luck",
                    "The game can be won from here, but no route was found for these dice.");
        } else if (prospect instanceof Outlook.NoWinFound none) {
            say(Icons.WARNING, "No win found", Wording.capitalise(DeadEnd.noWinFoundIn(none.searched())) + ".");
        } else if (prospect instanceof Outlook.CannotBeWon lost && !lost.isCertain()) {
            say(
                    Icons.WARNING,
                    "Seems lost",
                    "The ending that was taken for the win is out of reach. Pick the winning ending in Plot to be sure.");
        } else {
            say(Icons.FAILED, "Cannot be won", "It is certain that the game can no longer be won.");
        }
    }

    private void say(Icons icon, String words, String sentence) {
        sign.setIcon(icon.icon());
        sign.setText(isBrief ? "" : words);
        sign.setToolTipText(Widgets.tooltip(sentence));
        sign.getAccessibleContext().setAccessibleDescription(sentence);
    }

    private void goBack() {
        if (watcher.prospect().orElse(null) instanceof Outlook.CannotBeWon lost) {
            lost.lastHope().ifPresentOrElse(controller::rewindTo, controller::restartWithNewSeed);
        }
    }
}
