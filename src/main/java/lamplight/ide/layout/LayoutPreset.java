package lamplight.ide.layout;

import java.util.Map;

/** The layouts that the View menu offers. */
enum LayoutPreset {
    WRITING("Layout for Writing"),
    PLAYTESTING("Layout for Playtesting"),
    MAPPING("Layout for Mapping"),
    USUAL("Reset the Layout");

    final String title;

    LayoutPreset(String title) {
        this.title = title;
    }

    /** A panel that has a window of its own, perhaps on another screen, is brought back only by a reset. */
    void applyTo(LayoutSettings settings) {
        Arrangement before = settings.arrangement().get();
        Arrangement after = arrangement();
        if (this != USUAL) {
            for (PanelId panel : before.panelsAt(Place.WINDOW)) {
                if (before.shown().contains(panel)) {
                    after = after.move(panel, Place.WINDOW);
                }
            }
        }
        for (Divider divider : Divider.values()) {
            settings.proportionOf(divider).set(proportions().getOrDefault(divider, divider.usual));
        }
        settings.arrangement().set(after);
    }

    private Arrangement arrangement() {
        Arrangement usual = Arrangement.USUAL;
        return switch (this) {
            case WRITING -> usual.hide(PanelId.MAP).hide(PanelId.PLAY);
            case PLAYTESTING -> usual.move(PanelId.STATE, Place.LEFT).show(PanelId.TRACE);
            case MAPPING ->
                usual.put(PanelId.MAP, Place.RIGHT)
                        .put(PanelId.PUZZLES, Place.RIGHT)
                        .show(PanelId.MAP)
                        .hide(PanelId.OUTLINE);
            case USUAL -> usual;
        };
    }

    private Map<Divider, Double> proportions() {
        return switch (this) {
            case WRITING -> Map.of(Divider.BOTTOM, 0.78);
            case PLAYTESTING -> Map.of(Divider.LEFT, 0.33, Divider.WITHIN_LEFT, 0.58, Divider.BOTTOM, 0.55);
            case MAPPING -> Map.of(Divider.BOTTOM, 0.78, Divider.RIGHT, 0.42);
            case USUAL -> Map.of();
        };
    }
}
