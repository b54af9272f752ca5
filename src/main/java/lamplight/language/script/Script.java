package lamplight.language.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import lamplight.language.script.Term.Kind;
import lamplight.text.FileAddress;
import lamplight.text.ScriptScanner;
import lamplight.text.ScriptToken;

/** Some JavaScript without its comments: its tokens, its terms, and where its names are declared. */
public final class Script {
    private static final ScriptToken EDGE = new ScriptToken(ScriptToken.Kind.MARK, ";", 0, 0);
    private static final Set<String> LONG_MARKS =
            Set.of("&&", "||", "??", "**", "<<", ">>", ">>>", "&&=", "||=", "??=");

    private static final int LEAST_LIBRARY_TOKENS = 5000;

    private static final Pattern PICTURE_ENDING =
            Pattern.compile("(?i)\\.(?:" + String.join("|", FileAddress.pictureExtensions()) + ")\\b");

    private record Declared(Term scope, String name) {}

    private final List<ScriptToken> tokens = new ArrayList<>();
    private final List<Term> terms;
    private final List<Term> ownTerms;
    private final Map<Declared, Term> declarations = new HashMap<>();

    public Script(String code) {
        ScriptScanner.scan(code).stream()
                .filter(token -> !token.is(ScriptToken.Kind.COMMENT))
                .forEach(this::add);
        terms = new ScriptParser(this).parse();
        List<Term> libraries = terms.stream().filter(this::isLibrary).toList();
        ownTerms = terms.stream()
                .filter(term ->
                        libraries.stream().noneMatch(library -> library.from <= term.from && term.to <= library.to))
                .toList();
        for (Term term : ownTerms) {
            if (term.kind == Kind.NAME) {
                scopeDeclaring(term).ifPresent(scope -> declarations.putIfAbsent(new Declared(scope, term.text), term));
            }
        }
    }

    /** A huge statement that names no picture is taken for a library, whose values would take long to follow at each key. */
    private boolean isLibrary(Term term) {
        return term.to - term.from > LEAST_LIBRARY_TOKENS
                && !term.isOutermost()
                && term.parent().isOutermost()
                && terms.stream()
                        .noneMatch(inner -> term.from <= inner.from
                                && inner.to <= term.to
                                && inner.isQuoted()
                                && PICTURE_ENDING.matcher(inner.withHoles()).find());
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

    /** Every term that is not in a library, each after its parts. */
    public List<Term> terms() {
        return ownTerms;
    }

    /** The string, or the name of a property, that a token is. */
    public Optional<Term> stringAt(int position) {
        return terms.stream()
                .filter(term -> term.from == position && term.kind == Kind.STRING)
                .findFirst();
    }

    /** The strings, and the sums, that are not pieces of a longer text. */
    public List<Term> texts() {
        return ownTerms.stream()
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
