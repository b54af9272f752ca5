package lamplight.scottkit.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lamplight.language.model.GameModel;
import lamplight.language.model.ModelBuilder;
import lamplight.language.play.Probe;
import lamplight.language.play.RandomNumbers;
import lamplight.language.play.Session;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.Lexicon;

/** A world as an explorer sees it. */
final class ScottProbe implements Probe {
    private static final int FLAGS = 1 << 20;
    private static final int COUNTERS = 2 << 20;
    private static final int STORED_ROOMS = 3 << 20;
    private static final int EXISTENCE = 4 << 20;

    private static final int PROGRESS_IN_PLAY = 4;
    private static final int PROGRESS_CARRIED = 5;
    private static final int PROGRESS_STORED = 7;

    private enum Location {
        CARRIED,
        HERE,
        ELSEWHERE,
        NOWHERE
    }

    private final ScottGame game;
    private final World world;

    ScottProbe(ScottGame game, World world) {
        this.game = game;
        this.world = world;
    }

    @Override
    public List<String> moves() {
        return world.over ? List.of() : game.moves().in(world, true);
    }

    @Override
    public List<String> distinctMoves() {
        return world.over ? List.of() : game.moves().in(world, false);
    }

    @Override
    public void changesSince(Session earlier, Changes changes) {
        World before = ((ScottProbe) earlier.probe()).world;
        for (int item = 0; item < world.itemCount(); item++) {
            int place = world.placeOf(item);
            if (place != before.placeOf(item)) {
                changes.changed(item, locationOf(place).name().hashCode(), place == GameData.CARRIED);
                if (before.placeOf(item) == GameData.NOWHERE) {
                    changes.changed(EXISTENCE + item, 1, true);
                }
            }
        }
        for (int flag = 0; flag < world.flagCount(); flag++) {
            if (world.flag(flag) != before.flag(flag)) {
                changes.changed(FLAGS + flag, world.flag(flag) ? 1 : 0, world.flag(flag));
            }
        }
        for (int store = 0; store < game.storeCount; store++) {
            compare(COUNTERS + store, world.storedCounters[store], before.storedCounters[store], changes);
            compare(STORED_ROOMS + store, world.storedRooms[store], before.storedRooms[store], changes);
        }
        compare(COUNTERS - 1, world.counter, before.counter, changes);
        compare(STORED_ROOMS - 1, world.backupRoom, before.backupRoom, changes);
    }

    private static void compare(int part, int now, int before, Changes changes) {
        if (now != before) {
            changes.changed(part, now, false);
        }
    }

    private Location locationOf(int place) {
        if (place == GameData.CARRIED || place == GameData.NOWHERE) {
            return place == GameData.CARRIED ? Location.CARRIED : Location.NOWHERE;
        }
        return place == world.room ? Location.HERE : Location.ELSEWHERE;
    }

    @Override
    public int room() {
        return world.room;
    }

    private int treasury() {
        return game.data.place(game.data.header().treasury());
    }

    @Override
    public long score() {
        return Arrays.stream(game.treasures)
                .filter(item -> world.placeOf(item) == treasury())
                .count();
    }

    /** Every treasure has to be stored, so one that is lost costs more than any discovery makes up for. */
    @Override
    public long progress() {
        long progress = 0;
        for (int item : game.treasures) {
            int place = world.placeOf(item);
            if (place != GameData.NOWHERE) {
                progress += place == treasury()
                        ? PROGRESS_STORED
                        : place == GameData.CARRIED ? PROGRESS_CARRIED : PROGRESS_IN_PLAY;
            }
        }
        return progress;
    }

    @Override
    public int readinessFor(int behaviour) {
        return game.moves().readiness(behaviour, world);
    }

    @Override
    public GameModel model(List<Session> others) {
        return ModelBuilder.build(
                new ScottSession(game, world), others, model -> new TurnModel(game, model).describe());
    }

    @Override
    public boolean standsFor(String shortcut, String command) {
        return !shortcut.equals(command)
                && IntStream.of(Lexicon.GET, Lexicon.DROP)
                        .anyMatch(verb -> game.moves().movingAll(verb).equals(Optional.of(shortcut))
                                && game.parser
                                        .understand(command)
                                        .filter(known -> known.verb() == verb)
                                        .isPresent());
    }

    @Override
    public boolean isRoutine(String command) {
        return idling().equals(Optional.of(command))
                || game.parser
                        .understand(command)
                        .filter(known -> known.verb() == Lexicon.GO)
                        .isPresent();
    }

    @Override
    public Optional<String> idling() {
        return game.moves().idling();
    }

    @Override
    public RandomNumbers dice() {
        return world.random;
    }

    @Override
    public int estimatedBytes() {
        return 200 + 4 * world.itemCount() + world.flagCount() + 8 * game.storeCount;
    }
}
