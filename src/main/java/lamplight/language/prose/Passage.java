package lamplight.language.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.text.Source;
import lamplight.text.Span;

/**
 * A stretch of a game's words, without its markup.
 *
 * @param heading what it belongs to, such as "room hall"
 */
public record Passage(String heading, Role role, Span span, List<Piece> pieces) {
    public enum Role {
        /** Words for the player to read. */
        PROSE,
        /** For the player to read too, but spelt as the author pleases. */
        NAME,
        /** A word for the player to type, in any case. */
        COMMAND,
        /** The same, but so short that it may be only the start of one. */
        SHORT_COMMAND
    }

    /**
     * What a stretch of the source comes to.
     *
     * @param isPlaceholder whether it stands for something that is filled in during play
     */
    public record Piece(String text, Span span, boolean isPlaceholder) {
        public static Piece shownAs(String text, Span span) {
            return new Piece(text, span, false);
        }

        public static Piece placeholder(Span span) {
            return new Piece(span.text(), span, true);
        }
    }

    /** Whatever in a span matches the markup is read by a function, and the rest stands as it is. */
    public static Passage of(String heading, Role role, Span span, Pattern markup, Function<Span, Piece> reader) {
        Source source = span.source();
        List<Piece> pieces = new ArrayList<>();
        Matcher match = markup.matcher(source.text()).region(span.start(), span.end());
        int at = span.start();
        while (match.find()) {
            pieces.add(plain(source.span(at, match.start())));
            pieces.add(reader.apply(source.span(match.start(), match.end())));
            at = match.end();
        }
        pieces.add(plain(source.span(at, span.end())));
        pieces.removeIf(piece -> piece.text().isEmpty());
        return new Passage(heading, role, span, List.copyOf(pieces));
    }

    private static Piece plain(Span span) {
        return Piece.shownAs(span.text(), span);
    }

    public boolean isForReading() {
        return role == Role.PROSE || role == Role.NAME;
    }
}
