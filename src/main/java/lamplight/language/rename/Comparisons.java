package lamplight.language.rename;

import java.util.Optional;
import java.util.Set;
import lamplight.language.script.Term;
import lamplight.language.script.Term.Kind;

/** Finds what a script compares a string with: by an operator, as a {@code case}, or as an entry of a list. */
final class Comparisons {
    private static final Set<String> EQUALITY = Set.of("==", "===", "!=", "!==");
    private static final Set<String> SEARCHES = Set.of("includes", "indexOf");

    private Comparisons() {}

    static Optional<Term> subjectOf(Term string) {
        Term outer = string.parent();
        if (outer.kind == Kind.OPERATION && EQUALITY.contains(outer.text)) {
            return Optional.of(outer.part(1 - outer.parts.indexOf(string)));
        }
        if (outer.is(Kind.PREFIX, "case") && outer.parent().isPartOf(Kind.SWITCH, 1)) {
            return Optional.of(outer.parent().parent().part(0));
        }
        Term call = outer.parent().parent();
        boolean isSearched = outer.kind == Kind.LIST
                && outer.parent().isPartOf(Kind.CALL, 0)
                && SEARCHES.contains(call.name())
                && call.arguments().size() == 1;
        return isSearched ? Optional.of(call.part(1)) : Optional.empty();
    }
}
