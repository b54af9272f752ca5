package lamplight.language.script;

import java.util.List;
import java.util.function.Function;
import lamplight.text.Anchor;
import lamplight.text.Range;
import lamplight.text.ScriptToken;
import lamplight.text.Source;
import lamplight.text.Span;

/**
 * A script and where it is written.
 *
 * @param places finds a stretch of the script in its file
 * @param isFile whether it is the game's script file, and not a line of its source
 */
public record Code(Script script, Function<Range, Span> places, boolean isFile) {
    public static Code of(Source file) {
        return new Code(new Script(file.text()), new Anchor(file, 0)::span, true);
    }

    public Span placeOf(ScriptToken token) {
        return places.apply(new Range(token.start(), token.end()));
    }

    /** From the first of the pieces of a text to the last. */
    public Span placeOf(List<Term> pieces) {
        int from = pieces.stream().mapToInt(Term::from).min().orElseThrow();
        int to = pieces.stream().mapToInt(Term::to).max().orElseThrow();
        return places.apply(
                new Range(script.token(from).start(), script.token(to - 1).end()));
    }
}
