package lamplight.scottkit.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The groups of synonyms among a game's verbs, or among its nouns. */
public final class WordGroups {
    private final List<List<Draft.Term>> groups = new ArrayList<>();

    public List<List<Draft.Term>> all() {
        return groups;
    }

    void add(List<Draft.Term> group) {
        groups.add(group);
    }

    /** Makes one group of two words and of every group that has either. */
    void join(Draft.Term first, Draft.Term second) {
        Map<String, Draft.Term> joined = new LinkedHashMap<>();
        for (Draft.Term word : List.of(first, second)) {
            Predicate<List<Draft.Term>> hasWord =
                    group -> group.stream().anyMatch(member -> member.text().equalsIgnoreCase(word.text()));
            Stream.concat(groups.stream().filter(hasWord).flatMap(List::stream), Stream.of(word))
                    .forEach(member -> joined.putIfAbsent(member.text().toUpperCase(Locale.ROOT), member));
            groups.removeIf(hasWord);
        }
        groups.add(List.copyOf(joined.values()));
    }
}
