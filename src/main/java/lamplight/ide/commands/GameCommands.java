package lamplight.ide.commands;

import lamplight.ide.play.PlayController;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.window.Menus;
import lamplight.ide.workspace.Workspace;

/** The Game menu. */
public final class GameCommands {
    public final Command run;
    public final Command restart;
    public final Command stepBack;

    public GameCommands(Menus menus, Workspace workspace, PlayController controller) {
        run = new Command("Run", () -> workspace.active().get().ifPresent(controller::run))
                .key("F5")
                .icon(Icons.RUN)
                .availableWhen(workspace::hasActive);
        restart = new Command("Restart", controller::restart)
                .key("shift F5")
                .icon(Icons.RESTART)
                .availableWhen(controller::isPlaying);
        stepBack = new Command("Step Back", controller::stepBack)
                .key("F7")
                .icon(Icons.BACK)
                .availableWhen(controller::canStepBack);
        menus.addGroup(Menus.Title.GAME, run, restart, stepBack);
        menus.addGroup(
                Menus.Title.GAME,
                new Command("Save Game…", controller::saveGame).availableWhen(controller::isPlaying),
                new Command("Restore Game…", controller::restoreGame).availableWhen(controller::isPlaying));
        controller.play().onChange(menus::refresh);
    }
}
