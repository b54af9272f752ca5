package lamplight.language.rename;

import java.util.List;
import java.util.Optional;
import lamplight.language.Occurrence;
import lamplight.language.Symbol;
import lamplight.language.script.Code;
import lamplight.language.script.Term;

/** What a language knows of the words in its games' scripts. In some, a script meets only the player's room. */
public interface ScriptSymbols {
    Symbol room(String name);

    /** What a word is, given the spelling of an expression that it is compared with, if that tells. */
    default Optional<Symbol> comparedWith(String expression, String word) {
        return Optional.empty();
    }

    /** All the symbols in a string or a key, if the engine's own use of it tells them for certain. */
    default Optional<List<Occurrence>> in(Code code, Term string) {
        return Optional.empty();
    }
}
