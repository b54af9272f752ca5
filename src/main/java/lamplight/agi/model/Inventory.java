package lamplight.agi.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The items that can be carried, as in {@code OBJECT}. */
public record Inventory(int highestObject, List<Item> items) {
    public static final int CARRIED = 255;
    public static final int USUAL_OBJECTS = 16;
    public static final String UNNAMED = "?";

    private static final int ENTRY = 3;

    public record Item(String name, int room) {}

    /** The earliest games leave the file unenciphered. */
    public static Inventory read(Bytes stored) {
        Bytes deciphered = stored.ciphered(0);
        Bytes file = deciphered.u16(0) % ENTRY == 0 && deciphered.u16(0) <= stored.length() ? deciphered : stored;
        List<Item> items = new ArrayList<>();
        for (int at = ENTRY; at <= file.u16(0) && items.size() < Resources.MOST; at += ENTRY) {
            int name = file.u16(at) + ENTRY;
            items.add(new Item(name < file.length() ? file.text(name) : UNNAMED, file.u8(at + 2)));
        }
        return new Inventory(file.u8(2), items);
    }

    /** Absent if the file is no list of items. A game that has no items may ship anything under that name. */
    public static Optional<Inventory> tryToRead(Bytes stored) {
        try {
            return Optional.of(read(stored));
        } catch (AgiException damage) {
            return Optional.empty();
        }
    }

    public byte[] write() {
        List<Item> all = items.isEmpty() ? List.of(new Item(UNNAMED, 0)) : items;
        int table = ENTRY * all.size();
        ByteWriter out = new ByteWriter().u16(table).u8(highestObject);
        ByteWriter names = new ByteWriter().text(UNNAMED);
        for (Item item : all) {
            boolean named = !item.name().equals(UNNAMED);
            out.u16(table + (named ? names.length() : 0)).u8(item.room());
            if (named) {
                names.text(item.name());
            }
        }
        return new Bytes("OBJECT", out.bytes(names.toArray()).toArray())
                .ciphered(0)
                .toArray();
    }

    public String nameOf(int item) {
        return item < items.size() ? items.get(item).name() : UNNAMED;
    }
}
