package lamplight.ide.map;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;
import lamplight.ide.editor.Editor;
import lamplight.ide.layout.PanelTab;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Widgets;
import lamplight.language.Analysis;
import lamplight.language.WorldMap;
import lamplight.map.Drawing;
import lamplight.playtest.GameState;
import lamplight.project.GameProject;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;
import lamplight.text.Origin;
import net.miginfocom.swing.MigLayout;

/** One game's map, which follows its text, its caret and its player. */
public final class MapPanel extends JPanel {
    private static final int QUIET_MILLISECONDS = 300;

    private final GameProject game;
    private final RoomCommands rooms;
    private final Worker mapper;
    private final MapCanvas canvas = new MapCanvas();
    private final LegendStrip legend = new LegendStrip();
    private final Placeholder placeholder;
    private final AtomicInteger requests = new AtomicInteger();
    private MapSnapshot snapshot = MapSnapshot.EMPTY;

    public MapPanel(
            GameProject game,
            RoomCommands rooms,
            Worker mapper,
            Property<Boolean> showsLegend,
            MapExport export,
            PanelTab tab) {
        super(new BorderLayout());
        this.game = game;
        this.rooms = rooms;
        this.mapper = mapper;
        new MapGestures(canvas, rooms);
        JPanel content =
                Widgets.contentPanel(new MigLayout("insets 0, gap 0, hidemode 3", "[grow, fill][]", "[grow, fill][]"));
        content.add(canvas, "w 0:0:, h 0:0:");
        content.add(tools(showsLegend, export, tab), "spany 2, hmin 0, wrap");
        content.add(legend, "wmin 0");
        placeholder = new Placeholder(content);
        add(placeholder);
        show(MapSnapshot.EMPTY);
        Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, this::redraw);
        game.analysis().watch(analysis -> {
            quiet.setInitialDelay(snapshot.equals(MapSnapshot.EMPTY) ? 0 : QUIET_MILLISECONDS);
            quiet.restart();
        });
        game.untilClosed(showsLegend.watch(legend::setVisible));
        game.state()
                .watch(state -> canvas.showPlay(
                        state.map(GameState::place),
                        state.map(GameState::visited).orElse(Set.of())));
        game.exploration()
                .result()
                .watch(result -> result.ifPresent(
                        found -> canvas.showUnexplored(Set.copyOf(found.report().unvisited()))));
    }

    private JComponent tools(Property<Boolean> showsLegend, MapExport export, PanelTab tab) {
        JPanel tools = Widgets.contentPanel(new MigLayout("insets 4 2 4 4, wrap, gap 0, novisualpadding"));
        Stream.of(
                        new Command("Fill the window with the map", tab::toggleMaximised).icon(Icons.MAXIMISE),
                        new Command("Fit the map", canvas::fit).icon(Icons.FIT),
                        new Command("Zoom in on the map", () -> canvas.zoom(MapGestures.ZOOM_STEP)).icon(Icons.PLUS),
                        new Command("Zoom out of the map", () -> canvas.zoom(1 / MapGestures.ZOOM_STEP))
                                .icon(Icons.MINUS),
                        Command.toggle("Legend", showsLegend).icon(Icons.LEGEND),
                        new Command("Export the map", () -> export.chooseFormat(game, drawing())).icon(Icons.EXPORT))
                .forEach(command -> tools.add(Widgets.iconButton(command)));
        return tools;
    }

    public Drawing drawing() {
        return snapshot.drawing();
    }

    private void redraw() {
        Optional<Analysis> analysis = game.analysis().get();
        int request = requests.incrementAndGet();
        mapper.compute(
                () -> analysis.filter(wanted -> requests.get() == request)
                        .map(MapSnapshot::of)
                        .orElse(MapSnapshot.EMPTY),
                fresh -> {
                    if (requests.get() == request && !fresh.isWorseThan(snapshot)) {
                        show(fresh);
                    }
                });
    }

    private void show(MapSnapshot fresh) {
        snapshot = fresh;
        rooms.use(fresh);
        canvas.show(fresh.drawing());
        if (fresh.map().rooms().isEmpty()) {
            placeholder.showAdvice(
                    "The map draws itself", "Write a room, and it appears here. Drag from its side to add the next.");
        } else {
            placeholder.showContent();
        }
    }

    public void followCaret(Editor editor) {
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
}
