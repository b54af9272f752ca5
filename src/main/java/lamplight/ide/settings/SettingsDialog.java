package lamplight.ide.settings;

import java.awt.GraphicsEnvironment;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;
import net.miginfocom.swing.MigLayout;

/** The theme and the fonts. Each change shows at once. */
public final class SettingsDialog {
    private SettingsDialog() {}

    public static void show(Settings settings, Dialogs dialogs, Worker worker) {
        worker.compute(
                () -> GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(), families -> {
                    List<String> fonts = Stream.concat(
                                    Stream.of(Theme.CODE_FONT, settings.editorFontFamily.get()),
                                    Arrays.stream(families))
                            .distinct()
                            .toList();
                    JPanel form = new JPanel(new MigLayout("insets 0, wrap 2, gap 12 8", "[][240!, fill]"));
                    addRow(form, "Theme", choice(List.of(ThemeChoice.values()), settings.theme));
                    addRow(form, "Editor font", choice(fonts, settings.editorFontFamily));
                    addRow(form, "Editor font size", size(settings.editorFontSize));
                    addRow(form, "Game font size", size(settings.playFontSize));
                    dialogs.show("Settings", form);
                });
    }

    private static void addRow(JPanel form, String name, JComponent control) {
        JLabel label = Widgets.label(name);
        label.setLabelFor(control);
        form.add(label);
        form.add(Widgets.named(control, name));
    }

    private static <T> JComboBox<T> choice(List<T> values, Property<T> setting) {
        JComboBox<T> box = new JComboBox<>();
        values.forEach(box::addItem);
        box.setSelectedItem(setting.get());
        box.addActionListener(event -> setting.set(box.getItemAt(box.getSelectedIndex())));
        return box;
    }

    private static JSpinner size(Property<Integer> setting) {
        SpinnerNumberModel model =
                new SpinnerNumberModel((int) setting.get(), Settings.SMALLEST_FONT, Settings.LARGEST_FONT, 1);
        model.addChangeListener(event -> setting.set(model.getNumber().intValue()));
        return Widgets.spinner("Size", model);
    }
}
