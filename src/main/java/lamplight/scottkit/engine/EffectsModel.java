package lamplight.scottkit.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import lamplight.language.model.Cases;
import lamplight.language.model.Counts;
import lamplight.language.model.GameModel;
import lamplight.language.model.Logic;
import lamplight.language.model.ModelBuilder;
import lamplight.language.model.Node;
import lamplight.language.model.StatePart;
import lamplight.language.play.Fate;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.Result;
import lamplight.scottkit.model.ScottRules;
import lamplight.scottkit.model.Slot;

/** Models {@link Effects}, for one action and its continuations. */
final class EffectsModel {
    private final WorldModel world;
    private final ScottGame game;
    private final ModelBuilder model;
    private final Logic logic;
    private final StringBuilder words = new StringBuilder();
    private Optional<Fate> fate = Optional.empty();
    private Cases rooms;
    private int behaviour;

    /** The player is in one of the rooms. */
    EffectsModel(WorldModel world, Cases rooms) {
        this.world = world;
        this.game = world.game;
        this.model = world.model;
        this.logic = model.logic;
        this.rooms = rooms;
    }

    /** Where the player may be, after the results so far. */
    Cases rooms() {
        return rooms;
    }

    /** Says where the player may be after a continuation, which may have been passed over. */
    void resumeIn(Cases possible) {
        rooms = possible;
    }

    /** Follows a slot's results. */
    void applyAll(Node when, int slot) {
        behaviour = game.sources.slots().get(slot).action();
        model.fire(when, behaviour);
        applyFrom(when, game.data.slots().get(slot).effects(), 0);
    }

    private void applyFrom(Node when, List<Slot.Effect> effects, int first) {
        for (int i = first; i < effects.size() && !when.isNever(); i++) {
            Slot.Effect effect = effects.get(i);
            apply(when, effect);
            if (effect.result() == Result.GAME_OVER) {
                return;
            }
            if (game.rules == ScottRules.SCOTTFREE && effect.result() == Result.GET) {
                List<Slot.Effect> shifted = ActionRunner.withArgumentLeftOver(effects, i);
                if (!shifted.equals(effects)) {
                    applyEitherWay(when, effects, shifted, i + 1);
                    return;
                }
            }
        }
    }

    private void applyEitherWay(Node when, List<Slot.Effect> asWritten, List<Slot.Effect> shifted, int first) {
        Cases before = rooms;
        Node refused = logic.all(when, world.handsAreFull().yes());
        applyFrom(refused, shifted, first);
        Cases afterRefusal = rooms;
        rooms = before;
        Node taken = logic.all(when, world.handsAreFull().no());
        applyFrom(taken, asWritten, first);
        rooms = logic.either(taken, rooms, refused, afterRefusal);
    }

    private void apply(Node when, Slot.Effect effect) {
        int first = effect.first();
        int second = effect.second();
        switch (effect.result()) {
            case PRINT -> print(when, first);
            case SCORE -> score(when);
            case GET -> world.move(logic.all(when, world.handsAreFull().no()), first, Cases.of(GameData.CARRIED));
            case SUPERGET -> world.move(when, first, Cases.of(GameData.CARRIED));
            case DROP -> world.move(when, first, rooms);
            case PUT -> world.move(when, first, Cases.of(game.data.place(second)));
            case PUT_WITH -> world.move(when, first, world.placeOf(second));
            case DESTROY, DESTROY2 -> world.move(when, first, Cases.of(GameData.NOWHERE));
            case SWAP -> {
                world.move(when, first, world.placeOf(second));
                world.move(when, second, world.placeOf(first));
            }
            case REFILL_LAMP -> {
                model.set(when, new ScottParts.LightLeft(), 0);
                world.move(when, GameData.LIGHT_SOURCE, Cases.of(GameData.CARRIED));
                world.setFlag(when, GameData.LIGHT_OUT_FLAG, false);
            }
            case GOTO -> rooms = Cases.of(first);
            case SWAP_ROOM -> swapRoom(when, ScottParts.StoredRoom.BACKUP);
            case SWAP_SPECIFIC_ROOM -> {
                if (first >= 0 && first < game.storeCount) {
                    swapRoom(when, first);
                }
            }
            case DIE -> {
                words.append("I am dead.\n");
                fate = Optional.of(Fate.DEAD);
                model.say(new GameModel.Saying(when, behaviour, "I am dead.", Node.ALWAYS));
                world.setFlag(when, GameData.DARK_FLAG, false);
                rooms = Cases.of(game.data.rooms().size() - 1);
            }
            case GAME_OVER -> model.end(new GameModel.Ending(when, behaviour, words.toString(), fate));
            case SET_FLAG -> world.setFlag(when, first, true);
            case CLEAR_FLAG -> world.setFlag(when, first, false);
            case SET_FLAG0 -> world.setFlag(when, 0, true);
            case CLEAR_FLAG0 -> world.setFlag(when, 0, false);
            case SET_DARK -> world.setFlag(when, GameData.DARK_FLAG, true);
            case CLEAR_DARK -> world.setFlag(when, GameData.DARK_FLAG, false);
            case SET_COUNTER -> model.set(when, counter(), first);
            case ADD_TO_COUNTER -> count(when, value -> Counts.sums(value, first));
            case SUBTRACT_FROM_COUNTER -> count(when, value -> countedDown(value, first));
            case DEC_COUNTER -> count(when, value -> countedDown(value, 1));
            case SELECT_COUNTER -> model.set(when, counter(), 0);
            case PRINT_NOUN,
                    PRINTLN_NOUN,
                    PRINTLN,
                    PRINT_COUNTER,
                    LOOK,
                    LOOK2,
                    INVENTORY,
                    CLEAR,
                    PAUSE,
                    SAVE_GAME,
                    CONTINUE,
                    DRAW -> {}
        }
    }

    private void print(Node when, int message) {
        if (message < game.data.messages().size()) {
            String text = Transcript.withQuotes(game.data.messages().get(message));
            words.append(text).append('\n');
            model.say(new GameModel.Saying(when, behaviour, text, Node.ALWAYS));
        }
    }

    private void score(Node when) {
        GameData.Header header = game.data.header();
        List<Node> stored = Arrays.stream(game.treasures)
                .mapToObj(item -> world.placeOf(item).when(game.data.place(header.treasury())))
                .toList();
        if (header.treasures() > 0) {
            Node isWon = logic.all(when, logic.atLeast(header.treasures(), stored));
            model.say(new GameModel.Saying(isWon, GameModel.BUILT_IN, Effects.WELL_DONE, Node.ALWAYS));
            model.end(new GameModel.Ending(isWon, GameModel.BUILT_IN, Effects.WELL_DONE, Optional.of(Fate.WON)));
        }
    }

    /** A store that was never given a room holds 0, and no game means to send the player there. */
    private void swapRoom(Node when, int store) {
        StatePart stored = new ScottParts.StoredRoom(game, store);
        model.set(when, stored, rooms);
        rooms = logic.cases(model.read(stored).all().stream()
                .map(room -> room.value() == GameData.NOWHERE
                        ? new Cases.Case(room.value(), logic.all(room.when(), Node.LAST_RESORT))
                        : room)
                .toList());
    }

    private StatePart counter() {
        return world.followsCounter ? new ScottParts.Counter() : new ScottParts.AllCounters();
    }

    private void count(Node when, LongFunction<List<Long>> outcomes) {
        if (!world.followsCounter) {
            model.set(when, counter(), 0);
            return;
        }
        Counts.all().forEach(value -> model.allow(counter(), value));
        for (Cases.Case count : model.read(counter()).all()) {
            outcomes.apply(count.value()).forEach(value -> model.set(logic.all(when, count.when()), counter(), value));
        }
    }

    private static List<Long> countedDown(long value, int amount) {
        return Counts.between(
                Math.max(Effects.LOWEST_COUNT, Counts.least(value) - amount),
                Math.max(Effects.LOWEST_COUNT, Counts.most(value) - amount));
    }
}
