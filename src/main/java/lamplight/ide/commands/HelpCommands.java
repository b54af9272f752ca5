package lamplight.ide.commands;

import java.util.List;
import lamplight.files.DataFolder;
import lamplight.ide.help.AboutDialog;
import lamplight.ide.help.Manual;
import lamplight.ide.help.ManualPage;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Menus;
import lamplight.tasks.Worker;
import org.jspecify.annotations.Nullable;

/** The Help menu. */
public final class HelpCommands {
    public final List<Command> pages;
    public final Command about;

    private final Worker queryWorker;
    private final Dialogs dialogs;
    private @Nullable Manual manual;

    public HelpCommands(Worker queryWorker, Menus menus, Dialogs dialogs, DataFolder data) {
        this.queryWorker = queryWorker;
        this.dialogs = dialogs;
        pages = ManualPage.all().stream()
                .map(page -> new Command(page.title(), () -> manual().show(page)))
                .toList();
        about = new Command("About Lamplight", () -> AboutDialog.show(dialogs, queryWorker, data));
        menus.addGroup(
                Menus.Title.HELP, new Command("Search the Manual…", () -> manual().showSearch()).key("shift F1"));
        menus.addGroup(Menus.Title.HELP, pages.toArray(Command[]::new));
        menus.addGroup(Menus.Title.HELP, about);
    }

    private Manual manual() {
        if (manual == null) {
            manual = new Manual(queryWorker, dialogs.owner());
        }
        return manual;
    }
}
