package lamplight.scottkit.engine;

import java.util.List;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Fate;
import lamplight.language.play.Output;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.ScottRules;
import lamplight.scottkit.model.Slot;

/** Carries out results. */
final class Effects {
    static final int LOWEST_COUNT = -1;
    static final String WELL_DONE = "Well done.";
    static final String GAME_OVER = "The game is now over.";

    private final ScottGame game;
    private final GameData data;
    private final World world;
    private final Transcript out;
    private final String typedNoun;
    private final EngineListener listener;

    Effects(ScottGame game, World world, Transcript out, String typedNoun, EngineListener listener) {
        this.listener = listener;
        this.game = game;
        this.data = game.data;
        this.world = world;
        this.out = out;
        this.typedNoun = typedNoun;
    }

    void apply(Slot.Effect effect) {
        int first = effect.first();
        int second = effect.second();
        switch (effect.result()) {
            case PRINT -> printMessage(first);
            case PRINT_NOUN -> out.print(typedNoun);
            case PRINTLN_NOUN -> out.println(typedNoun);
            case PRINTLN -> out.println("");
            case PRINT_COUNTER -> out.print(world.counter + " ");
            case LOOK, LOOK2 -> look();
            case INVENTORY -> listInventory();
            case SCORE -> score();
            case CLEAR -> out.clearScreen();
            case PAUSE -> out.add(new Output.Pause(RoomScene.of(game, world)));
            case SAVE_GAME -> out.add(new Output.SaveRequest(SavedGame.write(world)));

            case GET -> pickUp(first);
            case SUPERGET -> world.move(first, GameData.CARRIED);
            case DROP -> world.move(first, world.room);
            case PUT -> world.move(first, second);
            case PUT_WITH -> world.move(first, world.placeOf(second));
            case DESTROY, DESTROY2 -> world.move(first, GameData.NOWHERE);
            case SWAP -> swapItems(first, second);
            case REFILL_LAMP -> refillLamp();

            case GOTO -> world.room = first;
            case SWAP_ROOM -> swapWithBackupRoom();
            case SWAP_SPECIFIC_ROOM -> world.room = exchange(world.storedRooms, first, world.room);
            case DIE -> die();
            case GAME_OVER -> endGame();

            case SET_FLAG -> world.setFlag(first, true);
            case CLEAR_FLAG -> world.setFlag(first, false);
            case SET_FLAG0 -> world.setFlag(0, true);
            case CLEAR_FLAG0 -> world.setFlag(0, false);
            case SET_DARK -> world.setFlag(GameData.DARK_FLAG, true);
            case CLEAR_DARK -> world.setFlag(GameData.DARK_FLAG, false);

            case SET_COUNTER -> world.counter = first;
            case ADD_TO_COUNTER -> world.counter += first;
            case SUBTRACT_FROM_COUNTER -> countDown(first);
            case DEC_COUNTER -> countDown(1);
            case SELECT_COUNTER -> world.counter = exchange(world.storedCounters, first, world.counter);

            case CONTINUE, DRAW -> {}
        }
    }

    /** Returns whether the player had a hand free. */
    boolean pickUp(int item) {
        boolean isFree = findFreeHand();
        if (isFree) {
            world.move(item, GameData.CARRIED);
        }
        return isFree;
    }

    /** Returns whether the player can carry more, and says so if not. */
    boolean findFreeHand() {
        boolean isFull = world.handsAreFull();
        if (isFull) {
            out.println("I've too much to carry!");
        }
        return !isFull;
    }

    private void look() {
        out.wantRoom();
        if (game.rules == ScottRules.SCOTTFREE) {
            out.describe(RoomScene.describe(game, world));
        }
    }

    void endGame() {
        out.println(GAME_OVER);
        world.over = true;
    }

    private void printMessage(int number) {
        if (number < data.messages().size()) {
            out.println(data.messages().get(number));
        }
    }

    private void listInventory() {
        List<String> carried = world.itemsAt(GameData.CARRIED).stream()
                .map(GameData.Item::text)
                .toList();
        out.println("I'm carrying:");
        out.println((carried.isEmpty() ? "Nothing" : String.join(" - ", carried)) + ".");
    }

    private void score() {
        int treasures = data.header().treasures();
        long stored = world.itemsAt(data.place(data.header().treasury())).stream()
                .filter(GameData.Item::isTreasure)
                .count();
        long percentage = treasures > 0 ? 100 * stored / treasures : 0;
        out.println("I've stored " + stored + " treasures.  On a scale of 0 to 100, that rates " + percentage + ".");
        if (treasures > 0 && stored == treasures) {
            out.println(WELL_DONE);
            listener.met(Fate.WON);
            endGame();
        }
    }

    private void swapItems(int first, int second) {
        int place = world.placeOf(first);
        world.move(first, world.placeOf(second));
        world.move(second, place);
    }

    private void refillLamp() {
        world.lightLeft = data.header().lightTime();
        world.move(GameData.LIGHT_SOURCE, GameData.CARRIED);
        world.setFlag(GameData.LIGHT_OUT_FLAG, false);
    }

    private void swapWithBackupRoom() {
        int room = world.room;
        world.room = world.backupRoom;
        world.backupRoom = room;
    }

    private void die() {
        out.println("I am dead.");
        listener.met(Fate.DEAD);
        world.setFlag(GameData.DARK_FLAG, false);
        world.room = data.rooms().size() - 1;
        out.wantRoom();
    }

    private void countDown(int amount) {
        world.counter = Math.max(LOWEST_COUNT, world.counter - amount);
    }

    /** Puts a value in a store, and returns the one that was there. */
    private static int exchange(int[] stores, int store, int value) {
        if (store < 0 || store >= stores.length) {
            return value;
        }
        int stored = stores[store];
        stores[store] = value;
        return stored;
    }
}
