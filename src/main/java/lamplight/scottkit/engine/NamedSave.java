package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.program.Cells;
import lamplight.scottkit.program.SourceMap;
import lamplight.text.TabbedLines;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/**
 * Saved games that go by the names in the source, and hold only what differs from the start. Unlike ScottFree's, which
 * are all numbers, they outlive a new room or item. Each line's fields have tabs between them.
 */
final class NamedSave {
    static final String ITEM = "item";
    static final String IN = "in";

    private static final String SIGNATURE = "Lamplight ScottKit saved game";
    private static final String FORMAT = "1";

    private final ScottGame game;
    private final List<String> rooms;
    private final List<String> items;

    NamedSave(ScottGame game) {
        this.game = game;
        rooms = fieldsFor(game.sources.rooms());
        items = fieldsFor(game.sources.items());
    }

    /** Where a source repeats a name, it means the last, and the earlier ones are told apart by a mark. */
    private static List<String> fieldsFor(List<SourceMap.Entry> entries) {
        List<String> fields = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int number = entries.size() - 1; number >= 0; number--) {
            String field = TabbedLines.field(entries.get(number).name());
            while (!field.isEmpty() && !taken.add(field)) {
                field += "'";
            }
            fields.add(field);
        }
        Collections.reverse(fields);
        return fields;
    }

    static boolean isOne(String saved) {
        return saved.startsWith(SIGNATURE);
    }

    String write(World world) {
        World start = new World(game.program, world.random);
        List<String> lines = new ArrayList<>(List.of(SIGNATURE + "\t" + FORMAT));
        lines.add("player\t" + place(world.room()));
        for (int item = 0; item < world.cells.items; item++) {
            if (world.placeOf(item) != start.placeOf(item) && !items.get(item).isEmpty()) {
                lines.add(ITEM + "\t" + items.get(item) + "\t" + place(world.placeOf(item)));
            }
        }
        for (int flag = 0; flag < world.cells.flags; flag++) {
            if (world.flag(flag)) {
                lines.add("flag\t" + flag);
            }
        }
        for (int store = 0; store < world.cells.stores; store++) {
            if (world.get(world.cells.storedCounter(store)) != 0) {
                lines.add("stored counter\t" + store + "\t" + world.get(world.cells.storedCounter(store)));
            }
            if (world.get(world.cells.storedRoom(store)) != GameData.NOWHERE) {
                lines.add("stored room\t" + store + "\t" + place(world.get(world.cells.storedRoom(store))));
            }
        }
        lines.add("counter\t" + world.get(Cells.COUNTER));
        lines.add("backup room\t" + place(world.get(Cells.BACKUP_ROOM)));
        if (world.get(Cells.LIGHT_LEFT) != start.get(Cells.LIGHT_LEFT)) {
            lines.add("light\t" + world.get(Cells.LIGHT_LEFT));
        }
        lines.add(TabbedLines.END + "\t" + (world.over ? "over" : "playing"));
        return String.join("\n", lines) + "\n";
    }

    /** A place that is no room of the source's keeps its number, such as 0 for nowhere and -1 for carried. */
    private String place(int room) {
        return room > GameData.NOWHERE && room < rooms.size() ? IN + "\t" + rooms.get(room) : "at\t" + room;
    }

    /** A world in the saved state. It goes on with the current one's dice, which a save does not hold. */
    World read(String saved, World current) throws UnreadableException {
        List<List<String>> lines = TabbedLines.of(saved);
        if (!lines.get(0).equals(List.of(SIGNATURE, FORMAT))) {
            throw new UnreadableException("It was saved by a later version of Lamplight.");
        }
        World world = new World(game.program, current.random.copy());
        TabbedLines.readSave(lines, fields -> apply(fields, world));
        return world;
    }

    private void apply(List<String> fields, World world) throws UnreadableException {
        switch (fields.get(0)) {
            case "player" -> world.set(Cells.ROOM, placeAt(fields, 1));
            case ITEM -> world.move(numberOf(fields.get(1), items, "an item"), placeAt(fields, 2));
            case "flag" -> world.setFlag(Integer.parseInt(fields.get(1)), true);
            case "stored counter" ->
                world.set(world.cells.storedCounter(Integer.parseInt(fields.get(1))), Integer.parseInt(fields.get(2)));
            case "stored room" ->
                world.set(world.cells.storedRoom(Integer.parseInt(fields.get(1))), placeAt(fields, 2));
            case "counter" -> world.set(Cells.COUNTER, Integer.parseInt(fields.get(1)));
            case "backup room" -> world.set(Cells.BACKUP_ROOM, placeAt(fields, 1));
            case "light" -> world.set(Cells.LIGHT_LEFT, Integer.parseInt(fields.get(1)));
            case TabbedLines.END -> world.over = fields.get(1).equals("over");
            default -> {}
        }
    }

    private int placeAt(List<String> fields, int position) throws UnreadableException {
        String value = fields.get(position + 1);
        return fields.get(position).equals(IN) ? numberOf(value, rooms, "a room") : Integer.parseInt(value);
    }

    /** Going on without something that was renamed could leave a game that cannot be won, so the save is declined. */
    private static int numberOf(String name, List<String> names, String kind) throws UnreadableException {
        int number = names.indexOf(name);
        if (number < 0) {
            throw new UnreadableException(
                    "It needs " + Wording.quote(name) + ", " + kind + " that this game does not have.");
        }
        return number;
    }
}
