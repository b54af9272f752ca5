package lamplight.ide.map;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.Icon;
import lamplight.ide.documents.SourceNavigator;
import lamplight.ide.editor.Editor;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.Widgets;
import lamplight.language.Analysis;
import lamplight.language.Compass;
import lamplight.language.Language;
import lamplight.language.MapEditor;
import lamplight.language.OutlineEntry;
import lamplight.language.SymbolKind;
import lamplight.language.WorldMap;
import lamplight.map.Drawing;
import lamplight.map.RoomSpot;
import lamplight.project.GameProject;
import lamplight.text.TextEdit;
import lamplight.text.Wording;
import org.apache.commons.text.WordUtils;

/** What can be done with a room from the map. Every change is an edit to the source. */
public final class RoomCommands {
    private static final int MOST_LISTED = 12;

    private final SourceNavigator navigator;
    private final GameProject game;

    private final StatusMessages status;
    private final Dialogs dialogs;
    private final Picker picker;
    private final Consumer<Editor> rename;
    private final Consumer<String> playFrom;
    private MapSnapshot snapshot = MapSnapshot.EMPTY;

    public RoomCommands(
            GameProject game,
            SourceNavigator navigator,
            StatusMessages status,
            Dialogs dialogs,
            Picker picker,
            Consumer<Editor> rename,
            Consumer<String> playFrom) {
        this.navigator = navigator;
        this.game = game;

        this.status = status;
        this.dialogs = dialogs;
        this.picker = picker;
        this.rename = rename;
        this.playFrom = playFrom;
    }

    void use(MapSnapshot newSnapshot) {
        snapshot = newSnapshot;
    }

    /** The sides of a room from which an exit can be dragged. */
    List<Compass> sides() {
        return Arrays.stream(Compass.values())
                .filter(side -> snapshot.directions().contains(side.word()))
                .toList();
    }

    void reveal(WorldMap.Room room) {
        navigator.reveal(room.name());
    }

    void edit(WorldMap.Room room) {
        navigator.show(room.name());
    }

    void rename(WorldMap.Room room) {
        reveal(room);
        navigator.withEditorOf(room.name().origin(), rename);
    }

    List<Command> menuFor(WorldMap.Room room, Drawing<RoomSpot> drawing) {
        BooleanSupplier exists = () -> !room.is(WorldMap.Trait.MISSING);
        return List.of(
                new Command("Show Source", () -> edit(room)),
                new Command("Rename Room…", () -> rename(room)).availableWhen(exists),
                new Command("Add an Exit…", () -> chooseExit(room, drawing))
                        .availableWhen(() ->
                                exists.getAsBoolean() && !snapshot.directions().isEmpty()),
                new Command("Play from Here", () -> playFrom.accept(room.id())).availableWhen(exists));
    }

    private void chooseExit(WorldMap.Room room, Drawing<RoomSpot> drawing) {
        picker.show("Which way from " + room.title() + "?", snapshot.directions(), direction -> {
            List<Picker.Option> options = new ArrayList<>();
            options.add(new Picker.Option(
                    new Row(Icons.PLUS.icon(), "A new room…", "", ""),
                    () -> connect(room, direction, Optional.empty(), drawing)));
            Icon icon = Icons.PLACE.icon();
            drawing.spots().stream()
                    .map(RoomSpot::room)
                    .forEach(other -> options.add(new Picker.Option(
                            new Row(icon, other.id(), other.description(), ""),
                            () -> connect(room, direction, Optional.of(other), drawing))));
            picker.show("Where does it lead?", options);
        });
    }

    /** Without a destination, it asks for the name of a new room. */
    void connect(WorldMap.Room room, String direction, Optional<WorldMap.Room> destination, Drawing<RoomSpot> drawing) {
        Optional<String> name = destination.map(WorldMap.Room::id).or(() -> askForName(drawing));
        boolean isNew =
                destination.filter(other -> !other.is(WorldMap.Trait.MISSING)).isEmpty();
        name.ifPresent(to -> write(
                List.of(room.id(), isNew ? room.id() : to),
                editor -> isNew ? editor.extend(room.id(), direction, to) : editor.connect(room.id(), direction, to),
                oneWayNotice(room.id(), direction, to)));
    }

    /** Why a new exit will have no way back, if it will not. */
    private Optional<String> oneWayNotice(String from, String direction, String to) {
        String oneWay = "The exit %s to %s is one-way: ".formatted(direction, Wording.quote(to));
        Optional<String> back = Compass.wayBack(direction);
        if (back.isEmpty()) {
            return Optional.of(oneWay + "that direction has no opposite.");
        }
        return snapshot.map().exits().stream()
                .filter(exit -> exit.isOrdinary()
                        && exit.from().equals(to)
                        && exit.direction().equals(back.get()))
                .filter(exit -> !exit.to().equals(from))
                .findFirst()
                .map(exit ->
                        oneWay + "%s from there already leads to %s.".formatted(back.get(), Wording.quote(exit.to())));
    }

    private Optional<String> askForName(Drawing<RoomSpot> drawing) {
        Language language = game.language();
        List<OutlineEntry> outline =
                game.analysis().get().map(Analysis::outline).orElse(List.of());
        Optional<SymbolKind> roomKind = outline.stream()
                .map(OutlineEntry::kind)
                .filter(kind -> kind.role() == SymbolKind.Role.PLACE)
                .findFirst();
        Function<String, Optional<String>> objection = name -> !language.isName(name)
                ? Optional.of("A name is one word, such as rose_garden.")
                : outline.stream()
                        .filter(entry -> entry.label().equals(name)
                                && language.sharesNames(entry.kind(), roomKind.orElse(entry.kind())))
                        .findFirst()
                        .map(entry -> "There is already "
                                + Wording.withArticle(entry.kind().singular()) + " with that name.");
        return dialogs.askForText(
                "New Room", "Name of the new room:", "room" + (drawing.spots().size() + 1), objection);
    }

    /** The picture may be older than the text, so the rooms are looked for again. */
    private void write(List<String> rooms, Function<MapEditor, List<TextEdit>> edits, Optional<String> notice) {
        game.scheduler()
                .whenCurrent(analysis -> game.playWorker()
                        .compute(
                                () -> {
                                    Set<String> declared = analysis.worldMap().rooms().stream()
                                            .filter(room -> !room.is(WorldMap.Trait.MISSING))
                                            .map(WorldMap.Room::id)
                                            .collect(toSet());
                                    return analysis.mapEditor()
                                            .filter(editor -> declared.containsAll(rooms))
                                            .map(edits);
                                },
                                made -> apply(made, notice)));
    }

    private void apply(Optional<List<TextEdit>> edits, Optional<String> notice) {
        if (edits.isEmpty()) {
            status.say("Mend the errors in the text first: the map is older than it.");
            return;
        }
        navigator.apply(edits.get());
        notice.ifPresent(status::say);
    }

    String describe(WorldMap.Room room) {
        List<String> lines = new ArrayList<>();
        lines.add(WordUtils.wrap(Wording.excerpt(room.description(), 300), 60, "\n", true));
        if (!room.items().isEmpty()) {
            lines.add("Here:");
            room.items().stream().limit(MOST_LISTED).forEach(item -> lines.add("  · " + Wording.excerpt(item)));
        }
        snapshot.map().exits().stream()
                .filter(exit -> exit.from().equals(room.id()))
                .limit(MOST_LISTED)
                .forEach(exit -> lines.add(exit.label() + " → " + exit.to()));
        room.arrivals().forEach(command -> lines.add("From anywhere: " + command));
        String traits = room.traits().stream()
                .sorted()
                .map(trait -> trait.name().toLowerCase(Locale.ROOT))
                .collect(joining(", "));
        return Widgets.tooltip(room.id() + (traits.isEmpty() ? "" : " (" + traits + ")") + "\n"
                + String.join("\n", lines).strip());
    }
}
