package lamplight.scottkit.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Slot;
import lamplight.text.Source;
import lamplight.text.Span;

/** Reads a Scott Adams file. Numbers that point outside the game are warnings, because real games have them. */
public final class GameReader {
    /** The format's numbers are 16-bit, so a larger count means a damaged file. */
    private static final int LARGEST_COUNT = Short.MAX_VALUE;

    private static final String HEADER = "the header";

    private record RawSlot(Span at, List<Integer> numbers) {}

    private final FieldScanner in;
    private final Diagnostics diagnostics;
    private int roomCount;

    public GameReader(Source source, Diagnostics diagnostics) {
        this.in = new FieldScanner(source);
        this.diagnostics = diagnostics;
    }

    public GameData read() throws DamagedGameException {
        int unknown1 = in.number(HEADER);
        int itemCount = count("items");
        int slotCount = count("actions");
        int wordCount = count("words");
        roomCount = count("rooms");
        int maxLoad = in.number(HEADER);
        int start = room(HEADER);
        int treasures = in.number(HEADER);
        int wordLength = wordLength();
        int lightTime = in.number(HEADER);
        int messageCount = count("messages");
        int treasury = room(HEADER);

        List<RawSlot> rawSlots = repeat(slotCount, this::rawSlot);
        List<String> words = repeat(2 * wordCount, () -> in.string("the words"));
        List<GameData.Room> rooms = repeat(roomCount, this::roomEntry);
        List<String> messages = repeat(messageCount, () -> in.string("the messages"));
        List<GameData.Item> items = repeat(itemCount, this::item);

        // Interpreters need nothing after the items, and some files stop there.
        List<Slot> slots = new ArrayList<>();
        for (RawSlot raw : rawSlots) {
            slots.add(slot(raw, in.hasString() ? in.string("the comments") : "", itemCount, messageCount));
        }
        List<Integer> trailer = repeat(3, () -> in.hasNumber() ? in.number("the last numbers") : 0);
        GameData.Header header = new GameData.Header(
                unknown1,
                maxLoad,
                start,
                treasures,
                wordLength,
                lightTime,
                treasury,
                trailer.get(0),
                trailer.get(1),
                trailer.get(2));
        return new GameData(
                header, List.copyOf(slots), everyOther(words, 0), everyOther(words, 1), rooms, messages, items);
    }

    private int count(String things) throws DamagedGameException {
        Span at = in.position();
        long count = in.number(HEADER) + 1L;
        if (count < 0 || count > LARGEST_COUNT) {
            throw new DamagedGameException(
                    at, "The header claims %d %s, which no Scott Adams game can have.".formatted(count, things));
        }
        return (int) count;
    }

    private int wordLength() throws DamagedGameException {
        Span at = in.position();
        int length = in.number(HEADER);
        if (length < 1) {
            throw new DamagedGameException(at, "The header claims that words have " + length + " letters.");
        }
        return length;
    }

    private RawSlot rawSlot() throws DamagedGameException {
        return new RawSlot(in.position(), repeat(SlotCodec.NUMBERS, () -> in.number("the actions")));
    }

    private Slot slot(RawSlot raw, String comment, int itemCount, int messageCount) {
        Slot slot = SlotCodec.decode(raw.numbers(), comment, code -> warnOfMissing(raw.at(), "result", code));
        slot.argumentsFor(Parameter.ROOM).forEach(room -> checkRoom(raw.at(), room));
        slot.argumentsFor(Parameter.ITEM)
                .filter(item -> item < 0 || item >= itemCount)
                .forEach(item -> warnOfMissing(raw.at(), "item", item));
        slot.argumentsFor(Parameter.TEXT)
                .filter(message -> message >= messageCount)
                .forEach(message -> warnOfMissing(raw.at(), "message", message));
        return slot;
    }

    private GameData.Room roomEntry() throws DamagedGameException {
        List<Integer> exits = repeat(Direction.ALL.size(), () -> room("the rooms"));
        return new GameData.Room(in.string("the rooms"), exits);
    }

    private GameData.Item item() throws DamagedGameException {
        String text = in.string("the items");
        return GameData.Item.ofStoredText(text, room("the items"));
    }

    private int room(String part) throws DamagedGameException {
        Span at = in.position();
        int room = in.number(part);
        checkRoom(at, room);
        return room;
    }

    private void checkRoom(Span at, int room) {
        if (room < GameData.CARRIED || (room >= roomCount && room != GameData.CARRIED_AS_BYTE)) {
            warnOfMissing(at, "room", room);
        }
    }

    private void warnOfMissing(Span at, String kind, int number) {
        diagnostics.add(Diagnostic.warning(at, "There is no " + kind + " " + number + "."));
    }

    private interface Field<T> {
        T read() throws DamagedGameException;
    }

    private static <T> List<T> repeat(int count, Field<T> field) throws DamagedGameException {
        List<T> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            values.add(field.read());
        }
        return List.copyOf(values);
    }

    private static List<String> everyOther(List<String> words, int first) {
        return IntStream.range(0, words.size() / 2)
                .mapToObj(pair -> words.get(2 * pair + first))
                .toList();
    }
}
