package lamplight.ide.ui;

import static java.util.stream.Collectors.groupingBy;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Container;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JLayeredPane;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** A box that floats over the window, in which the author picks something by typing part of its name. */
public final class Picker {
    private static final int WIDTH = 560;
    private static final int HEIGHT = 380;
    private static final int MARGINS = 26;
    private static final int MOST_SHOWN = 300;
    private static final int NO_MATCH = 4;

    public record Option(Row row, Runnable pick) {}

    private final FocusTracker focus;
    private final JPanel box = Widgets.contentPanel(new MigLayout("insets 8 1 4 1, wrap, gap 6", "[grow, fill]"));
    private final JTextField query = Widgets.field("Search", "");
    private final RowList<Option> list = new RowList<>("Matches", Option::row, this::pick);
    private List<Option> options = List.of();
    private @Nullable Component focusBefore;

    public Picker(FocusTracker focus) {
        this.focus = focus;
        query.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Icons.SEARCH.icon());
        query.setMargin(new Insets(5, 8, 5, 8));
        query.putClientProperty(Picker.class, this);
        list.setFocusable(false);
        box.add(query, "gap 7 7");
        box.add(Widgets.scrolling(list), "pushy, growy");
        box.setVisible(false);
        Theme.paintWith(box, () -> box.setBorder(BorderFactory.createLineBorder(Palette.FAINT.color())));
        focus.mainFrame().getLayeredPane().add(box, JLayeredPane.MODAL_LAYER);
        Listeners.onEdit(query.getDocument(), this::filter);
        query.addActionListener(event -> list.selected().ifPresent(this::pick));
        Command.bind(query, "UP", () -> list.select(list.getSelectedIndex() - 1));
        Command.bind(query, "DOWN", () -> list.select(list.getSelectedIndex() + 1));
        Command.bind(query, "ESCAPE", this::close);
        query.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                hide();
            }
        });
    }

    static boolean isQueryField(Component component) {
        return component instanceof JTextField field && field.getClientProperty(Picker.class) != null;
    }

    public void show(String prompt, List<Option> offered) {
        options = offered;
        if (!box.isVisible()) {
            focusBefore = KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
        }
        query.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, prompt);
        JLayeredPane layers = focus.activeFrame().getLayeredPane();
        if (!layers.isAncestorOf(box)) {
            layers.add(box, JLayeredPane.MODAL_LAYER);
            SwingUtilities.updateComponentTreeUI(box);
        }
        query.setText("");
        filter();
        box.setVisible(true);
        query.requestFocusInWindow();
    }

    /** It is only as tall as its matches need. */
    private void place() {
        Container layers = box.getParent();
        int width = Math.min(UIScale.scale(WIDTH), layers.getWidth());
        int top = layers.getHeight() / 8;
        int needed = query.getPreferredSize().height + list.getPreferredSize().height + UIScale.scale(MARGINS);
        int height = Math.min(Math.min(needed, UIScale.scale(HEIGHT)), layers.getHeight() - 2 * top);
        box.setBounds((layers.getWidth() - width) / 2, top, width, height);
        box.validate();
    }

    /** Offers plain words. */
    public void show(String prompt, List<String> words, Consumer<String> picked) {
        show(
                prompt,
                words.stream()
                        .map(word -> new Option(Row.of(word), () -> picked.accept(word)))
                        .toList());
    }

    private void filter() {
        String typed = query.getText().strip().toLowerCase(Locale.ROOT);
        Map<Integer, List<Option>> byRank = options.stream()
                .collect(groupingBy(option -> rank(option.row(), typed), TreeMap::new, Collectors.toList()));
        byRank.remove(NO_MATCH);
        list.show(
                byRank.values().stream().flatMap(List::stream).limit(MOST_SHOWN).toList());
        place();
        list.select(0);
    }

    private static int rank(Row row, String typed) {
        String name = row.text().toLowerCase(Locale.ROOT);
        if (name.startsWith(typed)) {
            return name.equals(typed) ? -1 : 0;
        }
        if (name.contains(typed)) {
            return 1;
        }
        if (row.detail().toLowerCase(Locale.ROOT).contains(typed)) {
            return 2;
        }
        return hasInOrder(name, typed) ? 3 : NO_MATCH;
    }

    private static boolean hasInOrder(String name, String letters) {
        int from = 0;
        for (int i = 0; i < letters.length(); i++) {
            from = name.indexOf(letters.charAt(i), from) + 1;
            if (from == 0) {
                return false;
            }
        }
        return true;
    }

    private void pick(Option option) {
        close();
        SwingUtilities.invokeLater(option.pick());
    }

    private void close() {
        if (focusBefore != null) {
            focusBefore.requestFocusInWindow();
        }
        hide();
    }

    /** What was offered may belong to a game that closes before the box is next used. */
    private void hide() {
        box.setVisible(false);
        focusBefore = null;
        options = List.of();
        list.show(options);
    }
}
