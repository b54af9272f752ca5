package lamplight.ide.commands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.Icon;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;
import lamplight.ide.workspace.Navigator;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Analysis;
import lamplight.language.OutlineEntry;
import lamplight.language.SymbolKind;

/** The box that finds any declaration of the active game, or any command, by part of its name. */
public record GoToAnything(Workspace workspace, Navigator navigator, Menus menus, Picker picker) {
    public Command command() {
        return new Command("Go To…", this::show).key("menu P").icon(Icons.SEARCH);
    }

    private void show() {
        List<Picker.Option> options = new ArrayList<>();
        Map<SymbolKind, Icon> icons = new HashMap<>();
        for (OutlineEntry entry :
                workspace.activeAnalysis().get().map(Analysis::outline).orElse(List.of())) {
            Icon icon = icons.computeIfAbsent(entry.kind(), Icons::of);
            Row row = new Row(icon, entry.label(), entry.detail(), entry.kind().singular());
            options.add(new Picker.Option(row, () -> navigator.show(entry.head())));
        }
        menus.refresh();
        for (Command command : menus.commands()) {
            if (command.isEnabled()) {
                options.add(new Picker.Option(
                        new Row(Icons.COMMAND.icon(), command.currentTitle(), "", command.shortcut()), command::run));
            }
        }
        picker.show("Go to a room, an item, an action or a command", options);
    }
}
