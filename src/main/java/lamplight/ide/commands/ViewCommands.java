package lamplight.ide.commands;

import java.util.function.IntConsumer;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.settings.Settings;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Theme;

/** The rest of the View menu, under the commands that go to the panels. */
public final class ViewCommands {
    private ViewCommands() {}

    public static void install(Menus menus, Settings settings, EditorTabs editors) {
        IntConsumer zoom =
                step -> settings.editorFontSize.set(Settings.clampFontSize(settings.editorFontSize.get() + step));
        menus.addGroup(
                Menus.Title.VIEW,
                new Command("Zoom In", () -> zoom.accept(1)).key("menu EQUALS"),
                new Command("Zoom Out", () -> zoom.accept(-1)).key("menu MINUS"),
                new Command("Usual Size", () -> settings.editorFontSize.set(Settings.USUAL_FONT)).key("menu 0"),
                Command.toggle("Soft Wrap", settings.softWrap).key("alt Z", "meta alt Z"),
                new Command(
                                "Dark Theme",
                                () -> settings.theme.set(settings.theme.get() == Theme.DARK ? Theme.LIGHT : Theme.DARK))
                        .checkedWhen(() -> settings.theme.get() == Theme.DARK));
        editors.created().listen(editor -> editor.area().setLineWrap(settings.softWrap.get()));
        settings.softWrap.watch(
                wraps -> editors.all().forEach(editor -> editor.area().setLineWrap(wraps)));
    }
}
