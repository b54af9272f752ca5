package lamplight.ide.layout;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where each panel is, and which are in view. A side shows one of its panels, or else is hidden and takes no room.
 */
public record Arrangement(Map<PanelId, Place> places, Set<PanelId> shown) {
    private static final String SHOWN = "shown";
    private static final Pattern ENTRY = Pattern.compile("(\\w+):(\\w+)(:" + SHOWN + ")?");

    public static final Arrangement USUAL =
            new Arrangement(usualPlaces(), Set.of(PanelId.OUTLINE, PanelId.MAP, PanelId.PROBLEMS, PanelId.PLAY));

    public Arrangement {
        places = Map.copyOf(places);
        shown = Set.copyOf(shown);
    }

    private static Map<PanelId, Place> usualPlaces() {
        Map<PanelId, Place> places = new EnumMap<>(PanelId.class);
        for (PanelId panel : PanelId.values()) {
            Place place =
                    switch (panel) {
                        case OUTLINE, FILES -> Place.LEFT;
                        case MAP, PUZZLES, STATE -> Place.LOWER_LEFT;
                        case PLAY -> Place.RIGHT;
                        default -> Place.BOTTOM;
                    };
            places.put(panel, place);
        }
        return places;
    }

    public Place placeOf(PanelId panel) {
        return requireNonNull(places.get(panel));
    }

    List<PanelId> panelsAt(Place place) {
        return Arrays.stream(PanelId.values())
                .filter(panel -> placeOf(panel) == place)
                .toList();
    }

    Optional<PanelId> shownAt(Place side) {
        return panelsAt(side).stream().filter(shown::contains).findFirst();
    }

    Arrangement show(PanelId panel) {
        Set<PanelId> now = new HashSet<>(shown);
        if (placeOf(panel) != Place.WINDOW) {
            panelsAt(placeOf(panel)).forEach(now::remove);
        }
        now.add(panel);
        return new Arrangement(places, now);
    }

    Arrangement hide(PanelId panel) {
        Set<PanelId> now = new HashSet<>(shown);
        now.remove(panel);
        return new Arrangement(places, now);
    }

    /** The panel is shown in its new place. The side that it leaves stays open, if it has another tab. */
    public Arrangement move(PanelId panel, Place place) {
        Place left = placeOf(panel);
        Arrangement moved = put(panel, place);
        if (shown.contains(panel) && left != Place.WINDOW) {
            moved = moved.panelsAt(left).stream().findFirst().map(moved::show).orElse(moved);
        }
        return moved.show(panel);
    }

    /** The panel is out of view in its new place. */
    Arrangement put(PanelId panel, Place place) {
        Map<PanelId, Place> now = new HashMap<>(places);
        now.put(panel, place);
        return new Arrangement(now, hide(panel).shown);
    }

    /** Such as {@code outline:left:shown files:left}. */
    public String format() {
        return Arrays.stream(PanelId.values())
                .map(panel -> panel + ":" + placeOf(panel) + (shown.contains(panel) ? ":" + SHOWN : ""))
                .collect(joining(" "))
                .toLowerCase(Locale.ROOT);
    }

    /** A panel of which the text says nothing that makes sense is as usual. */
    public static Arrangement parse(String text) {
        Arrangement read = USUAL;
        Matcher entry = ENTRY.matcher(text);
        while (entry.find()) {
            Optional<PanelId> panel = named(entry.group(1), PanelId.values());
            Optional<Place> place = named(entry.group(2), Place.values());
            if (panel.isPresent() && place.isPresent()) {
                read = read.put(panel.get(), place.get());
                read = entry.group(3) == null ? read : read.show(panel.get());
            }
        }
        // A layout from before there was a chart has it beside the map, wherever that is.
        Place map = read.placeOf(PanelId.MAP);
        boolean placesChart = text.toUpperCase(Locale.ROOT).contains(PanelId.PUZZLES + ":");
        return placesChart || map == Place.WINDOW ? read : read.put(PanelId.PUZZLES, map);
    }

    private static <E extends Enum<E>> Optional<E> named(String name, E[] values) {
        return Arrays.stream(values)
                .filter(value -> value.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
