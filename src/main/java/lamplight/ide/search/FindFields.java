package lamplight.ide.search;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Component;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.SortingFocusTraversalPolicy;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Widgets;
import lamplight.tasks.Signal;
import net.miginfocom.swing.MigLayout;

/** The controls of the find bar. */
final class FindFields extends JPanel {
    final JTextField wanted = Widgets.field("Find what", "Find");
    final JTextField replacement = Widgets.field("Replace with", "Replace with");
    final JLabel count = Widgets.named(Widgets.mutedLabel(""), "Match count");
    final JLabel outcome = Widgets.named(Widgets.mutedLabel(""), "Number replaced");

    /** Each change to what is looked for. */
    final Signal<SearchQuery> changes = new Signal<>();

    private final JToggleButton matchCase = option("Aa", "Match case", "alt C");
    private final JToggleButton wholeWords = option("W", "Whole words", "alt W");
    private final JToggleButton regex = option(".*", "Regular expression", "alt R");
    private final JPanel replacing = new JPanel(new MigLayout("insets 0, gap 2"));

    FindFields(List<Command> finding, Command close, List<Command> replacements) {
        super(new MigLayout(
                "insets 5 8 5 8, gap 2 4, hidemode 3, novisualpadding", "[140:250:250, fill][0:0:, grow, fill]"));
        JPanel options = new JPanel(new MigLayout("insets 0, gap 1, aligny center, novisualpadding"));
        options.setOpaque(false);
        List.of(matchCase, wholeWords, regex).forEach(options::add);
        wanted.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, options);
        JPanel stepping = new JPanel(new MigLayout("insets 0, gap 2, novisualpadding"));
        finding.forEach(command -> stepping.add(Widgets.iconButton(command)));
        stepping.add(count, "wmin 0, pushx, gapleft 6");
        stepping.add(Widgets.iconButton(close));
        replacements.forEach(command -> replacing.add(Widgets.link(command.title(), command::run)));
        replacing.add(outcome, "wmin 0");
        add(wanted, "wmin 0");
        add(stepping, "wmin 0, wrap");
        add(replacement, "wmin 0");
        add(replacing, "wmin 0");
        Listeners.onEdit(wanted.getDocument(), () -> changes.send(query()));
        putFieldsFirst();
    }

    private JToggleButton option(String text, String name, String key) {
        JToggleButton button = Widgets.named(new JToggleButton(text), name);
        Command toggle = new Command(name, () -> button.doClick(0)).key(key, "meta " + key);
        button.putClientProperty(FlatClientProperties.STYLE, "buttonType: toolBarButton; margin: 0,5,0,5");
        button.setToolTipText(name + "  (" + toggle.shortcut() + ")");
        button.setRequestFocusEnabled(false);
        button.addActionListener(event -> changes.send(query()));
        Command.bind(this, SystemInfo.isMacOS ? "meta " + key : key, toggle::run);
        return button;
    }

    /** Tab goes from one field to the other, and only then to the buttons. */
    private void putFieldsFirst() {
        List<Component> order = new ArrayList<>(List.of(wanted, replacement));
        order.addAll(List.of(replacing.getComponents()));
        order.addAll(List.of(matchCase, wholeWords, regex));
        setFocusTraversalPolicyProvider(true);
        setFocusTraversalPolicy(
                new SortingFocusTraversalPolicy(Comparator.comparingInt(
                        control -> order.contains(control) ? order.indexOf(control) : order.size())) {
                    @Override
                    protected boolean accept(Component control) {
                        return (control instanceof JTextField || control instanceof AbstractButton)
                                && super.accept(control);
                    }
                });
    }

    SearchQuery query() {
        return new SearchQuery(wanted.getText(), matchCase.isSelected(), wholeWords.isSelected(), regex.isSelected());
    }

    /** Looks for some text exactly as it is written. */
    void lookFor(String text) {
        wanted.setText(regex.isSelected() ? text.replaceAll("[\\\\^$.|?*+()\\[{]", "\\\\$0") : text);
    }

    void showReplacing(boolean isWanted) {
        replacement.setVisible(isWanted);
        replacing.setVisible(isWanted);
        outcome.setText("");
    }

    void showCount(String text, boolean isFault) {
        count.setText(text);
        count.setToolTipText(text.isEmpty() ? null : Widgets.tooltip(text));
        wanted.putClientProperty(FlatClientProperties.OUTLINE, isFault ? FlatClientProperties.OUTLINE_ERROR : null);
    }
}
