package lamplight.language.script;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.text.ScriptToken;

/** One term of JavaScript, or several with a {@code +} between each two. */
public record Sum(List<Term> terms) {
    /** Stands in a text for a piece that is not written out. */
    public static final String HOLE = "\uFFFC";

    private static final int DEEPEST_BRACKET = 20;

    public Term whole() {
        Term first = terms.get(0);
        return new Term(
                first.script(), first.from(), terms.get(terms.size() - 1).to());
    }

    public boolean hasString() {
        return terms.stream().anyMatch(term -> term.string().isPresent());
    }

    /** What it joins into a text. Brackets are opened, and a number that is added before the text begins is left out. */
    public List<Term> pieces() {
        return pieces(0).toList();
    }

    private Stream<Term> pieces(int depth) {
        if (depth < DEEPEST_BRACKET
                && terms.size() > 1
                && terms.get(1).isNumber()
                && terms.get(0).string().isEmpty()) {
            Term added = new Sum(terms.subList(0, 2)).whole();
            return new Sum(Stream.concat(Stream.of(added), terms.stream().skip(2))
                            .toList())
                    .pieces(depth + 1);
        }
        return terms.stream().flatMap(term -> {
            Optional<Sum> inner = term.inBrackets()
                    .filter(sum -> depth < DEEPEST_BRACKET && (sum.hasString() || sum.terms.size() == 1));
            return inner.map(sum -> sum.pieces(depth + 1)).orElseGet(() -> Stream.of(term));
        });
    }

    /** The text that some pieces make, with a {@link #HOLE} for each that is not a string. */
    public static String textOf(List<Term> pieces) {
        StringBuilder text = new StringBuilder();
        pieces.forEach(piece -> text.append(piece.string()
                .map(ScriptToken::value)
                .map(value -> value.replace(HOLE, "?"))
                .orElse(HOLE)));
        return text.toString();
    }
}
