package lamplight.ide.ui;

import static java.util.stream.Collectors.joining;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.awt.LayoutManager;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultCaret;
import javax.swing.text.Element;
import javax.swing.text.JTextComponent;
import lamplight.text.Html;
import net.miginfocom.swing.MigLayout;
import org.apache.commons.text.WordUtils;

/** Small components, made the same way everywhere. None of them ever takes an author's text for HTML. */
public final class Widgets {
    private static final int SCROLL_STEP = 16;
    private static final int WIDEST_TOOLTIP = 80;

    private Widgets() {}

    /** Gives a component its accessible name, which is also the name by which tests find it. */
    public static <C extends Component> C named(C component, String name) {
        component.setName(name);
        component.getAccessibleContext().setAccessibleName(name);
        return component;
    }

    public static <C extends JComponent> C literal(C component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    public static <C extends JComponent> C styled(C component, String styleClass) {
        component.putClientProperty(FlatClientProperties.STYLE_CLASS, styleClass);
        return component;
    }

    public static JLabel label(String text) {
        JLabel label = literal(new JLabel());
        label.setText(text);
        return label;
    }

    public static JLabel mutedLabel(String text) {
        return styled(label(text), "muted");
    }

    /** A tooltip that shows the text as it is, with long lines wrapped. */
    public static String tooltip(String text) {
        return text.lines()
                .map(line -> Html.escape(WordUtils.wrap(line, WIDEST_TOOLTIP, "\n", true)))
                .collect(joining("\n", "<html>", ""))
                .replace("\n", "<br>");
    }

    /** A tab's title cannot be told that it is not HTML, but only one that starts with the tag is taken for it. */
    public static String tabTitle(String text) {
        return text.replace("<", "\u200B<");
    }

    public static JButton button(String text, Runnable work) {
        JButton button = literal(new JButton());
        button.setText(text);
        button.addActionListener(event -> work.run());
        return named(button, text);
    }

    /** A button that looks like a link, for a strip with little room. */
    public static JButton link(String text, Runnable work) {
        JButton button = styled(button(text, work), "link");
        button.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        button.setRequestFocusEnabled(false);
        return button;
    }

    /** A panel with a row of controls over its content. */
    public static JPanel withBar(JComponent bar, JComponent content) {
        JPanel panel = contentPanel(new BorderLayout());
        panel.add(bar, BorderLayout.NORTH);
        panel.add(content);
        return panel;
    }

    public static JPanel bar() {
        return contentPanel(new MigLayout("insets 4 8 2 8, gap 4, hidemode 3, novisualpadding"));
    }

    /** Where an offset is drawn, if the text has been laid out. */
    public static Optional<Rectangle> boundsOf(JTextComponent text, int offset) {
        try {
            return Optional.ofNullable(text.modelToView2D(offset)).map(Rectangle2D::getBounds);
        } catch (BadLocationException e) {
            return Optional.empty();
        }
    }

    /** A line of a text, counting from 0, without its line break. */
    public static String textOfLine(JTextComponent text, int line) {
        Element element = text.getDocument().getDefaultRootElement().getElement(line);
        try {
            return text.getText(element.getStartOffset(), element.getEndOffset() - element.getStartOffset() - 1);
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A copy of a graphics context that draws smooth shapes and text. It must be disposed of. */
    public static Graphics2D smooth(Graphics graphics) {
        Graphics2D smooth = (Graphics2D) graphics.create();
        smooth.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        smooth.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        smooth.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        return smooth;
    }

    public static JButton toolButton(Command command) {
        JButton button = named(new JButton(command), command.title());
        button.setText(command.title().replace("…", ""));
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        button.setRequestFocusEnabled(false);
        button.setIconTextGap(6);
        button.setToolTipText(
                command.shortcut().isEmpty() ? command.title() : command.title() + "  (" + command.shortcut() + ")");
        return button;
    }

    public static JButton iconButton(Command command) {
        JButton button = toolButton(command);
        button.setText("");
        button.setMargin(new Insets(4, 4, 4, 4));
        return button;
    }

    public static JSpinner spinner(String name, SpinnerNumberModel model) {
        JSpinner spinner = named(new JSpinner(model), name);
        ((JSpinner.DefaultEditor) spinner.getEditor())
                .getTextField()
                .getAccessibleContext()
                .setAccessibleName(name);
        return spinner;
    }

    public static JTextField field(String name, String placeholder) {
        JTextField field = named(new JTextField(), name);
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, placeholder);
        FieldHistory.install(field);
        return field;
    }

    /** A field that narrows a list down. */
    public static JTextField filterField(String name, String placeholder) {
        JTextField field = field(name, placeholder);
        field.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Icons.SEARCH.icon());
        field.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
        return field;
    }

    /** Text that wraps, and looks like a label. */
    public static JTextArea paragraph(String text) {
        JTextArea area = new JTextArea();
        ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        area.setText(text);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setBorder(BorderFactory.createEmptyBorder());
        return area;
    }

    public static JScrollPane scrolling(JComponent content) {
        JScrollPane pane = new JScrollPane(content);
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.getVerticalScrollBar().setUnitIncrement(UIScale.scale(SCROLL_STEP));
        return pane;
    }

    public static JPanel contentPanel(LayoutManager layout) {
        return styled(new JPanel(layout), "content");
    }

    public static boolean holdsFocus(Component container) {
        Component owner = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
        return owner != null && SwingUtilities.isDescendingFrom(owner, container);
    }

    /** Brings a component's window forward, if the keyboard is in another of Lamplight's. */
    public static void raiseWindowOf(Component component) {
        Window active = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
        if (SwingUtilities.getWindowAncestor(component) instanceof JFrame frame
                && active != null
                && !frame.equals(active)) {
            frame.setExtendedState(frame.getExtendedState() & ~JFrame.ICONIFIED);
            frame.toFront();
            Optional.ofNullable(frame.getMostRecentFocusOwner()).ifPresent(Component::requestFocus);
        }
    }

    /** Whether Ctrl is held, or Command on a Mac. */
    public static boolean hasMenuModifier(InputEvent event) {
        return SystemInfo.isMacOS ? event.isMetaDown() : event.isControlDown();
    }

    /** A timer that does its work once, a while after it was last restarted. */
    public static Timer delayed(int milliseconds, Runnable work) {
        Timer timer = new Timer(milliseconds, event -> work.run());
        timer.setRepeats(false);
        return timer;
    }
}
