package lamplight.ide.ui;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import lamplight.tasks.Property;
import org.jspecify.annotations.Nullable;

/** Something that the author can ask for from a menu, a button, a shortcut or the Go To box. */
public final class Command extends AbstractAction {
    private final String title;
    private final Runnable work;
    private BooleanSupplier available = () -> true;
    private @Nullable BooleanSupplier checked;
    private Supplier<String> currentTitle = this::title;
    private final List<KeyStroke> otherKeys = new ArrayList<>();

    public Command(String title, Runnable work) {
        super(title);
        this.title = title;
        this.work = work;
    }

    /** A keystroke as Swing writes them, in which "menu" stands for Ctrl, or for Command on a Mac. */
    public static KeyStroke keyStroke(String keys) {
        return requireNonNull(KeyStroke.getKeyStroke(keys.replace("menu", SystemInfo.isMacOS ? "meta" : "ctrl")), keys);
    }

    public Command key(String keys) {
        putValue(ACCELERATOR_KEY, keyStroke(keys));
        return this;
    }

    public Command key(String keys, String macKeys) {
        return key(SystemInfo.isMacOS ? macKeys : keys);
    }

    /** Adds a key that people know from other editors, or that their keyboard has. The menu shows only the first. */
    public Command alsoKey(String keys) {
        otherKeys.add(keyStroke(keys));
        return this;
    }

    public Command alsoKeyOnMac(String keys) {
        return SystemInfo.isMacOS ? alsoKey(keys) : this;
    }

    /** Lets what a menu calls it depend on what it would do now. */
    public void titledBy(Supplier<String> wording) {
        currentTitle = wording;
    }

    public String currentTitle() {
        return currentTitle.get();
    }

    public Command icon(Icons icon) {
        putValue(LARGE_ICON_KEY, icon.icon());
        return this;
    }

    public Command availableWhen(BooleanSupplier condition) {
        available = condition;
        return this;
    }

    /** Makes it a switch, which a menu shows with a tick. */
    public Command checkedWhen(BooleanSupplier condition) {
        checked = condition;
        return this;
    }

    public static Command toggle(String title, Property<Boolean> setting) {
        return new Command(title, () -> setting.set(!setting.get())).checkedWhen(setting::get);
    }

    public Icon buttonIcon() {
        return (Icon) getValue(LARGE_ICON_KEY);
    }

    public boolean isSwitch() {
        return checked != null;
    }

    public void refresh() {
        setEnabled(available.getAsBoolean());
        putValue(NAME, currentTitle());
        if (checked != null) {
            putValue(SELECTED_KEY, checked.getAsBoolean());
        }
    }

    public String title() {
        return title;
    }

    public List<KeyStroke> keyStrokes() {
        return Stream.concat(Stream.ofNullable((KeyStroke) getValue(ACCELERATOR_KEY)), otherKeys.stream())
                .toList();
    }

    /** Such as "Ctrl+S", or nothing. */
    public String shortcut() {
        if (!(getValue(ACCELERATOR_KEY) instanceof KeyStroke key)) {
            return "";
        }
        String modifiers = InputEvent.getModifiersExText(key.getModifiers());
        return (modifiers.isEmpty() ? "" : modifiers + "+") + KeyEvent.getKeyText(key.getKeyCode());
    }

    public void run() {
        if (available.getAsBoolean()) {
            work.run();
        }
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        run();
    }

    /** Makes keys do something while a component, or one inside it, has the focus. */
    public static void bind(JComponent component, String keys, Runnable work) {
        KeyStroke stroke = keyStroke(keys);
        component.getInputMap(JComponent.WHEN_FOCUSED).put(stroke, keys);
        component.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(stroke, keys);
        component.getActionMap().put(keys, new Command(keys, work));
    }
}
