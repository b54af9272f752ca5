package lamplight.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A stretch of two texts that are compared word by word. */
public record WordDiff(Kind kind, String text) {
    /** Beyond this, comparing would take long and tell little. */
    private static final int MOST_WORDS = 4000;

    private static final Pattern WORD = Pattern.compile("(?U)\\w++|\\s++|.");

    public enum Kind {
        SAME,
        REMOVED,
        ADDED
    }

    public static List<WordDiff> between(String before, String after) {
        List<String> old = wordsOf(before);
        List<String> fresh = wordsOf(after);
        List<WordDiff> pieces = new ArrayList<>();
        if (old.size() + fresh.size() > MOST_WORDS) {
            return List.of(new WordDiff(Kind.REMOVED, before), new WordDiff(Kind.ADDED, after));
        }
        int done = 0;
        for (AbstractDelta<String> delta : DiffUtils.diff(old, fresh).getDeltas()) {
            add(pieces, Kind.SAME, old.subList(done, delta.getSource().getPosition()));
            add(pieces, Kind.REMOVED, delta.getSource().getLines());
            add(pieces, Kind.ADDED, delta.getTarget().getLines());
            done = delta.getSource().getPosition() + delta.getSource().size();
        }
        add(pieces, Kind.SAME, old.subList(done, old.size()));
        return pieces;
    }

    private static List<String> wordsOf(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    private static void add(List<WordDiff> pieces, Kind kind, List<String> words) {
        if (!words.isEmpty()) {
            pieces.add(new WordDiff(kind, String.join("", words)));
        }
    }

    /** As Git marks words in a terminal. */
    public String marked() {
        return switch (kind) {
            case SAME -> text;
            case REMOVED -> "[-" + text + "-]";
            case ADDED -> "{+" + text + "+}";
        };
    }
}
