package lamplight.agi.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.Token;
import lamplight.text.Origin;
import lamplight.text.Source;

/** Keeps each file's tokens from one analysis to the next. */
public final class TokenCache {
    private record Entry(Source source, Dialect dialect, List<Token> tokens) {}

    private final Map<Origin, Entry> entries = new HashMap<>();

    List<Token> tokensOf(Source source, Dialect dialect) {
        Entry known = entries.get(source.origin());
        if (known == null || known.dialect() != dialect || !known.source().equals(source)) {
            known = new Entry(source, dialect, dialect.tokens(source));
            entries.put(source.origin(), known);
        }
        return known.tokens();
    }

    /** The source that was lexed, if it has this text, which saves finding its lines again. */
    Source sourceOf(Origin origin, String text) {
        Entry known = entries.get(origin);
        return known != null && known.source().text().equals(text) ? known.source() : new Source(origin, text);
    }
}
