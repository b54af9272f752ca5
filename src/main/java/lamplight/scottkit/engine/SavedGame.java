package lamplight.scottkit.engine;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import lamplight.scottkit.model.GameData;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** Saved games in ScottFree's format, so that they pass between the two. */
final class SavedGame {
    private static final int NUMBERS_BEFORE_ITEMS = 2 * GameData.STORES + 6;

    private SavedGame() {}

    static String write(World world) {
        StringBuilder out = new StringBuilder();
        for (int store = 0; store < GameData.STORES; store++) {
            line(out, world.storedCounters[store], world.storedRooms[store]);
        }
        long flags = 0;
        for (int flag = 0; flag < Long.SIZE; flag++) {
            flags |= world.flag(flag) ? 1L << flag : 0;
        }
        int dark = world.flag(GameData.DARK_FLAG) ? 1 : 0;
        line(out, flags, dark, world.room, world.counter, world.backupRoom, world.lightLeft);
        for (int item = 0; item < world.itemCount(); item++) {
            int place = world.placeOf(item);
            line(out, place == GameData.CARRIED ? world.carriedAsSaved() : place);
        }
        return out.toString();
    }

    private static void line(StringBuilder out, long... numbers) {
        out.append(Arrays.stream(numbers).mapToObj(Long::toString).collect(joining(" ")))
                .append('\n');
    }

    /** A world in the saved state. It goes on with the current one's dice, which the format does not hold. */
    static World read(String saved, World current, GameData data) throws UnreadableException {
        PrimitiveIterator.OfLong in = Arrays.stream(numbers(saved, data)).iterator();
        World world = new World(current);
        world.over = false;
        for (int store = 0; store < GameData.STORES; store++) {
            world.storedCounters[store] = (int) in.nextLong();
            world.storedRooms[store] = (int) in.nextLong();
        }
        long flags = in.nextLong();
        for (int flag = 0; flag < world.flagCount(); flag++) {
            world.setFlag(flag, flag < Long.SIZE && (flags >>> flag & 1) == 1);
        }
        if (in.nextLong() != 0) {
            world.setFlag(GameData.DARK_FLAG, true);
        }
        world.room = (int) in.nextLong();
        world.counter = (int) in.nextLong();
        world.backupRoom = (int) in.nextLong();
        world.lightLeft = (int) in.nextLong();
        for (int item = 0; item < world.itemCount(); item++) {
            world.move(item, (int) in.nextLong());
        }
        if (!data.hasRoom(world.room)) {
            throw new UnreadableException("It was saved in room " + world.room + ", which this game does not have.");
        }
        return world;
    }

    private static long[] numbers(String saved, GameData data) throws UnreadableException {
        long[] numbers;
        try {
            numbers = Arrays.stream(saved.strip().split("\\s+"))
                    .mapToLong(Long::parseLong)
                    .toArray();
        } catch (NumberFormatException e) {
            throw new UnreadableException("It is not a saved Scott Adams game, which holds nothing but numbers.", e);
        }
        int items = numbers.length - NUMBERS_BEFORE_ITEMS;
        if (items < 0) {
            throw new UnreadableException("It is too short to be a saved Scott Adams game.");
        }
        if (items != data.items().size()) {
            throw new UnreadableException("It was saved from a game with " + Wording.count(items, "item")
                    + ", and this game has " + data.items().size() + ".");
        }
        return numbers;
    }
}
