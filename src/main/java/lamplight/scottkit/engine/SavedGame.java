package lamplight.scottkit.engine;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.program.Cells;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** Saved games in ScottFree's format, so that they pass between the two. */
final class SavedGame {
    private static final int NUMBERS_BEFORE_ITEMS = 2 * GameData.STORES + 6;

    private SavedGame() {}

    static String write(World world) {
        StringBuilder out = new StringBuilder();
        for (int store = 0; store < GameData.STORES; store++) {
            line(out, world.get(world.cells.storedCounter(store)), world.get(world.cells.storedRoom(store)));
        }
        long flags = 0;
        for (int flag = 0; flag < Long.SIZE; flag++) {
            flags |= world.flag(flag) ? 1L << flag : 0;
        }
        int dark = world.flag(GameData.DARK_FLAG) ? 1 : 0;
        line(
                out,
                flags,
                dark,
                world.room(),
                world.get(Cells.COUNTER),
                world.get(Cells.BACKUP_ROOM),
                world.get(Cells.LIGHT_LEFT));
        for (int item = 0; item < world.cells.items; item++) {
            int place = world.placeOf(item);
            line(out, place == GameData.CARRIED ? world.carriedAsSaved() : place);
        }
        return out.toString();
    }

    private static void line(StringBuilder out, long... numbers) {
        for (int i = 0; i < numbers.length; i++) {
            out.append(numbers[i]).append(i + 1 < numbers.length ? ' ' : '\n');
        }
    }

    /** A world in the saved state. It goes on with the current one's dice, which the format does not hold. */
    static World read(String saved, World current, GameData data) throws UnreadableException {
        Iterator<Long> in = numbers(saved, data).iterator();
        World world = new World(current);
        world.over = false;
        for (int store = 0; store < GameData.STORES; store++) {
            world.set(world.cells.storedCounter(store), in.next().intValue());
            world.set(world.cells.storedRoom(store), in.next().intValue());
        }
        long flags = in.next();
        for (int flag = 0; flag < world.cells.flags; flag++) {
            world.setFlag(flag, flag < Long.SIZE && (flags >>> flag & 1) == 1);
        }
        if (in.next() != 0) {
            world.setFlag(GameData.DARK_FLAG, true);
        }
        world.set(Cells.ROOM, in.next().intValue());
        world.set(Cells.COUNTER, in.next().intValue());
        world.set(Cells.BACKUP_ROOM, in.next().intValue());
        world.set(Cells.LIGHT_LEFT, in.next().intValue());
        for (int item = 0; item < world.cells.items; item++) {
            world.move(item, in.next().intValue());
        }
        if (!data.hasRoom(world.room())) {
            throw new UnreadableException("It was saved in room " + world.room() + ", which this game does not have.");
        }
        return world;
    }

    private static List<Long> numbers(String saved, GameData data) throws UnreadableException {
        List<Long> numbers;
        try {
            numbers = Arrays.stream(saved.strip().split("\\s+"))
                    .map(Long::parseLong)
                    .toList();
        } catch (NumberFormatException e) {
            throw new UnreadableException("It is not a saved Scott Adams game, which holds nothing but numbers.", e);
        }
        int items = numbers.size() - NUMBERS_BEFORE_ITEMS;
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
