package lamplight.ide.layout;

import javax.swing.JComponent;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Menus;

/** Adds each panel to the workbench, with the command in the View menu that goes to it. */
public record Panels(Workbench workbench, Menus menus) {
    private static final int LAST_WITH_A_KEY = 10;

    public void add(Workbench.Region region, String title, JComponent panel, int number) {
        workbench.add(region, title, panel, number);
        Command show = new Command("Show " + title, () -> workbench.focus(panel));
        menus.addToGroup(Menus.Title.VIEW, number, number > LAST_WITH_A_KEY ? show : withKey(show, number));
    }

    /** The tenth has 0, which with Command alone is a Mac's key for the usual size of text. */
    private static Command withKey(Command show, int number) {
        return number == LAST_WITH_A_KEY
                ? show.key("alt 0", "meta alt 0")
                : show.key("alt " + number, "meta " + number);
    }
}
