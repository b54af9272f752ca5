package lamplight.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives edited text the line endings of the file that it came from. */
final class LineEndings {
    private LineEndings() {}

    static String normalise(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** The lines before and after the edited part keep their own endings. The rest get the file's commonest. */
    static String restore(String edited, String original) {
        if (original.indexOf('\r') < 0) {
            return edited;
        }
        List<String> endings = endingsOf(original);
        String before = normalise(original);
        TextChange change = TextChange.between(before, edited);
        int keptAbove = countLines(before, 0, change.start());
        int keptBelow = countLines(before, change.oldEnd(), before.length());
        int total = countLines(edited, 0, edited.length());
        String commonest = Stream.of("\r\n", "\n", "\r")
                .max(Comparator.comparingInt(ending -> Collections.frequency(endings, ending)))
                .orElseThrow();

        StringBuilder restored = new StringBuilder(edited.length() + total);
        int start = 0;
        String previous = "";
        for (int line = 0; line < total; line++) {
            int end = edited.indexOf('\n', start);
            String ending = commonest;
            if (line < keptAbove) {
                ending = endings.get(line);
            } else if (line >= total - keptBelow) {
                ending = endings.get(endings.size() - (total - line));
            }
            // A CR and then an LF would be read back as one ending, and an empty line would be lost.
            if (start == end && previous.equals("\r") && ending.equals("\n")) {
                ending = "\r";
            }
            restored.append(edited, start, end).append(ending);
            previous = ending;
            start = end + 1;
        }
        return restored.append(edited, start, edited.length()).toString();
    }

    private static List<String> endingsOf(String text) {
        List<String> endings = new ArrayList<>();
        for (int i = 0; i < text.length(); i++) {
            if (text.startsWith("\r\n", i)) {
                endings.add("\r\n");
            } else if (text.charAt(i) == '\r') {
                endings.add("\r");
            } else if (text.charAt(i) == '\n' && !text.startsWith("\r", i - 1)) {
                endings.add("\n");
            }
        }
        return endings;
    }

    private static int countLines(String text, int start, int end) {
        return (int)
                IntStream.range(start, end).filter(i -> text.charAt(i) == '\n').count();
    }
}
