package lamplight.ide.commands;

import com.formdev.flatlaf.FlatLaf;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.settings.Settings;
import lamplight.ide.settings.ThemeChoice;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Menus;
import lamplight.tasks.Property;

/** The rest of the View menu, under the commands that go to the panels. */
public final class ViewCommands {
    private ViewCommands() {}

    public static void install(Menus menus, Settings settings, EditorTabs editors, List<Command> folding) {
        IntConsumer zoom =
                step -> settings.editorFontSize.set(Settings.clampFontSize(settings.editorFontSize.get() + step));
        menus.addGroup(
                Menus.Title.VIEW,
                new Command("Zoom In", () -> zoom.accept(1))
                        .key("menu EQUALS")
                        .alsoKey("menu ADD")
                        .alsoKey("menu PLUS"),
                new Command("Zoom Out", () -> zoom.accept(-1)).key("menu MINUS").alsoKey("menu SUBTRACT"),
                new Command("Usual Size", () -> settings.editorFontSize.set(Settings.USUAL_FONT)).key("menu 0"),
                Command.toggle("Soft Wrap", settings.softWrap).key("alt Z", "meta alt Z"));
        menus.addSubmenu(Menus.Title.VIEW, "Folding", folding);
        addThemes(menus, settings.theme);
        editors.created().listen(editor -> editor.area().setLineWrap(settings.softWrap.get()));
        settings.softWrap.watch(
                wraps -> editors.all().forEach(editor -> editor.area().setLineWrap(wraps)));
    }

    private static void addThemes(Menus menus, Property<ThemeChoice> theme) {
        BooleanSupplier followsSystem = () -> theme.get() == ThemeChoice.SYSTEM;
        Command dark = new Command("Dark Theme", () -> theme.set(choiceOf(!FlatLaf.isLafDark())));
        Command system = new Command(
                "Follow the System's Theme",
                () -> theme.set(followsSystem.getAsBoolean() ? choiceOf(FlatLaf.isLafDark()) : ThemeChoice.SYSTEM));
        menus.addGroup(Menus.Title.VIEW, dark.checkedWhen(FlatLaf::isLafDark), system.checkedWhen(followsSystem));
    }

    private static ThemeChoice choiceOf(boolean isDark) {
        return isDark ? ThemeChoice.DARK : ThemeChoice.LIGHT;
    }
}
