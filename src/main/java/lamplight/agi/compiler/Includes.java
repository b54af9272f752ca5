package lamplight.agi.compiler;

import java.util.List;
import java.util.Optional;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.Token;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** How the compiler reaches a game's files. */
public interface Includes {
    /** For a source that has no files around it. */
    Includes NONE = (from, name) -> Optional.empty();

    default List<Token> tokensOf(Source source, Dialect dialect) {
        return dialect.tokens(source);
    }

    /** The file that an include in a source names, if there is one. */
    Optional<Source> include(Source from, String name) throws UnreadableException;
}
