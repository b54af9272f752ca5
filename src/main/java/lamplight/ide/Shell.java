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
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Worker;
import lamplight.ide.window.Menus;
import lamplight.ide.window.StatusBar;
import lamplight.ide.window.Workbench;
import lamplight.ide.workspace.AnalysisScheduler;
import lamplight.ide.workspace.GameBuilder;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;

/** The parts of the IDE that its features are built on. */
public record Shell(
        Workspace workspace,
        Workers workers,
        AnalysisScheduler scheduler,
        GameBuilder builder,
        EditorTabs editors,
        Workbench workbench,
        Menus menus,
        StatusBar status,
        Dialogs dialogs,
        Picker picker,
        Settings settings,
        DataFolder data) {
    private static final String ONLY_IN_TURNS =
            "This game runs in real time. Replay, tracing, walkthroughs and exploring need turns.";

    /** A command that works on the active document. */
    public Command onActive(String title, Consumer<OpenDocument> work) {
        return new Command(title, () -> workspace.active().get().ifPresent(work)).availableWhen(workspace::hasActive);
    }

    /** Whether the active game is one that does not wait for its player. */
    public boolean isRealTime() {
        return workspace
                .active()
                .get()
                .filter(document -> !document.language().isPlayedInTurns())
                .isPresent();
    }

    /** A command that needs the active game to be played in turns, and says so if it is not. */
    public Command inTurns(String title, Consumer<OpenDocument> work) {
        return onActive(title, document -> {
            if (isRealTime()) {
                status.say(ONLY_IN_TURNS);
            } else {
                work.accept(document);
            }
        });
    }

    /** Shows a panel's advice, or else that the panel does not apply to the active game. */
    public void advise(Placeholder placeholder, String title, String advice) {
        placeholder.showAdvice(isRealTime() ? "Not for this game" : title, isRealTime() ? ONLY_IN_TURNS : advice);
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
