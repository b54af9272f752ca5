package lamplight.ide.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.language.TextFormat;
import lamplight.text.Characters;

/**
 * How a file is indented, going by what it does most often. Either indent may be empty.
 *
 * @param underBlock how much further in a block's lines are than its first
 * @param continuation how much further in the rest of a continued line is
 */
record Indentation(String underBlock, String continuation) {
    private static final String USUAL = "    ";
    private static final int MOST_LINES_READ = 2000;

    static Indentation of(String text, TextFormat format) {
        List<String> underBlocks = new ArrayList<>();
        List<String> continuations = new ArrayList<>();
        String statement = "";
        String previous = "";
        for (String line : text.lines().limit(MOST_LINES_READ).toList()) {
            if (format.isContinued(previous)) {
                beyond(statement, line).ifPresent(continuations::add);
            } else {
                if (format.opensBlock(statement) && !format.opensBlock(line)) {
                    beyond(statement, line).ifPresent(underBlocks::add);
                }
                statement = line;
            }
            previous = line;
        }
        String underBlock = commonest(underBlocks).orElse(text.contains("\n\t") ? "\t" : USUAL);
        return new Indentation(underBlock, commonest(continuations).orElse(underBlock.isEmpty() ? USUAL : underBlock));
    }

    static String indentOf(String line) {
        return line.substring(0, Characters.skipBlanks(line, 0));
    }

    private static Optional<String> beyond(String first, String line) {
        return Optional.of(indentOf(line))
                .filter(indent -> !line.isBlank() && indent.startsWith(indentOf(first)))
                .map(indent -> indent.substring(indentOf(first).length()));
    }

    private static Optional<String> commonest(List<String> indents) {
        return indents.stream()
                .distinct()
                .max(Comparator.comparingInt(indent -> Collections.frequency(indents, indent)));
    }

    /** What Tab adds. */
    String step() {
        return Stream.of(underBlock, continuation)
                .filter(indent -> !indent.isEmpty())
                .findFirst()
                .orElse(USUAL);
    }
}
