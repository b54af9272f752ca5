package lamplight.ide.layout;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The windows of the panels that have their own. */
final class PanelWindows {
    private final Map<PanelId, PanelWindow> windows = new EnumMap<>(PanelId.class);
    private final Function<PanelId, PanelWindow> factory;

    private boolean takesFocus = true;

    PanelWindows(Function<PanelId, PanelWindow> factory) {
        this.factory = factory;
    }

    /** Closes the others, which give up their panels. */
    void keepOnly(List<PanelId> wanted) {
        for (PanelId panel : List.copyOf(windows.keySet())) {
            if (!wanted.contains(panel)) {
                PanelWindow window = requireNonNull(windows.remove(panel));
                window.group.keepOnly(List.of());
                window.dispose();
            }
        }
    }

    /** For windows that come back by themselves, as at a launch, when the keyboard belongs in the editor. */
    void withoutTakingFocus(Runnable showing) {
        takesFocus = false;
        showing.run();
        takesFocus = true;
    }

    void show(PanelId panel, boolean isInView, PanelContents contents) {
        PanelWindow window = windows.computeIfAbsent(panel, factory);
        window.group.fill(List.of(panel), Optional.of(panel), contents);
        if (window.isVisible() != isInView) {
            window.setAutoRequestFocus(takesFocus);
            window.setVisible(isInView);
            // Without this, the window could never be brought forward with the keyboard.
            window.setAutoRequestFocus(true);
        }
    }
}
