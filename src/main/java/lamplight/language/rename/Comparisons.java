package lamplight.language.rename;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamplight.language.script.Script;
import lamplight.language.script.Sum;
import lamplight.language.script.Term;

/** Finds what a script compares a string with: by an operator, as a {@code case}, or as an entry of a list. */
final class Comparisons {
    private static final Set<String> EQUALITY = Set.of("==", "===", "!=", "!==");
    private static final Set<String> SEARCHES = Set.of("includes", "indexOf");

    private Comparisons() {}

    static Optional<Term> subjectOf(Script script, int string) {
        if (script.sumFrom(string).flatMap(sum -> sum.whole().string()).isEmpty()) {
            return Optional.empty();
        }
        if (script.isOneOf(string - 1, EQUALITY)) {
            return script.sumBefore(string - 1).map(Sum::whole);
        }
        if (script.isOneOf(string + 1, EQUALITY)) {
            return script.sumFrom(string + 2).map(Sum::whole);
        }
        int bracket = script.enclosing(string);
        if (script.token(string - 1).is("case")) {
            return script.sumBefore(bracket)
                    .flatMap(condition -> soleEntryOf(script, condition.whole().from()));
        }
        int after = script.closing(bracket) + 1;
        boolean isSearched = script.token(bracket).is("[")
                && script.entriesOf(bracket).contains(new Term(script, string, string + 1))
                && script.isOneOf(after + 1, SEARCHES);
        return isSearched ? soleEntryOf(script, after + 2) : Optional.empty();
    }

    private static Optional<Term> soleEntryOf(Script script, int bracket) {
        List<Term> entries = script.token(bracket).is("(") ? script.entriesOf(bracket) : List.of();
        return entries.size() == 1 ? Optional.of(entries.get(0)) : Optional.empty();
    }
}
