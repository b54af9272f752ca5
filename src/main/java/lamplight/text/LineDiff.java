package lamplight.text;

import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A stretch in which two versions of a file differ, with a line of what they share on each side.
 *
 * @param line where it starts in the first version, counting from 1
 */
public record LineDiff(int line, List<WordDiff> words) {
    /** With more new lines than this, a close comparison would take long and tell little. */
    private static final int MOST_LINES_COMPARED = 2000;

    private static final int MOST_LINES_SHOWN = 300;

    public static List<LineDiff> between(String before, String after) {
        List<String> old = List.of(before.split("\n", -1));
        List<String> fresh = List.of(after.split("\n", -1));
        if (countMissing(old, fresh) + countMissing(fresh, old) > MOST_LINES_COMPARED) {
            return List.of(new LineDiff(1, compare(old, fresh)));
        }
        return DiffUtils.diff(old, fresh).getDeltas().stream()
                .map(delta -> of(delta, old))
                .toList();
    }

    private static long countMissing(List<String> lines, List<String> others) {
        Set<String> known = new HashSet<>(others);
        return lines.stream().filter(line -> !known.contains(line)).count();
    }

    private static LineDiff of(AbstractDelta<String> delta, List<String> old) {
        int start = delta.getSource().getPosition();
        int end = start + delta.getSource().size();
        List<WordDiff> words = new ArrayList<>();
        if (start > 0) {
            words.add(new WordDiff(WordDiff.Kind.SAME, old.get(start - 1) + "\n"));
        }
        words.addAll(compare(delta.getSource().getLines(), delta.getTarget().getLines()));
        if (end < old.size()) {
            words.add(new WordDiff(WordDiff.Kind.SAME, old.get(end)));
        }
        return new LineDiff(start + 1, words);
    }

    private static List<WordDiff> compare(List<String> old, List<String> fresh) {
        return WordDiff.between(shown(old), shown(fresh));
    }

    /** An empty line gets a mark, or adding or removing one would not show. */
    private static String shown(List<String> lines) {
        String text = lines.stream()
                .limit(MOST_LINES_SHOWN)
                .map(line -> (line.isBlank() ? "¶" : line) + "\n")
                .collect(joining());
        int more = lines.size() - MOST_LINES_SHOWN;
        return more > 0 ? text + "… and " + Wording.count(more, "more line") + "\n" : text;
    }
}
