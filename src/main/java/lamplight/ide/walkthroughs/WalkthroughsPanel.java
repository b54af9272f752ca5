package lamplight.ide.walkthroughs;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JTextPane;
import javax.swing.text.AttributeSet;
import javax.swing.text.DefaultCaret;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.layout.Workbench;
import lamplight.ide.play.TextWriter;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowList;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.TurnsRequirement;
import lamplight.ide.workspace.Workspace;
import lamplight.playtest.Verdict;
import lamplight.playtest.WordDiff;
import net.miginfocom.swing.MigLayout;

/** Lists the active game's walkthroughs, and shows how the selected one's first changed turn differs. */
public final class WalkthroughsPanel extends JPanel {
    private final Walkthroughs walkthroughs;
    private final TurnsRequirement turns;
    private final Workbench workbench;
    private final RowList<Results.Result> list =
            new RowList<>("Walkthrough list", WalkthroughsPanel::describe, result -> {});
    private final JTextPane difference = Widgets.named(new JTextPane(), "Difference");
    private final JButton accept = Widgets.link("Accept", this::accept);
    private final JButton open = Widgets.link("Open in Play", this::open);
    private final Placeholder placeholder;

    public WalkthroughsPanel(
            Walkthroughs walkthroughs,
            Command runAll,
            TurnsRequirement turns,
            Workspace workspace,
            Workbench workbench) {
        super(new BorderLayout());
        this.walkthroughs = walkthroughs;
        this.turns = turns;
        this.workbench = workbench;
        difference.setEditable(false);
        ((DefaultCaret) difference.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        JCheckBox unreached = Widgets.named(new JCheckBox("Mark unreached lines"), "Mark unreached lines");
        unreached.setOpaque(false);
        unreached.addActionListener(event -> walkthroughs.showsUnreached().set(unreached.isSelected()));
        walkthroughs.showsUnreached().watch(unreached::setSelected);
        JPanel bar = Widgets.bar();
        bar.add(Widgets.iconButton(runAll));
        bar.add(unreached, "pushx");
        bar.add(open);
        bar.add(accept);
        JPanel body = Widgets.paper(new MigLayout("insets 0, gap 0, fill", "[32%!, fill][grow, fill]", "[fill]"));
        body.add(Widgets.scrolling(list), "hmin 0");
        body.add(Widgets.scrolling(difference), "w 0:0:, hmin 0");
        placeholder = new Placeholder(Widgets.withBar(bar, body));
        add(placeholder);
        list.addListSelectionListener(event -> showSelected());
        addHierarchyListener(event -> walkthroughs.watched().set(isShowing()));
        walkthroughs.results().watch(this::show);
        workspace.active().onChange(() -> show(walkthroughs.results().get()));
        Theme.paintWith(this, this::showSelected);
    }

    private static Row describe(Results.Result result) {
        return new Row(
                (result.passed() ? Icons.OK : Icons.ERROR).icon(),
                WalkthroughFiles.nameOf(result.file()),
                result.passed() ? "passed" : "failed",
                "");
    }

    private void show(Optional<Results> results) {
        List<Results.Result> all = results.map(Results::all).orElse(List.of());
        list.show(all);
        IntStream.range(0, all.size())
                .filter(index -> !all.get(index).passed())
                .findFirst()
                .ifPresentOrElse(list::select, () -> list.select(Math.max(0, list.getSelectedIndex())));
        workbench.showCount(this, results.map(Results::failures).orElse(0L));
        if (all.isEmpty()) {
            turns.advise(
                    placeholder,
                    "No walkthroughs",
                    "Play the game, then press Save Walkthrough. It is replayed here as you edit, and any change in its output is shown.");
        } else {
            placeholder.showContent();
        }
    }

    private Optional<Verdict> verdict() {
        return list.selected().flatMap(Results.Result::verdict);
    }

    private void showSelected() {
        accept.setVisible(verdict().filter(Verdict::canBeAccepted).isPresent());
        open.setVisible(verdict().isPresent());
        TextWriter writer = new TextWriter(difference.getStyledDocument());
        writer.truncate(0);
        list.selected()
                .ifPresent(
                        result -> writer.append(result.summary() + "\n", TextWriter.inColour(Palette.MUTED.color())));
        verdict()
                .filter(Verdict::canBeAccepted)
                .flatMap(each -> each.differences().stream().findFirst())
                .stream()
                .flatMap(first -> WordDiff.between(first.before(), first.now()).stream())
                .forEach(piece -> writer.append(piece.text(), styleOf(piece.kind())));
    }

    private static AttributeSet styleOf(WordDiff.Kind kind) {
        SimpleAttributeSet style = TextWriter.inColour(Palette.INK.color());
        if (kind != WordDiff.Kind.SAME) {
            Palette tint = kind == WordDiff.Kind.ADDED ? Palette.SUCCESS : Palette.ERROR;
            StyleConstants.setBackground(style, ColorFunctions.mix(tint.color(), Palette.PAPER.color(), 0.25f));
            StyleConstants.setStrikeThrough(style, kind == WordDiff.Kind.REMOVED);
            StyleConstants.setUnderline(style, kind == WordDiff.Kind.ADDED);
        }
        return style;
    }

    private void accept() {
        walkthroughs
                .results()
                .get()
                .ifPresent(all -> list.selected().ifPresent(result -> walkthroughs.accept(all, result)));
    }

    private void open() {
        walkthroughs.results().get().ifPresent(all -> verdict().ifPresent(verdict -> walkthroughs.open(all, verdict)));
    }
}
