package lamplight.project.play;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import lamplight.language.play.Tweak;
import lamplight.project.analysis.BuiltGame;

/** What can be done to a game of any kind to play it. */
public interface GameControls {
    /** Starts a play: at the beginning, or in a room of the author's choosing. */
    void start(BuiltGame built, Optional<String> room);

    /** Takes a play up where it was left. */
    void resume(BuiltGame built, PlayRecord play);

    void restart();

    void restartWithNewSeed();

    void tweak(Tweak tweak);

    /** Hands over the present state as the text of a saved game. */
    void save(Consumer<String> store);

    void restore(Path file, Consumer<String> failed);
}
