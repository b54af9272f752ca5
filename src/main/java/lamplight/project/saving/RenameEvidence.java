package lamplight.project.saving;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import lamplight.project.Rename;

/**
 * Some lines by which a text can be seen to have a rename or not, however it came by its words: typed, pasted, reloaded
 * or restored. Only a few are kept, because the text is looked at after every key.
 */
record RenameEvidence(List<String> withOldName, List<String> withNewName) {
    static final RenameEvidence NONE = new RenameEvidence(List.of(), List.of());
    private static final int MOST_LINES = 8;

    static RenameEvidence between(String before, String after, Rename rename) {
        return new RenameEvidence(
                onlyIn(before, after, rename.symbol().name()), onlyIn(after, before, rename.newName()));
    }

    private static List<String> onlyIn(String text, String other, String name) {
        Set<String> others = other.lines().collect(toSet());
        return text.lines()
                .filter(line -> line.contains(name) && !others.contains(line))
                .distinct()
                .limit(MOST_LINES)
                .toList();
    }

    boolean showsNewNameIn(String text) {
        return withNewName.stream().anyMatch(line -> hasLine(text, line));
    }

    boolean showsOldNameIn(String text) {
        return withOldName.stream().anyMatch(line -> hasLine(text, line));
    }

    private static boolean hasLine(String text, String line) {
        return text.equals(line)
                || text.startsWith(line + "\n")
                || text.endsWith("\n" + line)
                || text.contains("\n" + line + "\n");
    }
}
