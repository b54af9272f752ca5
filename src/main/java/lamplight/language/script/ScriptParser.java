package lamplight.language.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lamplight.language.script.Term.Kind;
import lamplight.text.ScriptToken;

/** Parses as much of JavaScript as says where its values go. It never fails, and passes over what it does not know. */
final class ScriptParser {
    private static final int DEEPEST = 200;
    private static final Set<String> CLOSING = Set.of(")", "]", "}", ";", ",", ":");
    private static final Set<String> DECLARING = Set.of("const", "let", "var");
    private static final Set<String> ASSIGNING = Set.of("=", "+=", "-=", "*=", "/=", "%=", "&&=", "||=", "??=", "of");
    private static final Set<String> STEPPING = Set.of("++", "--");
    private static final Set<String> LEADING = Set.of("return", "throw", "case");
    private static final Set<String> PREFIXES = Set.of("!", "-", "+", "~", "...", "typeof", "void", "delete");
    private static final Set<String> IDLE = Set.of("new", "await", "async", "yield");
    private static final Set<String> MODIFIERS = Set.of("get", "set", "static", "async");

    /** The loosest come first. */
    private static final List<Set<String>> OPERATORS = List.of(
            Set.of("||", "??"),
            Set.of("&&"),
            Set.of("|", "^", "&"),
            Set.of("==", "===", "!=", "!=="),
            Set.of("<", ">", "<=", ">=", "in", "instanceof"),
            Set.of("<<", ">>", ">>>"),
            Set.of("+", "-"),
            Set.of("*", "/", "%"),
            Set.of("**"));

    private final Script script;
    private final List<Term> terms = new ArrayList<>();
    private int at;
    private int depth;

    ScriptParser(Script script) {
        this.script = script;
    }

    List<Term> parse() {
        term(Kind.BLOCK, "", 0, until("", this::statement));
        return terms;
    }

    private Term statement() {
        return nested(() -> {
            Term statement = bareStatement();
            take(";");
            return statement;
        });
    }

    private Term bareStatement() {
        int start = at;
        if (take("{")) {
            return term(Kind.BLOCK, "", start, until("}", this::statement));
        } else if (take("if")) {
            return term(Kind.CHOICE, "if", start, primary(), statement(), take("else") ? statement() : nothing());
        } else if (take("while")) {
            return term(Kind.LOOP, "", start, nothing(), primary(), nothing(), statement());
        } else if (take("for") && take("(")) {
            return term(Kind.LOOP, "", start, statement(), statement(), sequence(at), statement());
        } else if (take("switch")) {
            return term(Kind.SWITCH, "", start, primary(), statement());
        } else if (sees(LEADING)) {
            return term(Kind.PREFIX, next(), start, expression());
        } else if (sees(DECLARING)) {
            return declaration();
        }
        return script.token(at).is("function") ? primary() : expression();
    }

    private Term declaration() {
        int start = at;
        String keyword = next();
        List<Term> declared = new ArrayList<>();
        do {
            Term target = primary();
            boolean hasValue = sees(ASSIGNING) || script.token(at).is("in");
            declared.add(hasValue ? term(Kind.ASSIGNMENT, next(), target.from, target, expression()) : target);
        } while (take(","));
        return term(Kind.DECLARATION, keyword, start, declared);
    }

    private Term expression() {
        return nested(() -> {
            int start = at;
            Term left = operation(0);
            if (take("=>")) {
                Term parameters = left.kind == Kind.SEQUENCE
                        ? term(Kind.LIST, "", start, left.parts)
                        : term(Kind.LIST, "", start, left);
                Term body = script.token(at).is("{") ? bareStatement() : term(Kind.PREFIX, "return", at, expression());
                return term(Kind.FUNCTION, "", start, parameters, body);
            } else if (take("?")) {
                return term(Kind.CHOICE, "?", start, left, expression(), take(":") ? expression() : nothing());
            }
            return sees(ASSIGNING) ? term(Kind.ASSIGNMENT, next(), start, left, expression()) : left;
        });
    }

    private Term operation(int loosest) {
        int start = at;
        Term left = prefixed();
        for (int level = levelOfOperator(); level >= loosest; level = levelOfOperator()) {
            left = term(Kind.OPERATION, next(), start, left, operation(level + 1));
        }
        return left;
    }

    private int levelOfOperator() {
        return IntStream.range(0, OPERATORS.size())
                .filter(level -> sees(OPERATORS.get(level)))
                .findFirst()
                .orElse(-1);
    }

    private Term prefixed() {
        while (sees(IDLE)) {
            at++;
        }
        int start = at;
        if (sees(STEPPING)) {
            return term(Kind.ASSIGNMENT, next().charAt(0) + "=", start, nested(this::prefixed), one());
        }
        return sees(PREFIXES) ? term(Kind.PREFIX, next(), start, nested(this::prefixed)) : suffixed();
    }

    private Term suffixed() {
        int start = at;
        Term term = primary();
        while (true) {
            boolean hasDot = take(".") || take("?.");
            if (take("(")) {
                List<Term> parts = until(")", this::expression);
                parts.add(0, term);
                term = term(Kind.CALL, "", start, parts);
            } else if (hasDot || script.token(at).is("[")) {
                term = term(Kind.MEMBER, "", start, term, key());
            } else {
                return sees(STEPPING) ? term(Kind.ASSIGNMENT, next(), start, term, one()) : term;
            }
        }
    }

    private Term primary() {
        int start = at;
        if (take("(")) {
            return sequence(start);
        } else if (take("[")) {
            return term(Kind.LIST, "", start, until("]", this::expression));
        } else if (take("{")) {
            return term(Kind.OBJECT, "", start, until("}", this::entry));
        } else if (take("function") || take("class")) {
            return definition(start);
        } else if (take(".")) {
            return term(Kind.NUMBER, "." + next(), start);
        }
        return switch (script.token(at).kind()) {
            case STRING -> term(Kind.STRING, next(), start);
            case NUMBER -> term(Kind.NUMBER, next(), start);
            case REGEX -> term(Kind.REGEX, next(), start);
            case NAME -> term(Kind.NAME, next(), start);
            default -> nothing();
        };
    }

    /** A class is read as an object of its methods. */
    private Term definition(int start) {
        take("*");
        Term name = script.token(at).is(ScriptToken.Kind.NAME) ? primary() : nothing();
        if (take("extends")) {
            nested(this::suffixed);
        }
        Term value = script.token(at).is("{") ? primary() : function();
        return name.kind == Kind.NAME ? term(Kind.ASSIGNMENT, "function", start, name, value) : value;
    }

    private Term function() {
        int start = at;
        Term parameters = term(Kind.LIST, "", start, take("(") ? until(")", this::expression) : List.of());
        return term(Kind.FUNCTION, "", start, parameters, nested(this::bareStatement));
    }

    private Term entry() {
        while (sees(MODIFIERS) && script.token(at + 1).is(ScriptToken.Kind.NAME)) {
            at++;
        }
        int start = at;
        if (script.token(at).is("...") || sees(CLOSING)) {
            return expression();
        }
        Term key = key();
        if (script.token(at).is("(")) {
            return term(Kind.ENTRY, "", start, key, function());
        } else if (!take(":") && at == start + 1) {
            at = start;
        }
        return term(Kind.ENTRY, "", start, key, expression());
    }

    private Term key() {
        int start = at;
        if (!take("[")) {
            return term(Kind.STRING, next(), start);
        }
        Term key = expression();
        take("]");
        return key;
    }

    /** What is left of a round bracket. */
    private Term sequence(int start) {
        List<Term> parts = until(")", this::expression);
        return parts.size() == 1 ? parts.get(0) : term(Kind.SEQUENCE, "", start, parts);
    }

    private List<Term> until(String closing, Supplier<Term> rule) {
        List<Term> parts = new ArrayList<>();
        while (at < script.size() && !take(closing)) {
            int start = at;
            Term part = rule.get();
            if (at == start) {
                at++;
            } else {
                parts.add(part);
                take(",");
            }
        }
        return parts;
    }

    private Term nested(Supplier<Term> rule) {
        Term term = ++depth > DEEPEST ? nothing() : rule.get();
        depth--;
        return term;
    }

    private Term one() {
        return term(Kind.NUMBER, "1", at);
    }

    private Term nothing() {
        return term(Kind.SEQUENCE, "", at);
    }

    private Term term(Kind kind, String text, int start, Term... parts) {
        return term(kind, text, start, List.of(parts));
    }

    /** A term that is too tall to walk is left as a tree of its own. */
    private Term term(Kind kind, String text, int start, List<Term> parts) {
        Term term = new Term(script, kind, text, parts, start, at);
        terms.add(term);
        return term.height > DEEPEST ? nothing() : term;
    }

    private boolean sees(Set<String> spellings) {
        ScriptToken token = script.token(at);
        return !token.is(ScriptToken.Kind.STRING) && spellings.contains(token.text());
    }

    private boolean take(String spelling) {
        boolean isThere = at < script.size() && script.token(at).is(spelling);
        at += isThere ? 1 : 0;
        return isThere;
    }

    private String next() {
        return at < script.size() ? script.token(at++).value() : "";
    }
}
