package lamplight.ide.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JPopupMenu;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.FocusTracker;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;

/** The commands that show, hide and move the panels. */
public record PanelCommands(Workbench workbench, LayoutSettings settings, FocusTracker focus, Picker picker) {
    /** Returns those that the toolbar offers too. */
    public Supplier<JPopupMenu> install(Menus menus) {
        List<Command> toggles =
                Arrays.stream(PanelId.values()).map(this::toggle).toList();
        List<Command> layouts = Arrays.stream(LayoutPreset.values())
                .map(preset -> command(preset.title, () -> apply(preset)))
                .toList();
        menus.addSubmenu(Menus.Title.VIEW, "Panels", toggles);
        menus.addGroup(
                Menus.Title.VIEW,
                command("Move a Panel…", this::choosePanel),
                command(
                                "Fill the Window",
                                () -> workbench.toggleMaximised(focus.owner().orElse(workbench)))
                        .key("menu shift M")
                        .checkedWhen(workbench::isMaximised));
        menus.addGroup(Menus.Title.VIEW, layouts.toArray(Command[]::new));
        return () -> Menus.popup(layouts, toggles);
    }

    private Command command(String title, Runnable work) {
        return new Command(title, work).availableWhen(workbench::isVisible);
    }

    /** A panel's key goes to it, and hides it if the keyboard is already there. */
    private Command toggle(PanelId panel) {
        String show = "Show " + panel.title();
        Command toggle = command(show, () -> {
            if (hasFocus(panel)) {
                settings.change(now -> now.hide(panel));
            } else {
                workbench.focus(panel);
            }
        });
        toggle.titledBy(() -> hasFocus(panel) ? "Hide " + panel.title() : show);
        return toggle.key(panel.key, panel.macKey);
    }

    private boolean hasFocus(PanelId panel) {
        return focus.owner().filter(owner -> workbench.isWorkedIn(panel, owner)).isPresent();
    }

    private void apply(LayoutPreset preset) {
        workbench.maximise(Optional.empty());
        preset.applyTo(settings);
    }

    private void choosePanel() {
        Arrangement now = settings.arrangement().get();
        picker.show(
                "Move which panel?",
                Arrays.stream(PanelId.values())
                        .sorted(Comparator.comparing(panel -> !hasFocus(panel)))
                        .map(panel -> new Picker.Option(
                                new Row(
                                        null,
                                        panel.title(),
                                        "",
                                        now.placeOf(panel).title()),
                                () -> choosePlace(panel)))
                        .toList());
    }

    private void choosePlace(PanelId panel) {
        picker.show(
                "Move " + panel.title() + " to where?",
                Arrays.stream(Place.values())
                        .map(place -> new Picker.Option(Row.of(place.title()), () -> workbench.move(panel, place)))
                        .toList());
    }
}
