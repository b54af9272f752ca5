package lamplight.agi.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a saved game, in order. One method both writes and reads each part of the state, by passing every
 * value through a codec, so the two cannot drift apart.
 */
final class SaveCodec {
    private static final String SIGNATURE = "Lamplight AGI saved game";
    private static final int FORMAT = 2;
    private static final int LARGEST = 0xFFFF;

    private final List<Integer> numbers = new ArrayList<>();
    private final @Nullable Iterator<Integer> saved;
    private final int format;

    private SaveCodec(@Nullable Iterator<Integer> saved, int format) {
        this.saved = saved;
        this.format = format;
    }

    /** A run of one number is written as {@code number*count}. */
    static String write(State state) {
        SaveCodec codec = new SaveCodec(null, FORMAT);
        state.transfer(codec);
        StringJoiner text = new StringJoiner(" ", SIGNATURE + "\t" + FORMAT + "\t" + state.gameId + "\n", "\n");
        int start = 0;
        for (int end = 1; end <= codec.numbers.size(); end++) {
            if (end == codec.numbers.size() || !codec.numbers.get(end).equals(codec.numbers.get(start))) {
                text.add(codec.numbers.get(start) + (end - start > 1 ? "*" + (end - start) : ""));
                start = end;
            }
        }
        return text.toString();
    }

    static void read(String text, State state) throws UnreadableException {
        List<String> lines = text.lines().toList();
        String[] header = (lines.isEmpty() ? "" : lines.get(0)).split("\t", -1);
        if (header.length != 3 || !header[0].equals(SIGNATURE) || lines.size() < 2) {
            throw new UnreadableException("It is not a saved AGI game.");
        }
        int format = IntStream.rangeClosed(1, FORMAT)
                .filter(known -> header[1].equals(String.valueOf(known)))
                .findFirst()
                .orElseThrow(() -> new UnreadableException("It was saved by a later version of Lamplight."));
        if (!header[2].equals(state.gameId)) {
            throw new UnreadableException("It was saved from another game, " + Wording.quote(header[2]) + ".");
        }
        try {
            Stream<Integer> numbers =
                    Arrays.stream(lines.get(1).strip().split(" ")).flatMap(SaveCodec::expand);
            state.transfer(new SaveCodec(numbers.iterator(), format));
        } catch (NoSuchElementException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new UnreadableException("It is damaged or cut short.", e);
        }
    }

    /** The numbers that a part of the state passes through a codec. */
    static List<Integer> numbersOf(Consumer<SaveCodec> part) {
        SaveCodec codec = new SaveCodec(null, FORMAT);
        part.accept(codec);
        return codec.numbers;
    }

    static void assign(List<Integer> numbers, Consumer<SaveCodec> part) {
        part.accept(new SaveCodec(numbers.iterator(), FORMAT));
    }

    private static Stream<Integer> expand(String run) {
        String[] parts = run.split("\\*", -1);
        int number = Integer.parseInt(parts[0]);
        int count = parts.length > 1 ? Integer.parseInt(parts[1]) : 1;
        if (number < -1 || number > LARGEST || count > LARGEST) {
            throw new IllegalArgumentException(run);
        }
        return Collections.nCopies(count, number).stream();
    }

    int format() {
        return format;
    }

    int number(int value) {
        if (saved != null) {
            return saved.next();
        }
        numbers.add(Math.max(-1, Math.min(LARGEST, value)));
        return value;
    }

    boolean flag(boolean value) {
        return number(value ? 1 : 0) != 0;
    }

    <T> T choice(T value, List<T> all) {
        return all.get(number(all.indexOf(value)));
    }

    void bytes(byte[] values, int mask) {
        for (int i = 0; i < values.length; i++) {
            values[i] = (byte) (number(values[i] & mask) & mask);
        }
    }

    String text(String value) {
        char[] characters = Arrays.copyOf(value.toCharArray(), Math.max(0, number(value.length())));
        for (int i = 0; i < characters.length; i++) {
            characters[i] = (char) number(characters[i]);
        }
        return new String(characters);
    }

    void map(Map<Integer, Integer> values) {
        List<Integer> keys = List.copyOf(values.keySet());
        Map<Integer, Integer> kept = new TreeMap<>();
        int size = number(keys.size());
        for (int i = 0; i < size; i++) {
            int key = number(i < keys.size() ? keys.get(i) : 0);
            kept.put(key, number(values.getOrDefault(key, 0)));
        }
        values.clear();
        values.putAll(kept);
    }
}
