package lamplight.language;

import java.util.List;
import java.util.Optional;
import lamplight.language.play.Game;
import lamplight.text.Source;

/** All that is known about one version of a game's text. It is immutable, so any thread may read it. */
public interface Analysis {
    /** The main file, then those that it includes. */
    List<Source> sources();

    /** In the order of the text. */
    List<Diagnostic> diagnostics();

    List<OutlineEntry> outline();

    /** Builds the game, unless an error stops it from running. This is work for a background thread. */
    Optional<Game> game();

    default Optional<Diagnostic> firstError() {
        return diagnostics().stream().filter(Diagnostic::isError).findFirst();
    }
}
