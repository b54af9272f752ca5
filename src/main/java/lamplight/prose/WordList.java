package lamplight.prose;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.files.TextFiles;
import lamplight.files.WordListFiles;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/**
 * A game's own words, and the spelling that is chosen for it.
 *
 * @param spelling absent until the author chooses
 * @param words in alphabetical order
 */
public record WordList(Optional<Spelling> spelling, List<String> words) {
    public static final WordList EMPTY = new WordList(Optional.empty(), List.of());

    private static final String FORMAT = "1";
    private static final String FIRST_LINE = WordListFiles.TITLE + ", format ";
    private static final String SPELLING = "spelling:";

    public WordList {
        words = words.stream()
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** A game with no list has an empty one. */
    public static WordList read(Path file) throws UnreadableException {
        return Files.exists(file) ? parse(TextFiles.read(file).text(), file) : EMPTY;
    }

    /** Its first two lines may be left out. */
    private static WordList parse(String text, Path file) throws UnreadableException {
        Optional<Spelling> spelling = Optional.empty();
        List<String> words = new ArrayList<>();
        List<String> lines = text.lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            String place = file + ":" + (i + 1);
            if (line.startsWith(FIRST_LINE)) {
                String format = line.substring(FIRST_LINE.length());
                if (!format.equals(FORMAT)) {
                    throw new UnreadableException(place + ": The format is " + Wording.quote(format) + ", and only "
                            + FORMAT + " can be read. Is it from a later Lamplight?");
                }
            } else if (line.toLowerCase(Locale.ROOT).startsWith(SPELLING)) {
                spelling = Optional.of(
                        spellingNamed(line.substring(SPELLING.length()).strip(), place));
            } else if (!line.isEmpty()) {
                words.add(line);
            }
        }
        return new WordList(spelling, words);
    }

    private static Spelling spellingNamed(String word, String place) throws UnreadableException {
        List<String> known =
                Arrays.stream(Spelling.values()).map(Spelling::word).toList();
        return Arrays.stream(Spelling.values())
                .filter(each -> each.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new UnreadableException(place + ": The spelling is " + Wording.list(known, "or")
                        + ", not " + Wording.quote(word) + "."));
    }

    /** Its folder is made if need be, since a decompiled game has none for its sources until something is saved. */
    public void write(Path file) throws UnreadableException, IOException {
        Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        TextFiles.write(file, text());
    }

    public String text() {
        List<String> lines = new ArrayList<>(List.of(FIRST_LINE + FORMAT));
        spelling.ifPresent(chosen -> lines.add(SPELLING + " " + chosen.word()));
        lines.add("");
        lines.addAll(words);
        return String.join("\n", lines) + "\n";
    }

    public WordList with(Spelling chosen) {
        return new WordList(Optional.of(chosen), words);
    }

    public WordList with(Collection<String> more) {
        return new WordList(
                spelling, Stream.concat(words.stream(), more.stream()).toList());
    }

    public WordList without(Collection<String> unwanted) {
        return new WordList(
                spelling,
                words.stream().filter(word -> !unwanted.contains(word)).toList());
    }

    /** The words of both, and the other's spelling if it has one. */
    public WordList with(WordList other) {
        return new WordList(other.spelling.or(this::spelling), with(other.words).words);
    }
}
