package lamplight.agi.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lamplight.agi.model.Bytes;

/** What the sixteen colours look like. A game for the AGIPal interpreter has its own, in files named {@code PAL.n}. */
public record Palette(List<Integer> rgb) {
    public static final Palette EGA = new Palette(Colours.RGB);
    public static final List<Integer> NUMBERS =
            IntStream.rangeClosed(100, 109).boxed().toList();

    private static final int DARK_COLOURS = 8;
    private static final int START_OF_BRIGHT = 48;
    private static final int SHORTEST_FILE = START_OF_BRIGHT + 3 * DARK_COLOURS;
    private static final int FULL = 0x3F;

    /** Which palette a file holds, if it is named as one. */
    public static Optional<Integer> numberOf(String fileName) {
        return NUMBERS.stream()
                .filter(number -> fileName(number).equalsIgnoreCase(fileName))
                .findFirst();
    }

    public static String fileName(int number) {
        return "PAL." + number;
    }

    /** Absent if the file is too short to have all the colours. */
    public static Optional<Palette> read(Bytes file) {
        if (file.length() < SHORTEST_FILE) {
            return Optional.empty();
        }
        return Optional.of(new Palette(IntStream.range(0, Colours.RGB.size())
                .map(colour -> colour < DARK_COLOURS ? 3 * colour : START_OF_BRIGHT + 3 * (colour - DARK_COLOURS))
                .mapToObj(at -> (level(file, at) << 16) | (level(file, at + 1) << 8) | level(file, at + 2))
                .toList()));
    }

    /** A VGA card has six bits for each of red, green and blue. */
    private static int level(Bytes file, int at) {
        return (file.u8(at) & FULL) * 0xFF / FULL;
    }
}
