package lamplight.scottkit.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import lamplight.language.model.GameModel;
import lamplight.language.play.Probe;
import lamplight.language.play.RandomNumbers;
import lamplight.language.play.Session;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.model.Phrases;
import lamplight.scottkit.model.ScottModel;
import lamplight.scottkit.program.Cells;
import lamplight.scottkit.program.Command;

/** A world as an explorer sees it. */
final class ScottProbe implements Probe {
    private static final int FLAGS = 1 << 20;
    private static final int COUNTERS = 2 << 20;
    private static final int STORED_ROOMS = 3 << 20;

    private static final Set<Result> WAYS_TO_MOVE = Set.of(Result.GOTO, Result.SWAP_ROOM, Result.SWAP_SPECIFIC_ROOM);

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
        for (int item = 0; item < world.cells.items; item++) {
            int place = world.placeOf(item);
            if (place != before.placeOf(item)) {
                changes.changed(item, locationOf(place).name().hashCode());
            }
        }
        for (int flag = 0; flag < world.cells.flags; flag++) {
            if (world.flag(flag) != before.flag(flag)) {
                changes.changed(FLAGS + flag, world.flag(flag) ? 1 : 0);
            }
        }
        for (int store = 0; store < world.cells.stores; store++) {
            compare(
                    COUNTERS + store,
                    world.get(world.cells.storedCounter(store)),
                    before.get(world.cells.storedCounter(store)),
                    changes);
            compare(
                    STORED_ROOMS + store,
                    world.get(world.cells.storedRoom(store)),
                    before.get(world.cells.storedRoom(store)),
                    changes);
        }
        compare(COUNTERS - 1, world.get(Cells.COUNTER), before.get(Cells.COUNTER), changes);
        compare(STORED_ROOMS - 1, world.get(Cells.BACKUP_ROOM), before.get(Cells.BACKUP_ROOM), changes);
    }

    private static void compare(int part, int now, int before, Changes changes) {
        if (now != before) {
            changes.changed(part, now);
        }
    }

    private Location locationOf(int place) {
        if (place == GameData.CARRIED || place == GameData.NOWHERE) {
            return place == GameData.CARRIED ? Location.CARRIED : Location.NOWHERE;
        }
        return place == world.room() ? Location.HERE : Location.ELSEWHERE;
    }

    @Override
    public int room() {
        return world.room();
    }

    @Override
    public long score() {
        return world.treasuresStored();
    }

    @Override
    public GameModel model(List<Session> others, BooleanSupplier stopped) {
        return ScottModel.build(
                game.program, () -> game.moves().phrases, new ScottSession(game, world), others, stopped);
    }

    @Override
    public boolean standsFor(String shortcut, String command) {
        return !shortcut.equals(command)
                && game.moves().phrases.movingAll().entrySet().stream()
                        .anyMatch(all -> all.getValue().equals(shortcut)
                                && game.parser
                                        .understand(command)
                                        .filter(known ->
                                                known.verb() == all.getKey().verb())
                                        .isPresent());
    }

    @Override
    public String usualWordsFor(String command) {
        Phrases phrases = game.moves().phrases;
        return game.parser
                .understand(command)
                .map(known -> phrases.movingAll()
                        .getOrDefault(known, phrases.byCommand().getOrDefault(known, command)))
                .orElse(command);
    }

    @Override
    public boolean isRoutine(String command) {
        return command.equals(Moves.EMPTY_LINE)
                || idling().equals(Optional.of(command))
                || game.parser.understand(command).filter(this::isWalking).isPresent();
    }

    /** GO with a noun is a puzzle if none of its actions moves the player, as when CLIMB TREE only shakes down an apple. */
    private boolean isWalking(Command command) {
        return command.verb() == Lexicon.GO
                && (command.direction().isPresent()
                        || game.program.slotsAnswering(command).stream()
                                .mapToInt(slot -> slot)
                                .flatMap(slot -> IntStream.rangeClosed(slot, game.program.lastSlotOf(slot)))
                                .anyMatch(slot -> game.program.slot(slot).effects().stream()
                                        .anyMatch(effect -> WAYS_TO_MOVE.contains(effect.result()))));
    }

    @Override
    public Optional<String> idling() {
        return game.moves().phrases.idling();
    }

    @Override
    public RandomNumbers dice() {
        return world.random;
    }

    @Override
    public int estimatedBytes() {
        return 130 + Integer.BYTES * world.cells.count();
    }
}
