package lamplight.language.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lamplight.text.ScriptScanner;
import lamplight.text.ScriptToken;
import lamplight.text.ScriptToken.Kind;

/** Some JavaScript without its comments, divided just far enough to see its brackets and its sums. */
public final class Script {
    /** Where a token is that no bracket holds. */
    public static final int OUTERMOST = -1;

    private static final ScriptToken EDGE = new ScriptToken(Kind.MARK, ";", 0, 0);
    private static final Set<String> OPENING = Set.of("(", "[", "{");
    private static final Set<String> CLOSING = Set.of(")", "]", "}");
    private static final Set<String> WITHIN_TERM = Set.of(".", "?.", "*", "/", "%", "-", "++", "--", "!", "~");

    private final List<ScriptToken> tokens;
    private final int[] enclosing;
    private final int[] closing;
    private final List<Sum> sums = new ArrayList<>();
    private final Map<Integer, Sum> byStart = new HashMap<>();
    private final Map<Integer, Sum> byEnd = new HashMap<>();
    private final List<List<Term>> joins;

    public Script(String code) {
        tokens = ScriptScanner.scan(code).stream()
                .filter(token -> !token.is(Kind.COMMENT))
                .toList();
        enclosing = new int[tokens.size()];
        closing = new int[tokens.size()];
        matchBrackets();
        for (int at = OUTERMOST; at < tokens.size(); at++) {
            if (at == OUTERMOST || isOneOf(at, OPENING)) {
                findSums(at + 1, closing(at));
            }
        }
        joins = Joins.in(this);
    }

    private void matchBrackets() {
        Arrays.fill(closing, tokens.size());
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < tokens.size(); at++) {
            if (isOneOf(at, CLOSING) && !open.isEmpty()) {
                closing[open.pop()] = at;
            }
            enclosing[at] = open.isEmpty() ? OUTERMOST : open.element();
            if (isOneOf(at, OPENING)) {
                open.push(at);
            }
        }
    }

    private void findSums(int from, int to) {
        List<Term> terms = new ArrayList<>();
        for (int at = from; at < to; ) {
            int end = endOfTerm(at, to);
            if (end == at) {
                at = next(at);
                continue;
            }
            terms.add(new Term(this, at, end));
            at = end;
            if (!token(end).is("+") || endOfTerm(end + 1, to) == end + 1) {
                Sum sum = new Sum(List.copyOf(terms));
                sums.add(sum);
                byStart.put(sum.whole().from(), sum);
                byEnd.put(end, sum);
                terms.clear();
            }
        }
    }

    /** Two values in a row are in two statements. */
    private int endOfTerm(int start, int limit) {
        int at = start;
        boolean isAfterValue = false;
        while (at < limit) {
            ScriptToken token = token(at);
            boolean isValue = !token.is(Kind.MARK) && !token.is(Kind.KEYWORD);
            boolean isBracket = token.is("(") || token.is("[");
            if (isValue ? isAfterValue : !isBracket && !isOneOf(at, WITHIN_TERM)) {
                break;
            }
            isAfterValue = isValue || isBracket || (isAfterValue && (token.is("++") || token.is("--")));
            at = next(at);
        }
        return Math.min(at, Math.max(start, limit));
    }

    /** The position after a token, or after all that it opens. */
    public int next(int at) {
        return (isOneOf(at, OPENING) ? closing(at) : at) + 1;
    }

    public int size() {
        return tokens.size();
    }

    /** Beyond either end there is a semicolon. */
    public ScriptToken token(int at) {
        return at < 0 || at >= tokens.size() ? EDGE : tokens.get(at);
    }

    public boolean isOneOf(int at, Set<String> spellings) {
        return !token(at).is(Kind.STRING) && spellings.contains(token(at).text());
    }

    /** Whether a token is a name after a dot. */
    public boolean isMember(int at) {
        return token(at).is(Kind.NAME)
                && (token(at - 1).is(".") || token(at - 1).is("?."));
    }

    /** Whether a token is a name before a colon in an object. */
    public boolean isKey(int at) {
        return token(at).is(Kind.NAME)
                && token(at + 1).is(":")
                && (token(at - 1).is("{") || token(at - 1).is(","));
    }

    /** The position of the bracket that holds a token. */
    public int enclosing(int at) {
        return at == OUTERMOST ? OUTERMOST : enclosing[at];
    }

    public int closing(int bracket) {
        return bracket == OUTERMOST ? tokens.size() : closing[bracket];
    }

    public List<Sum> sums() {
        return sums;
    }

    /** The pieces of each text that it makes. */
    public List<List<Term>> joins() {
        return joins;
    }

    public Optional<Sum> sumFrom(int start) {
        return Optional.ofNullable(byStart.get(start));
    }

    public Optional<Sum> sumBefore(int end) {
        return Optional.ofNullable(byEnd.get(end));
    }

    /** What a dot or a bracket follows in its term, such as the {@code a.b} of {@code !a.b[c]}. */
    public Optional<Term> termBefore(int position) {
        return sums.stream()
                .flatMap(sum -> sum.terms().stream())
                .filter(term -> term.from() < position && position < term.to())
                .filter(term -> enclosing(term.from()) == enclosing(position))
                .findFirst()
                .map(term -> {
                    int start = term.from();
                    for (int at = start; at < position; at = next(at)) {
                        start = isOneOf(at, WITHIN_TERM) && !isMember(at + 1) ? at + 1 : start;
                    }
                    return new Term(this, start, position);
                });
    }

    /** Whether a name is used in any way but being called, as it would have to be for the script to give it a meaning. */
    public boolean mayDeclare(String name) {
        return IntStream.range(0, size())
                .filter(at -> token(at).is(name) && !isMember(at) && !isKey(at))
                .anyMatch(at -> !token(at + 1).is("(") || token(at - 1).is("function"));
    }

    /** What the commas within a bracket divide. */
    public List<Term> entriesOf(int bracket) {
        List<Term> entries = new ArrayList<>();
        int start = bracket + 1;
        for (int at = start; at <= closing(bracket); at = next(at)) {
            if (at == closing(bracket) || token(at).is(",")) {
                entries.add(new Term(this, start, at));
                start = at + 1;
            }
        }
        entries.removeIf(entry -> entry.from() == entry.to());
        return entries;
    }
}
