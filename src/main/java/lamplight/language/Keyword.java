package lamplight.language;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A row of a language's keyword table. */
public interface Keyword {
    String word();

    /** Its arguments as the reference shows them, such as {@code ITEM ROOM}. */
    String arguments();

    /** A sentence or two for an author. Backquotes mark code. */
    String help();

    /** Other spellings that mean the same. */
    default List<String> aliases() {
        return List.of();
    }

    default String signature() {
        return (word() + " " + arguments()).strip();
    }

    /** Finds keywords by any of their spellings. */
    static <K extends Keyword> Map<String, K> bySpelling(List<K> keywords) {
        Map<String, K> table = new LinkedHashMap<>();
        keywords.forEach(keyword -> table.put(keyword.word(), keyword));
        keywords.forEach(keyword -> keyword.aliases().forEach(alias -> table.put(alias, keyword)));
        return Collections.unmodifiableMap(table);
    }
}
