package lamplight.ide.commands;

import java.util.List;
import lamplight.files.Product;
import lamplight.ide.Shell;
import lamplight.ide.help.Manual;
import lamplight.ide.ui.Command;
import lamplight.ide.window.Menus;
import org.jspecify.annotations.Nullable;

/** The Help menu. */
public final class HelpCommands {
    public final List<Command> pages;
    public final Command about;

    private final Shell shell;
    private @Nullable Manual manual;

    public HelpCommands(Shell shell) {
        this.shell = shell;
        pages = Manual.pages().stream()
                .map(page -> new Command(page.title(), () -> show(page)))
                .toList();
        about = new Command(
                "About Lamplight",
                () -> shell.dialogs()
                        .inform(
                                "About Lamplight",
                                "Lamplight " + Product.version()
                                        + "\nAn IDE for text adventures, free under the MIT licence.\n\nIts own files are in "
                                        + shell.data().root()));
        shell.menus().addGroup(Menus.Title.HELP, pages.toArray(Command[]::new));
        shell.menus().addGroup(Menus.Title.HELP, about);
    }

    private void show(Manual.Page page) {
        if (manual == null) {
            manual = new Manual(shell);
        }
        manual.show(page);
    }
}
