package lamplight.ide.window;

import static java.util.stream.Collectors.joining;

import java.awt.Dimension;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import lamplight.ide.editor.CodeArea;
import lamplight.ide.editor.Editor;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.language.Gauge;
import lamplight.language.Severity;
import lamplight.language.play.Rules;
import lamplight.prose.Spelling;
import lamplight.prose.SpellingReport;
import lamplight.text.Wording;
import net.miginfocom.swing.MigLayout;

/** The strip along the bottom: the problem count, a passing message, and facts about the active file. */
public final class StatusBar extends JPanel {

    private final JLabel problems = Widgets.named(Widgets.label(""), "Problem count");
    private final StatusMessageStrip message;
    private final JLabel position = Widgets.named(Widgets.mutedLabel(""), "Caret position");
    private final JLabel gauges = Widgets.named(Widgets.mutedLabel(""), "Room left in the format");
    private final JButton spelling = Widgets.named(Widgets.styled(new JButton(), "quiet"), "Spelling");
    private final JButton rules = Widgets.named(Widgets.styled(new JButton(), "quiet"), "Rules");
    private final JButton encoding = Widgets.named(Widgets.styled(new JButton(), "quiet"), "File encoding");
    private final JLabel language = Widgets.named(Widgets.mutedLabel(""), "Language");

    private final Workspace workspace;

    public StatusBar(Workspace workspace, StatusMessages messages, Dialogs dialogs) {
        super(new MigLayout("insets 0 12 0 14, gap 18, hidemode 2", "[][grow][][][][][][]", "[28!]"));
        this.workspace = workspace;
        message = new StatusMessageStrip(messages, dialogs);
        add(problems);
        add(message, "growx");
        add(gauges, "wmin 0");
        add(position);
        add(spelling);
        add(encoding);
        add(language);
        add(rules);
        workspace.activeAnalysis().watch(this::showProblems);
        workspace
                .activeAnalysis()
                .watch(analysis -> showGauges(analysis.map(Analysis::gauges).orElse(List.of())));
        workspace.activeAnalysis().watch(analysis -> showRules(analysis.flatMap(Analysis::rules)));
        workspace.activeSpelling().watch(this::showSpelling);
        workspace.active().watch(document -> showDocument());
        workspace.relabelled().listen(document -> showDocument());
    }

    public void offerEncodings(Supplier<List<Command>> choices) {
        offer(encoding, "The encoding in which the file is saved", () -> Menus.popup(choices.get()));
    }

    public void offerRules(Supplier<List<Command>> choices) {
        offer(rules, "The rules that the game is played by", () -> Menus.popup(choices.get()));
    }

    public void offerSpelling(Supplier<JPopupMenu> choices) {
        offer(spelling, "The game's spelling and its word list", choices);
    }

    private static void offer(JButton button, String tooltip, Supplier<JPopupMenu> choices) {
        button.setToolTipText(tooltip);
        button.setRequestFocusEnabled(false);
        button.addActionListener(event -> {
            JPopupMenu popup = choices.get();
            Dimension size = popup.getPreferredSize();
            popup.show(button, button.getWidth() - size.width, -size.height);
        });
    }

    private void showSpelling(Optional<SpellingReport> report) {
        spelling.setText(report.map(StatusBar::summaryOf).orElse(""));
        spelling.setVisible(report.isPresent());
    }

    private static String summaryOf(SpellingReport report) {
        if (report.spelling() == Spelling.OFF) {
            return "Spelling off";
        }
        return report.misspelt().isEmpty()
                ? "No misspellings"
                : Wording.count(report.misspelt().size(), "misspelling");
    }

    private void showRules(Optional<Rules> current) {
        rules.setText(current.map(Rules::title).orElse(""));
        rules.setVisible(current.isPresent());
    }

    private void showGauges(List<Gauge> all) {
        gauges.setText(all.stream()
                .map(gauge -> gauge.name() + " " + gauge.used() + "/" + gauge.limit())
                .collect(joining("   ")));
        boolean nearlyFull = all.stream().anyMatch(gauge -> gauge.used() * 10 >= gauge.limit() * 9);
        gauges.setIcon(nearlyFull ? Icons.WARNING.icon() : null);
    }

    public Command recentMessages() {
        return new Command("Recent Messages…", message::showRecent);
    }

    public void showCaret(Editor editor) {
        CodeArea area = editor.area();
        int line = area.lineOf(area.getCaretPosition());
        position.setText("Ln " + (line + 1) + ", Col " + (area.getCaretPosition() - area.startOfLine(line) + 1));
    }

    private void showDocument() {
        Optional<OpenDocument> document = workspace.active().get();
        encoding.setText(document.map(each -> each.encoding().get().label()).orElse(""));
        List.of(problems, position, encoding).forEach(part -> part.setVisible(document.isPresent()));
        language.setText(document.map(each -> each.format().name()).orElse(""));
    }

    private void showProblems(Optional<Analysis> analysis) {
        if (analysis.isEmpty()) {
            problems.setText("Not checked");
            problems.setIcon(null);
            return;
        }
        Map<Severity, Long> counts = analysis.get().diagnostics().stream()
                .collect(Collectors.groupingBy(Diagnostic::severity, TreeMap::new, Collectors.counting()));
        String summary = counts.entrySet().stream()
                .map(count -> Wording.count(count.getValue(), count.getKey().label()))
                .collect(joining(", "));
        problems.setText(summary.isEmpty() ? "No problems" : summary);
        problems.setIcon(counts.keySet().stream().findFirst().map(Icons::of).orElseGet(Icons.OK::icon));
    }
}
