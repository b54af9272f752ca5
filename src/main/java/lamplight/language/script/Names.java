package lamplight.language.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamplight.language.script.Term.Kind;
import org.jspecify.annotations.Nullable;

/** Where all of a game's scripts use each name. They share their outermost variables. */
public final class Names {
    /** A variable has no declaration here unless it is local. */
    public record Variable(String name, @Nullable Term declaration) {
        public static Variable of(Term name) {
            Term declared = name.script.declarationOf(name).orElse(null);
            boolean isLocal = declared != null
                    && !(declared.enclosing(Kind.FUNCTION).isOutermost()
                            && declared.enclosing(Kind.LOOP).isOutermost());
            return new Variable(name.name(), isLocal ? declared : null);
        }
    }

    private final Map<Variable, List<Term>> variables = new HashMap<>();
    private final Map<String, List<Term>> properties = new HashMap<>();
    private final Map<String, List<Term>> calls = new HashMap<>();
    private final List<Term> assignedMembers = new ArrayList<>();
    private final Map<Term, List<Term>> results = new HashMap<>();

    public Names(List<Code> codes) {
        codes.forEach(code -> code.script().terms().forEach(this::add));
    }

    private void add(Term term) {
        if (isVariable(term)) {
            add(variables, Variable.of(term), term);
        } else if (term.kind == Kind.MEMBER || term.kind == Kind.ENTRY) {
            add(properties, term.name(), term);
            if (term.kind == Kind.MEMBER && term.isTarget()) {
                assignedMembers.add(term);
            }
        } else if (term.kind == Kind.CALL) {
            add(calls, term.name(), term);
        } else if (term.is(Kind.PREFIX, "return")) {
            add(results, term.enclosing(Kind.FUNCTION), term.part(0));
        }
    }

    private static <K> void add(Map<K, List<Term>> index, K key, Term term) {
        index.computeIfAbsent(key, unused -> new ArrayList<>()).add(term);
    }

    /** A property of {@code window} is a variable too. */
    public static boolean isVariable(Term term) {
        return term.kind == Kind.NAME
                || (term.kind == Kind.MEMBER
                        && term.part(0).is(Kind.NAME, "window")
                        && !term.name().isEmpty());
    }

    public List<Term> usesOf(Variable variable) {
        return variables.getOrDefault(variable, List.of());
    }

    /** The members and the entries with a key, whatever their object. Those whose key is computed have an empty one. */
    public List<Term> withKey(String key) {
        return properties.getOrDefault(key, List.of());
    }

    /** Everything that is spelt with the name of a variable, a member or an entry. */
    public List<Term> namesakesOf(Term term) {
        return isVariable(term) ? usesOf(Variable.of(term)) : withKey(term.name());
    }

    public List<Term> assignedMembers() {
        return assignedMembers;
    }

    public List<Term> callsOf(String name) {
        return calls.getOrDefault(name, List.of());
    }

    public List<Term> resultsOf(Term function) {
        return results.getOrDefault(function, List.of());
    }
}
