package lamplight.ide;

import java.nio.file.Path;
import java.util.function.Consumer;
import javax.swing.JComponent;
import lamplight.files.DataFolder;
import lamplight.files.SafeWriter;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.settings.Settings;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Worker;
import lamplight.ide.window.Menus;
import lamplight.ide.window.StatusBar;
import lamplight.ide.window.Workbench;
import lamplight.ide.workspace.Analyst;
import lamplight.ide.workspace.Builder;
import lamplight.ide.workspace.GameDocument;
import lamplight.ide.workspace.Workspace;

/** The parts of the IDE that its features are built on. */
public record Shell(
        Workspace workspace,
        Workers workers,
        Analyst analyst,
        Builder builder,
        EditorTabs editors,
        Workbench workbench,
        Menus menus,
        StatusBar status,
        Dialogs dialogs,
        Picker picker,
        Settings settings,
        DataFolder data) {

    /** A command that works on the active document. */
    public Command onActive(String title, Consumer<GameDocument> work) {
        return new Command(title, () -> workspace.active().get().ifPresent(work)).availableWhen(workspace::hasActive);
    }

    /** Adds a panel, with the command in the View menu that goes to it. */
    public void addPanel(Workbench.Region region, String title, JComponent panel, int number) {
        workbench.add(region, title, panel, number);
        Command show = new Command("Show " + title, () -> workbench.focus(panel));
        menus.addToGroup(Menus.Title.VIEW, number, number > 9 ? show : show.key("alt " + number, "meta " + number));
    }

    /** Makes and writes a file in the background, and tells the author if that fails. */
    public void write(Path file, Worker.Task<byte[]> content, Runnable then) {
        workers.disk()
                .attempt(
                        () -> {
                            SafeWriter.write(file, content.run());
                            return file;
                        },
                        written -> then.run(),
                        reason -> dialogs.error("Not Written", file + " could not be written: " + reason + "."));
    }
}
