package lamplight.scottkit.program;

import java.util.stream.IntStream;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Result;

/** Numbers the parts of a game's state. Each is a cell that holds one number. */
public final class Cells {
    /** Stands for an item, flag or store that the game does not have. It reads as 0, whatever is written to it. */
    public static final int NONE = 0;

    public static final int ROOM = 1;
    public static final int BACKUP_ROOM = 2;
    public static final int COUNTER = 3;
    public static final int LIGHT_LEFT = 4;
    public static final int FIRST_ITEM = 5;

    /** Bounds the state of a game that names an absurd flag or store. Higher ones are ignored. */
    private static final int LARGEST_NUMBER = 1023;

    public final int items;
    public final int flags;
    public final int stores;
    private final GameData data;

    Cells(GameData data) {
        this.data = data;
        items = data.items().size();
        flags = enoughFor(data.argumentsFor(Parameter.FLAG), GameData.FLAGS);
        stores = enoughFor(
                IntStream.concat(data.argumentsOf(Result.SELECT_COUNTER), data.argumentsOf(Result.SWAP_SPECIFIC_ROOM)),
                GameData.STORES);
    }

    /** ScottKit lets a game use more flags and stores than other interpreters have. */
    private static int enoughFor(IntStream numbers, int usual) {
        return Math.max(
                usual, numbers.filter(number -> number <= LARGEST_NUMBER).max().orElse(0) + 1);
    }

    /** The cell that says where an item is. */
    public int item(int number) {
        return among(FIRST_ITEM, items, number);
    }

    public int flag(int number) {
        return among(FIRST_ITEM + items, flags, number);
    }

    public int storedCounter(int number) {
        return among(FIRST_ITEM + items + flags, stores, number);
    }

    public int storedRoom(int number) {
        return among(FIRST_ITEM + items + flags + stores, stores, number);
    }

    private static int among(int first, int count, int number) {
        return number >= 0 && number < count ? first + number : NONE;
    }

    public boolean isItem(int cell) {
        return cell >= FIRST_ITEM && cell < FIRST_ITEM + items;
    }

    public int count() {
        return FIRST_ITEM + items + flags + 2 * stores;
    }

    /** What a cell holds once a value has been written to it. */
    public int kept(int cell, int value) {
        if (isItem(cell)) {
            return data.place(value);
        }
        return cell == NONE ? 0 : value;
    }

    /** What a cell holds as the game begins. */
    public int startOf(int cell) {
        return switch (cell) {
            case ROOM -> data.header().start();
            case LIGHT_LEFT -> data.header().lightTime();
            default ->
                isItem(cell) ? data.place(data.items().get(cell - FIRST_ITEM).start()) : 0;
        };
    }
}
