package lamplight.language.script;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import lamplight.text.ScriptToken;
import lamplight.text.ScriptToken.Kind;

/** A run of a script's tokens that stands for one value, such as {@code event.detail.room} or {@code at('yard')}. */
public record Term(Script script, int from, int to) {
    private static final Pattern PLACE =
            Pattern.compile("(?:[\\w$]+\\.)*(?:detail\\.room|dataset\\.place|getAttribute\\('data-place'\\))");
    private static final Set<String> STARTS_SCOPE = Set.of("function", "=>", "catch", "class");
    private static final Set<String> DECLARES = Set.of("let", "var");
    private static final Set<String> ENDS_VALUE = Set.of(";", ",", "}", "if", "switch", "const", "let", "return");
    private static final int LONGEST_SPELLING = 30;
    private static final int FURTHEST_CONSTANT = 500;

    /** The string that is all of it, if one is. */
    public Optional<ScriptToken> string() {
        return to == from + 1 && script.token(from).is(Kind.STRING)
                ? Optional.of(script.token(from))
                : Optional.empty();
    }

    boolean isNumber() {
        return to == from + 1 && script.token(from).is(Kind.NUMBER);
    }

    /** The sum that is all there is in the brackets that are all of it. */
    Optional<Sum> inBrackets() {
        return script.token(from).is("(") && script.next(from) == to
                ? script.sumFrom(from + 1).filter(sum -> sum.whole().to() == to - 1)
                : Optional.empty();
    }

    /** Whether it is the name of the player's room, as the page gives that to a script. */
    public boolean isPlayersRoom() {
        return PLACE.matcher(meaning()).matches();
    }

    /** Its spelling, or that of the value of the constant that it names. */
    public String meaning() {
        boolean isName = to == from + 1 && script.token(from).is(Kind.NAME);
        return isName ? constant().orElseGet(this::spelling) : spelling();
    }

    /** With no blanks, and with single quotes. A long one is cut short. */
    public String spelling() {
        StringBuilder text = new StringBuilder();
        for (int at = from; at < Math.min(to, from + LONGEST_SPELLING); at++) {
            ScriptToken token = script.token(at);
            text.append(token.is(Kind.STRING) ? "'" + token.text() + "'" : token.is("?.") ? "." : token.text());
        }
        return text + (to > from + LONGEST_SPELLING ? "…" : "");
    }

    /** The search stops where a function begins, as one of its parameters may have the name. */
    private Optional<String> constant() {
        String name = script.token(from).text();
        for (int at = from - 1; at >= Math.max(0, from - FURTHEST_CONSTANT); at--) {
            if (script.isOneOf(at, STARTS_SCOPE)
                    || (script.isOneOf(at, DECLARES) && script.token(at + 1).is(name))) {
                break;
            }
            if (script.token(at).is("const") && script.closing(script.enclosing(at)) > from) {
                int declared = at + 1;
                if (script.token(declared).is(name)) {
                    return valueAfter(declared);
                }
                if (script.token(declared).is("{") && namesAlone(script.entriesOf(declared), name)) {
                    return valueAfter(declared).map(owner -> owner + "." + name);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean namesAlone(List<Term> entries, String name) {
        return entries.stream().anyMatch(entry -> entry.spelling().equals(name));
    }

    private Optional<String> valueAfter(int declared) {
        int sign = script.next(declared);
        return script.sumFrom(sign + 1)
                .map(Sum::whole)
                .filter(value -> script.token(sign).is("=")
                        && (script.isOneOf(value.to, ENDS_VALUE)
                                || script.token(value.to).is(Kind.NAME)))
                .map(Term::spelling);
    }
}
