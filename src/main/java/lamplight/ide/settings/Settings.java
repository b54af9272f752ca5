package lamplight.ide.settings;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.awt.Font;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import lamplight.ide.layout.Arrangement;
import lamplight.ide.layout.Divider;
import lamplight.ide.layout.LayoutSettings;
import lamplight.ide.layout.PanelId;
import lamplight.ide.layout.Place;
import lamplight.ide.ui.Theme;
import lamplight.tasks.Property;
import lamplight.tasks.Signal;
import org.jspecify.annotations.Nullable;

/** What the author has chosen, and how they left the window. A value that makes no sense gives way to its default. */
public final class Settings {
    public static final int SMALLEST_FONT = 8;
    public static final int LARGEST_FONT = 48;
    public static final int USUAL_FONT = 13;

    private static final String PANELS = "panels";

    private final Map<String, String> values;
    private final Map<String, Property<? extends Enum<?>>> choices = new HashMap<>();
    private final Signal<Map<String, String>> changes = new Signal<>();

    public final Property<ThemeChoice> theme;
    public final Property<String> editorFontFamily;
    public final Property<Integer> editorFontSize;
    public final Property<Integer> playFontSize;
    public final Property<Boolean> softWrap;
    public final Property<Boolean> liveReplay;
    public final Property<List<Path>> recentFiles;
    public final Property<Boolean> mapLegend;

    // Release 1.0 kept its tabs here. They are read until there is a file of tabs.
    public final List<Path> formerlyOpenFiles;
    public final List<Path> formerlyActiveFile;

    public final Property<Rectangle> window;
    public final Property<Boolean> windowMaximised;
    public final LayoutSettings layout;

    public Settings(Map<String, String> stored) {
        values = new HashMap<>(stored);
        theme = choice("theme", ThemeChoice.class, ThemeChoice.SYSTEM);
        editorFontFamily = setting("editor.font", Theme.CODE_FONT, text -> text, text -> text);
        editorFontSize = fontSize("editor.fontSize", USUAL_FONT);
        playFontSize = fontSize("play.fontSize", USUAL_FONT);
        softWrap = flag("editor.softWrap", true);
        liveReplay = flag("play.liveReplay", true);
        recentFiles = paths("files.recent");
        mapLegend = flag("map.legend", false);
        formerlyOpenFiles = paths("files.open").get();
        formerlyActiveFile = paths("files.active").get();
        window = bounds("window.bounds");
        windowMaximised = flag("window.maximised", false);
        layout = layout();
    }

    private LayoutSettings layout() {
        Map<Divider, Property<Double>> dividers = new EnumMap<>(Divider.class);
        for (Divider divider : Divider.values()) {
            dividers.put(divider, proportion(divider.key, divider.usual));
        }
        Map<PanelId, Property<Rectangle>> windows = new EnumMap<>(PanelId.class);
        for (PanelId panel : PanelId.values()) {
            windows.put(panel, bounds("window." + panel.name().toLowerCase(Locale.ROOT)));
        }
        // Earlier releases had Map and State under Play. They stay there for an author who had set that divider.
        if (values.containsKey(Divider.WITHIN_RIGHT.key)) {
            values.putIfAbsent(
                    PANELS,
                    Arrangement.USUAL
                            .move(PanelId.STATE, Place.LOWER_RIGHT)
                            .move(PanelId.PUZZLES, Place.LOWER_RIGHT)
                            .move(PanelId.MAP, Place.LOWER_RIGHT)
                            .format());
        }
        return new LayoutSettings(
                setting(PANELS, Arrangement.USUAL, Arrangement::parse, Arrangement::format), dividers, windows);
    }

    /** A setting that is one of an enum's values. Everyone who asks for a key shares one property. */
    @SuppressWarnings("unchecked") // The cast of its value checks the property's type.
    public <E extends Enum<E>> Property<E> choice(String key, Class<E> type, E byDefault) {
        Property<? extends Enum<?>> shared = choices.computeIfAbsent(key, unused -> newChoice(key, type, byDefault));
        requireNonNull(type.cast(shared.get()));
        return (Property<E>) shared;
    }

    private <E extends Enum<E>> Property<E> newChoice(String key, Class<E> type, E byDefault) {
        return setting(
                key,
                byDefault,
                text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT)),
                each -> each.name().toLowerCase(Locale.ROOT));
    }

    private Property<Boolean> flag(String key, boolean byDefault) {
        return setting(key, byDefault, Boolean::parseBoolean, String::valueOf);
    }

    private Property<List<Path>> paths(String key) {
        return setting(
                key,
                List.of(),
                text -> text.lines().map(Path::of).toList(),
                paths -> paths.stream().map(Path::toString).collect(joining("\n")));
    }

    private Property<Rectangle> bounds(String key) {
        return setting(
                key,
                new Rectangle(),
                Settings::parseBounds,
                box -> box.x + " " + box.y + " " + box.width + " " + box.height);
    }

    private static Rectangle parseBounds(String text) {
        int[] numbers =
                Arrays.stream(text.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        return numbers.length == 4 ? new Rectangle(numbers[0], numbers[1], numbers[2], numbers[3]) : new Rectangle();
    }

    private Property<Integer> fontSize(String key, int byDefault) {
        return setting(key, byDefault, text -> clampFontSize(Integer.parseInt(text)), String::valueOf);
    }

    public static int clampFontSize(int size) {
        return Math.max(SMALLEST_FONT, Math.min(LARGEST_FONT, size));
    }

    private Property<Double> proportion(String key, double byDefault) {
        Function<String, Double> parse = text -> {
            double value = Double.parseDouble(text);
            return value > 0 && value < 1 ? value : byDefault;
        };
        return setting(key, byDefault, parse, value -> String.format(Locale.ROOT, "%.4f", value));
    }

    private <T> Property<T> setting(String key, T byDefault, Function<String, T> parse, Function<T, String> format) {
        Property<T> property = new Property<>(parsed(values.get(key), byDefault, parse));
        property.onChange(() -> {
            values.put(key, format.apply(property.get()));
            changes.send(Map.copyOf(values));
        });
        return property;
    }

    private static <T> T parsed(@Nullable String text, T byDefault, Function<String, T> parse) {
        try {
            return text == null ? byDefault : parse.apply(text);
        } catch (IllegalArgumentException e) {
            return byDefault;
        }
    }

    /** The editor's font, kept up to date. */
    public Property<Font> editorFont() {
        Supplier<Font> font = () -> Theme.font(editorFontFamily.get(), editorFontSize.get());
        Property<Font> property = new Property<>(font.get());
        editorFontFamily.onChange(() -> property.set(font.get()));
        editorFontSize.onChange(() -> property.set(font.get()));
        return property;
    }

    /** All the values as text, after each change. */
    public Signal<Map<String, String>> changes() {
        return changes;
    }
}
