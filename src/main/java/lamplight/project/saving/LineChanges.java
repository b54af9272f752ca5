package lamplight.project.saving;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What some edits did to whole lines, so that the same can be done to a text that has been edited elsewhere since. */
record LineChanges(Map<String, String> newLines) {
    static final LineChanges UNKNOWN = new LineChanges(Map.of());

    /** Edits that add or remove lines are not followed. */
    static LineChanges between(String before, String after) {
        List<String> old = linesOf(before);
        List<String> changed = linesOf(after);
        if (old.size() != changed.size()) {
            return UNKNOWN;
        }
        Map<String, String> newLines = new HashMap<>();
        Set<String> untouched = new HashSet<>();
        for (int line = 0; line < old.size(); line++) {
            if (old.get(line).equals(changed.get(line))) {
                untouched.add(old.get(line));
            } else {
                newLines.put(old.get(line), changed.get(line));
            }
        }
        return Collections.disjoint(untouched, newLines.keySet()) ? new LineChanges(newLines) : UNKNOWN;
    }

    private static List<String> linesOf(String text) {
        return List.of(text.split("\n", -1));
    }

    /** Nothing unless the text still has every line that was changed. */
    Optional<String> appliedTo(String text) {
        List<String> lines = linesOf(text);
        return newLines.isEmpty() || !new HashSet<>(lines).containsAll(newLines.keySet())
                ? Optional.empty()
                : Optional.of(lines.stream()
                        .map(line -> newLines.getOrDefault(line, line))
                        .collect(joining("\n")));
    }
}
