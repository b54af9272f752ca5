package lamplight.language.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lamplight.language.script.Term.Kind;
import lamplight.text.ScriptScanner;
import lamplight.text.ScriptToken;

/** Some JavaScript without its comments: its tokens, its terms, and where its names are declared. */
public final class Script {
    private static final ScriptToken EDGE = new ScriptToken(ScriptToken.Kind.MARK, ";", 0, 0);
    private static final Set<String> LONG_MARKS =
            Set.of("&&", "||", "??", "**", "<<", ">>", ">>>", "&&=", "||=", "??=");

    private record Declared(Term scope, String name) {}

    private final List<ScriptToken> tokens = new ArrayList<>();
    private final List<Term> terms;
    private final Map<Declared, Term> declarations = new HashMap<>();

    public Script(String code) {
        ScriptScanner.scan(code).stream()
                .filter(token -> !token.is(ScriptToken.Kind.COMMENT))
                .forEach(this::add);
        terms = new ScriptParser(this).parse();
        for (Term term : terms) {
            if (term.kind == Kind.NAME) {
                scopeDeclaring(term).ifPresent(scope -> declarations.putIfAbsent(new Declared(scope, term.text), term));
            }
        }
    }

    private void add(ScriptToken token) {
        ScriptToken last = token(size() - 1);
        boolean areMarks = token.is(ScriptToken.Kind.MARK) && last.is(ScriptToken.Kind.MARK);
        if (areMarks && LONG_MARKS.contains(last.text() + token.text())) {
            tokens.set(size() - 1, new ScriptToken(last.kind(), last.text() + token.text(), last.start(), token.end()));
        } else {
            tokens.add(token);
        }
    }

    private static Optional<Term> scopeDeclaring(Term name) {
        Term pattern = name;
        while (pattern.isTarget() && !pattern.isPartOf(Kind.FUNCTION, 0)) {
            pattern = pattern.parent();
        }
        Term outer = pattern.parent();
        if (pattern.isPartOf(Kind.FUNCTION, 0)
                || pattern.is(Kind.ASSIGNMENT, "function")
                || outer.is(Kind.DECLARATION, "var")) {
            return Optional.of(pattern.enclosing(Kind.FUNCTION));
        }
        return outer.kind == Kind.DECLARATION ? Optional.of(outer.parent()) : Optional.empty();
    }

    /** Where a name is first declared in the nearest scope that has it. */
    public Optional<Term> declarationOf(Term name) {
        for (Term scope = name; name.kind == Kind.NAME && !scope.isOutermost(); scope = scope.parent()) {
            Term declared = declarations.get(new Declared(scope.parent(), name.text));
            if (declared != null) {
                return Optional.of(declared);
            }
        }
        return Optional.empty();
    }

    /** Every term, each after its parts. */
    public List<Term> terms() {
        return terms;
    }

    /** The string, or the name of a property, that a token is. */
    public Optional<Term> stringAt(int position) {
        return terms.stream()
                .filter(term -> term.from == position && term.kind == Kind.STRING)
                .findFirst();
    }

    /** The strings, and the sums, that are not pieces of a longer text. */
    public List<Term> texts() {
        return terms.stream()
                .filter(term -> term.isQuoted() || term.is(Kind.OPERATION, "+"))
                .filter(term -> !term.parent().is(Kind.OPERATION, "+") || term.isOutermost())
                .toList();
    }

    public int size() {
        return tokens.size();
    }

    /** Beyond either end there is a semicolon. */
    public ScriptToken token(int at) {
        return at < 0 || at >= tokens.size() ? EDGE : tokens.get(at);
    }
}
