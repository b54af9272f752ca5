package lamplight.scottkit.engine;

import java.util.List;
import java.util.stream.IntStream;
import lamplight.language.model.Cases;
import lamplight.language.model.Counts;
import lamplight.language.model.Logic;
import lamplight.language.model.ModelBuilder;
import lamplight.language.model.Node;
import lamplight.language.model.StatePart;
import lamplight.language.model.Truth;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.Result;
import lamplight.scottkit.model.Slot;

/** Models {@link World}: when its conditions may hold, and when they may not. */
final class WorldModel {
    final ScottGame game;
    final ModelBuilder model;
    final StatePart room;

    /** A game that swaps its counters about is not followed that far. */
    final boolean followsCounter;

    private final Logic logic;

    WorldModel(ScottGame game, ModelBuilder model) {
        this.game = game;
        this.model = model;
        this.logic = model.logic;
        this.room = new ScottParts.PlayersRoom(game);
        this.followsCounter = game.data.slots().stream()
                .flatMap(slot -> slot.effects().stream())
                .noneMatch(effect -> effect.result() == Result.SELECT_COUNTER);
    }

    private boolean isItem(int item) {
        return item >= 0 && item < game.data.items().size();
    }

    Cases placeOf(int item) {
        return isItem(item) ? model.read(new ScottParts.ItemPlace(game, item)) : Cases.of(GameData.NOWHERE);
    }

    void move(Node when, int item, Cases place) {
        if (isItem(item)) {
            model.set(when, new ScottParts.ItemPlace(game, item), place);
        }
    }

    Cases flag(int number) {
        return number >= 0 && number < game.flagCount ? model.read(new ScottParts.Flag(number)) : Cases.of(0);
    }

    void setFlag(Node when, int number, boolean value) {
        if (number >= 0 && number < game.flagCount) {
            model.set(when, new ScottParts.Flag(number), value ? 1 : 0);
        }
    }

    /** With the player in one of some rooms. */
    Truth holds(Slot.Check check, Cases rooms) {
        int argument = check.argument();
        return switch (check.condition()) {
            case CARRIED -> isCarried(argument);
            case NOT_CARRIED -> isCarried(argument).not();
            case HERE -> isHere(argument, rooms);
            case NOT_HERE -> isHere(argument, rooms).not();
            case PRESENT -> isPresent(argument, rooms);
            case NOT_PRESENT -> isPresent(argument, rooms).not();
            case AT -> logic.is(rooms, argument);
            case NOT_AT -> logic.is(rooms, argument).not();
            case FLAG -> logic.is(flag(argument), 1);
            case NOT_FLAG -> logic.is(flag(argument), 0);
            case LOADED -> logic.anyOf(carrying());
            case NOT_LOADED -> logic.anyOf(carrying()).not();
            case EXISTS -> logic.is(placeOf(argument), GameData.NOWHERE).not();
            case NOT_EXISTS -> logic.is(placeOf(argument), GameData.NOWHERE);
            case MOVED -> logic.is(placeOf(argument), startOf(argument)).not();
            case NOT_MOVED -> logic.is(placeOf(argument), startOf(argument));
            case COUNTER_LE -> isCounterWithin(Counts.NEGATIVE, argument);
            case COUNTER_GT -> isCounterWithin(argument + 1L, Counts.LARGE);
            case COUNTER_GE -> isCounterWithin(argument, Counts.LARGE);
            case COUNTER_EQ -> isCounterWithin(argument, argument);
        };
    }

    Truth isCarried(int item) {
        return logic.is(placeOf(item), GameData.CARRIED);
    }

    Truth isHere(int item, Cases rooms) {
        return logic.equal(placeOf(item), rooms);
    }

    private Truth isPresent(int item, Cases rooms) {
        if (rooms.size() == 1) {
            return logic.test(placeOf(item), place -> Truth.of(place == GameData.CARRIED || rooms.has(place)));
        }
        return logic.or(isCarried(item), isHere(item, rooms));
    }

    int startOf(int item) {
        return isItem(item) ? game.data.place(game.data.items().get(item).start()) : GameData.NOWHERE;
    }

    private List<Truth> carrying() {
        return IntStream.range(0, game.data.items().size())
                .filter(item -> placeOf(item).has(GameData.CARRIED))
                .mapToObj(this::isCarried)
                .toList();
    }

    Truth handsAreFull() {
        List<Node> carried = carrying().stream().map(Truth::yes).toList();
        int most = game.data.header().maxLoad();
        if (most < 0 || carried.size() < most) {
            return Truth.FALSE;
        }
        return new Truth(logic.all(logic.atLeast(most, carried), logic.reading(carried)), logic.reading(carried));
    }

    private Truth isCounterWithin(long least, long most) {
        if (!followsCounter) {
            return Truth.eitherWay(model.readUnfollowed(new ScottParts.AllCounters()));
        }
        return logic.test(model.read(new ScottParts.Counter()), value -> Counts.isWithin(value, least, most));
    }
}
