package lamplight.ide.map;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javax.swing.JPanel;
import javax.swing.Timer;
import lamplight.ide.canvas.CanvasPanel;
import lamplight.ide.canvas.DrawingKind;
import lamplight.ide.canvas.PictureExport;
import lamplight.ide.editor.Editor;
import lamplight.ide.layout.PanelTab;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Widgets;
import lamplight.language.Analysis;
import lamplight.language.WorldMap;
import lamplight.map.Drawing;
import lamplight.map.RoomSpot;
import lamplight.playtest.GameState;
import lamplight.project.GameProject;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;
import lamplight.text.Origin;

/** One game's map, which follows its text, its caret and its player. */
public final class MapPanel extends JPanel {
    public static final DrawingKind KIND =
            new DrawingKind("map", "", "Blue: visited in play. Red: not reached by exploring.");

    private static final int QUIET_MILLISECONDS = 300;

    private final GameProject game;
    private final RoomCommands rooms;
    private final Worker mapper;
    private final MapCanvas canvas = new MapCanvas();
    private final Placeholder placeholder;
    private final AtomicInteger requests = new AtomicInteger();
    private MapSnapshot snapshot = MapSnapshot.EMPTY;

    public MapPanel(
            GameProject game,
            RoomCommands rooms,
            Worker mapper,
            Property<Boolean> showsLegend,
            PictureExport export,
            PanelTab tab) {
        super(new BorderLayout());
        this.game = game;
        this.rooms = rooms;
        this.mapper = mapper;
        new MapGestures(canvas, rooms);
        CanvasPanel content = new CanvasPanel(
                canvas, KIND, showsLegend, tab::toggleMaximised, () -> export.chooseFormat(game, snapshot.drawing()));
        placeholder = new Placeholder(content);
        add(placeholder);
        show(MapSnapshot.EMPTY);
        Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, this::redraw);
        game.analysis().watch(analysis -> {
            quiet.setInitialDelay(snapshot.equals(MapSnapshot.EMPTY) ? 0 : QUIET_MILLISECONDS);
            quiet.restart();
        });
        game.untilClosed(showsLegend.watch(content::showLegend));
        game.state()
                .watch(state -> canvas.showPlay(
                        state.map(GameState::place),
                        state.map(GameState::visited).orElse(Set.of())));
        game.exploration()
                .result()
                .watch(result -> result.ifPresent(explored ->
                        canvas.showUnexplored(Set.copyOf(explored.found().unvisited()))));
    }

    /** Hands over the map of the text as it now stands, or the last good one. */
    public void whenDrawn(Consumer<Drawing<RoomSpot>> then) {
        Optional<Analysis> analysis = game.analysis().get();
        mapper.compute(
                () -> analysis.map(MapSnapshot::of).orElse(MapSnapshot.EMPTY),
                fresh -> then.accept(fresh.isWorseThan(snapshot) ? snapshot.drawing() : fresh.drawing()));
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
