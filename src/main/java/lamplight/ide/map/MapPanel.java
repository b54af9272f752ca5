package lamplight.ide.map;

import com.formdev.flatlaf.FlatLaf;
import java.awt.BorderLayout;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;
import lamplight.ide.documents.Exporter;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.layout.Workbench;
import lamplight.ide.settings.Settings;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Analysis;
import lamplight.language.WorldMap;
import lamplight.map.Drawing;
import lamplight.map.Painter;
import lamplight.map.Svg;
import lamplight.playtest.GameState;
import lamplight.project.GameProject;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;
import lamplight.text.Origin;
import net.miginfocom.swing.MigLayout;

/** The active game's map, which follows its text, its caret and its player. */
public final class MapPanel extends JPanel {
    private static final int QUIET_MILLISECONDS = 300;

    private final Worker mapper;
    private final Workspace workspace;
    private final Workbench workbench;
    private final Picker picker;
    private final Settings settings;
    private final MapCanvas canvas = new MapCanvas();
    private final RoomCommands rooms;
    private final Exporter exporter;
    private final Placeholder placeholder;
    private final LegendStrip legend = new LegendStrip();
    private final AtomicInteger requests = new AtomicInteger();
    private Optional<GameProject> mapped = Optional.empty();
    private MapSnapshot snapshot = MapSnapshot.EMPTY;

    public MapPanel(
            RoomCommands rooms,
            Exporter exporter,
            Worker mapper,
            Workspace workspace,
            EditorTabs editors,
            Workbench workbench,
            Picker picker,
            Settings settings) {
        super(new BorderLayout());
        this.mapper = mapper;
        this.workspace = workspace;
        this.workbench = workbench;
        this.picker = picker;
        this.settings = settings;
        this.rooms = rooms;
        this.exporter = exporter;
        new MapGestures(canvas, rooms);
        JPanel content =
                Widgets.paper(new MigLayout("insets 0, gap 0, hidemode 3", "[grow, fill][]", "[grow, fill][]"));
        content.add(canvas, "w 0:0:, h 0:0:");
        content.add(tools(), "spany 2, hmin 0, wrap");
        content.add(legend, "wmin 0");
        placeholder = new Placeholder(content);
        add(placeholder);
        Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, this::redraw);
        workspace.activeAnalysis().onChange(() -> {
            quiet.setInitialDelay(mapped.equals(activeGame()) ? QUIET_MILLISECONDS : 0);
            quiet.restart();
        });
        editors.caretMoves().listen(this::followCaret);
        show(MapSnapshot.EMPTY, Optional.empty());
    }

    private JComponent tools() {
        Property<Boolean> showsLegend = settings.flag("map.legend", false);
        showsLegend.watch(legend::setVisible);
        JPanel tools = Widgets.paper(new MigLayout("insets 4 2 4 4, wrap, gap 0, novisualpadding"));
        Stream.of(
                        new Command("Fill the window with the map", () -> workbench.toggleMaximised(this))
                                .icon(Icons.MAXIMISE),
                        new Command("Fit the map", canvas::fit).icon(Icons.FIT),
                        new Command("Zoom in on the map", () -> canvas.zoom(MapGestures.ZOOM_STEP)).icon(Icons.PLUS),
                        new Command("Zoom out of the map", () -> canvas.zoom(1 / MapGestures.ZOOM_STEP))
                                .icon(Icons.MINUS),
                        Command.toggle("Legend", showsLegend).icon(Icons.LEGEND),
                        new Command(
                                        "Export the map",
                                        () -> picker.show(
                                                "Export the map as",
                                                exports().stream()
                                                        .map(each -> new Picker.Option(Row.of(each.title()), each::run))
                                                        .toList()))
                                .icon(Icons.EXPORT))
                .forEach(command -> tools.add(Widgets.iconButton(command)));
        return tools;
    }

    public List<Command> exports() {
        return List.of(export("svg", Svg::of), export("png", Painter::png));
    }

    private interface Format {
        byte[] write(Drawing drawing, boolean dark) throws IOException;
    }

    private Command export(String extension, Format format) {
        String name = extension.toUpperCase(Locale.ROOT);
        return workspace.gameCommand("Export Map as " + name + "…", game -> {
            Drawing drawing = snapshot.drawing();
            boolean dark = FlatLaf.isLafDark();
            exporter.export(
                    game,
                    new Dialogs.FileType(name + " picture", List.of(extension)),
                    () -> format.write(drawing, dark));
        });
    }

    private Optional<GameProject> activeGame() {
        return workspace.activeGame().get();
    }

    private void redraw() {
        Optional<GameProject> game = activeGame();
        Optional<Analysis> analysis = workspace.activeAnalysis().get();
        int request = requests.incrementAndGet();
        mapper.compute(
                () -> analysis.filter(wanted -> requests.get() == request)
                        .map(MapSnapshot::of)
                        .orElse(MapSnapshot.EMPTY),
                fresh -> {
                    if (requests.get() == request && !(game.equals(mapped) && fresh.isWorseThan(snapshot))) {
                        show(fresh, game);
                    }
                });
    }

    private void show(MapSnapshot fresh, Optional<GameProject> game) {
        snapshot = fresh;
        rooms.use(fresh);
        canvas.show(fresh.drawing(), !game.equals(mapped));
        mapped = game;
        if (fresh.map().rooms().isEmpty()) {
            placeholder.showAdvice(
                    "The map draws itself", "Write a room, and it appears here. Drag from its side to add the next.");
        } else {
            placeholder.showContent();
        }
    }

    private void followCaret(Editor editor) {
        Origin origin = editor.document().origin().get();
        int caret = editor.area().getCaretPosition();
        snapshot.map().rooms().stream()
                .filter(room -> room.whole().start() <= caret
                        && caret <= room.whole().end()
                        && room.whole().origin().equals(origin)
                        && !room.is(WorldMap.Trait.MISSING))
                .findFirst()
                .ifPresent(room -> canvas.selected.set(Optional.of(room.id())));
    }

    /** Marks the player of the game that is on the map, or nobody. */
    public void showPlay(Optional<GameState> state) {
        canvas.showPlay(
                state.map(GameState::place), state.map(GameState::visited).orElse(Set.of()));
    }

    public void showUnexplored(Set<String> unexplored) {
        canvas.showUnexplored(unexplored);
    }
}
