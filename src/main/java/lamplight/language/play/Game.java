package lamplight.language.play;

import java.util.Map;
import java.util.Optional;
import lamplight.text.UnreadableException;

/** A game that is ready to run. Its language's play view knows how; most are {@link TurnBasedGame}s. */
public interface Game {
    /** The game as other interpreters read it, if its language has such a form. */
    default Optional<CompiledFile> compiled() {
        return Optional.empty();
    }

    /** The same, if that form is a folder of files. */
    default Optional<Folder> folder() {
        return Optional.empty();
    }

    interface Folder {
        /** By their names. */
        Map<String, byte[]> files() throws UnreadableException;
    }

    interface CompiledFile {
        String extension();

        byte[] bytes();
    }
}
