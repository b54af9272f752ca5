package lamplight.web.progress;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamplight.text.TabbedLines;

/**
 * What tells a game from the others on its site, and from one version of it to the next. An id alone does not, because
 * many games have none, and a copied file has another's.
 *
 * @param ids those of its own, the present one first
 * @param titles the present one, and then any that it may have had
 * @param contents the name and text of each of its rooms and things
 */
public record GameIdentity(
        String language, List<String> ids, List<String> titles, String author, List<String> contents) {
    private static final int FIELDS_BEFORE_CONTENTS = 4;

    String name() {
        return ids.isEmpty() ? titles.get(0) : ids.get(0);
    }

    /** One line, for {@link #isGameOf} to read in a later visit. */
    String describe() {
        List<String> fields =
                new ArrayList<>(List.of(language, ids.isEmpty() ? "" : ids.get(0), titles.get(0), author));
        fields.addAll(hashes());
        return String.join("\t", fields.stream().map(TabbedLines::field).toList());
    }

    /** The title in a description, or nothing if that is damaged. */
    static String titleIn(String description) {
        String[] fields = description.split("\t", -1);
        return fields.length < FIELDS_BEFORE_CONTENTS ? "" : fields[2];
    }

    private List<String> hashes() {
        return contents.stream()
                .map(text -> Integer.toHexString(text.hashCode()))
                .distinct()
                .toList();
    }

    boolean isGameOf(String description) {
        List<String> fields = List.of(description.split("\t", -1));
        if (fields.size() < FIELDS_BEFORE_CONTENTS || !fields.get(0).equals(language)) {
            return false;
        }
        String id = fields.get(1);
        boolean hasTitle = isAmong(fields.get(2), titles);
        boolean hasAuthor = fields.get(3).isEmpty() || isAmong(fields.get(3), List.of(author));
        boolean isAlike = isAlike(fields.subList(FIELDS_BEFORE_CONTENTS, fields.size()));
        return id.isEmpty() ? hasTitle && hasAuthor && isAlike : isAmong(id, ids) && (hasTitle || isAlike);
    }

    private static boolean isAmong(String field, List<String> texts) {
        return texts.stream().map(TabbedLines::field).anyMatch(field::equals);
    }

    /** Whether two thirds of each are in the other. */
    private boolean isAlike(List<String> others) {
        Set<String> own = new HashSet<>(hashes());
        long shared = others.stream().filter(own::contains).count();
        return 3 * shared >= 2L * Math.max(own.size(), others.size());
    }
}
