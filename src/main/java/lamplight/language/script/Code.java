package lamplight.language.script;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    private static final Pattern HANDLER = Pattern.compile("(?i)\\son[a-z]+=(?:\"([^\"]*)\"|'([^']*)')");

    /** The code of each attribute such as {@code onclick} in some HTML, which is all placed where that is. */
    public static Stream<Code> handlersIn(String html, Supplier<Span> place) {
        return html.contains("=")
                ? HANDLER.matcher(html)
                        .results()
                        .map(found -> new Script(found.group(found.start(1) < 0 ? 2 : 1)))
                        .map(script -> new Code(script, part -> place.get(), false))
                : Stream.empty();
    }

    /** This code, and the handlers in the HTML that it writes. */
    public Stream<Code> withHandlers() {
        return Stream.concat(
                Stream.of(this),
                script.texts().stream().flatMap(text -> handlersIn(text.withHoles(), () -> placeOf(text))));
    }

    public static Code of(Source file) {
        return new Code(new Script(file.text()), new Anchor(file, 0)::span, true);
    }

    public Span placeOf(ScriptToken token) {
        return places.apply(new Range(token.start(), token.end()));
    }

    public Span placeOf(Term term) {
        int start = script.token(term.from).start();
        return places.apply(
                new Range(start, Math.max(start, script.token(term.to - 1).end())));
    }
}
