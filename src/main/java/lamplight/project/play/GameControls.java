package lamplight.project.play;

import java.nio.file.Path;
import java.util.function.Consumer;
import lamplight.language.play.Tweak;

/** What can be done to a running game of any kind. */
public interface GameControls {
    void restart();

    void restartWithNewSeed();

    void tweak(Tweak tweak);

    /** Hands over the present state as the text of a saved game. */
    void save(Consumer<String> store);

    void restore(Path file, Consumer<String> failed);
}
