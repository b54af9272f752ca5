package lamplight.ide.problems;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import lamplight.ide.layout.KeyboardTarget;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowList;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Navigator;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.language.Severity;
import lamplight.text.Span;
import lamplight.text.Wording;
import net.miginfocom.swing.MigLayout;

/** Lists the active game's problems, the worst first, of the severities that the author wants. A row leads to its place. */
public final class ProblemsPanel extends JPanel implements KeyboardTarget {
    private final RowList<Diagnostic> list;
    private final Placeholder placeholder;
    private final JPanel filters = Widgets.contentPanel(new MigLayout("insets 4 4 0 0, wrap, gap 1, novisualpadding"));
    private final Map<Severity, JToggleButton> switches = new EnumMap<>(Severity.class);
    private Optional<Analysis> analysis = Optional.empty();

    public ProblemsPanel(Workspace workspace, Navigator navigator) {
        super(new BorderLayout());
        list = new RowList<>("Problem list", this::describe, problem -> navigator.show(problem.span()));
        placeholder = new Placeholder(Widgets.scrolling(list));
        Arrays.stream(Severity.values()).forEach(this::addSwitch);
        add(filters, BorderLayout.WEST);
        add(placeholder);
        workspace.activeAnalysis().watch(latest -> {
            analysis = latest;
            refresh();
        });
    }

    private void addSwitch(Severity severity) {
        String name = "Show " + severity.label() + "s";
        JToggleButton button = Widgets.named(new JToggleButton("0", Icons.of(severity), true), name);
        button.putClientProperty(FlatClientProperties.STYLE, "buttonType: toolBarButton; margin: 1,4,1,5; font: -2");
        button.setHorizontalAlignment(JToggleButton.LEADING);
        button.setToolTipText(name);
        button.addActionListener(event -> refresh());
        switches.put(severity, button);
        filters.add(button, "growx");
    }

    private Row describe(Diagnostic problem) {
        boolean hasOneFile = analysis.filter(game -> game.sources().size() == 1).isPresent();
        Span span = problem.span();
        return new Row(
                Icons.of(problem.severity()), problem.message(), "", hasOneFile ? "line " + span.line() : span.place());
    }

    private void refresh() {
        List<Diagnostic> all = analysis.map(Analysis::diagnostics).orElse(List.of());
        switches.forEach((severity, button) -> button.setText(String.valueOf(
                all.stream().filter(problem -> problem.severity() == severity).count())));
        list.show(all.stream()
                .filter(problem ->
                        requireNonNull(switches.get(problem.severity())).isSelected())
                .sorted(Comparator.comparing(Diagnostic::severity))
                .toList());
        filters.setVisible(!all.isEmpty());
        if (analysis.isEmpty()) {
            placeholder.showAdvice("Not checked", "Press Run to check this text.");
        } else if (all.isEmpty()) {
            placeholder.showAdvice("No problems", "Mistakes are listed here as you type.");
        } else if (list.entries().isEmpty()) {
            placeholder.showAdvice(
                    Wording.count(all.size(), "problem") + " filtered out",
                    "The buttons on the left choose which kinds are listed.");
        } else {
            placeholder.showContent();
        }
    }

    /** One that is filtered out leaves nothing selected. */
    public void select(Diagnostic problem) {
        list.clearSelection();
        if (list.entries().contains(problem)) {
            list.select(list.entries().indexOf(problem));
        }
    }

    @Override
    public boolean takeFocus() {
        return list.takeFocus();
    }
}
