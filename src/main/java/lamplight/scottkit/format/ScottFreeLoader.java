package lamplight.scottkit.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Slot;

/** What ScottFree makes of a game file, where that is not what was written. */
public final class ScottFreeLoader {
    private static final int SIXTEEN_BITS = 0xFFFF;

    /** These endings are meant to say that an item has no word. ScottFree leaves them in its text. */
    private static final Set<String> KEPT_ENDINGS = Set.of("//", "/*");

    private ScottFreeLoader() {}

    public static GameData of(GameData game) {
        return new GameData(
                game.header().withLightTime((short) game.header().lightTime()),
                game.slots().stream().map(ScottFreeLoader::slot).toList(),
                game.verbs(),
                game.nouns(),
                game.rooms(),
                game.messages(),
                game.items().stream().map(ScottFreeLoader::item).toList());
    }

    /** A number that does not fit in 16 bits wraps round, and so becomes some other condition or argument. */
    private static Slot slot(Slot slot) {
        List<Integer> written = SlotCodec.encode(slot);
        List<Integer> read =
                written.stream().map(number -> number & SIXTEEN_BITS).toList();
        return read.equals(written) ? slot : SlotCodec.decode(read, slot.comment(), unknownCode -> {});
    }

    /** An item's word starts after the first slash in its text, not the last but one. */
    private static GameData.Item item(GameData.Item item) {
        String stored = item.storedText();
        int slash = stored.indexOf('/');
        if (slash < 0) {
            return item;
        }
        if (KEPT_ENDINGS.contains(stored.substring(slash))) {
            return new GameData.Item(stored, Optional.of(stored.substring(slash)), item.start());
        }
        int end = stored.indexOf('/', slash + 1);
        String word = stored.substring(slash + 1, end < 0 ? stored.length() : end);
        return new GameData.Item(stored.substring(0, slash), Optional.of(word), item.start());
    }
}
