package lamplight.language.play;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import lamplight.text.UnreadableException;

/** A game that is ready to run. Its language's play view knows how; most are {@link TurnBasedGame}s. */
public interface Game {
    /** The game as other interpreters read it, in each form that its language has. The first is the usual one. */
    default List<CompiledFile> compiled() {
        return List.of();
    }

    /** What a web page needs to play it besides its source, by the id of the element that is to hold each text. */
    default Map<String, String> pageTexts() {
        return Map.of();
    }

    /** The game as other interpreters read it, if that is a folder of files. */
    default Optional<Folder> folder() {
        return Optional.empty();
    }

    interface Folder {
        /** By their names. */
        Map<String, byte[]> files() throws UnreadableException;

        /** What the author should know of them, such as what they will lack, in whole sentences. */
        List<String> cautions();
    }

    /** {@code cautions} say, in whole sentences, what its interpreter does differently with this game. */
    record CompiledFile(
            String name, String purpose, String extension, Supplier<byte[]> content, Supplier<List<String>> cautions) {}
}
