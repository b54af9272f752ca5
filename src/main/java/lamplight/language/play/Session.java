package lamplight.language.play;

import java.util.Optional;
import lamplight.language.model.ModelledState;
import lamplight.text.UnreadableException;

/** One play of a game. It is deterministic: the same seed and commands always give the same turns. */
public interface Session extends ModelledState {
    /** Plays up to the first prompt. */
    Turn begin();

    Turn play(String command);

    /** Whether the command is one that the player could give now. */
    boolean offers(String command);

    /** What the game says on coming back to this state from a turn, or on finding no turn to undo. */
    Turn undone(Optional<Turn> turn);

    /** Reports what happens from now on. A copy is not watched. */
    void watch(EngineListener listener);

    Scene scene();

    boolean isOver();

    /** The name of the room that the player is in, as the map knows it. */
    String place();

    Inspector inspector();

    Probe probe();

    /** Changes the state for the author, and no time passes. If it cannot, a fault says why and nothing changes. */
    Turn tweak(Tweak tweak);

    /** An independent session in the same state, the random generator's included. It is cheap. */
    Session copy();

    /** The state as the text of a saved game. */
    String save();

    /** The same in a form that goes by the source's names, and so outlives edits to the game. */
    default String saveByNames() {
        return save();
    }

    /** Takes on a saved game's state, or fails and stays as it was. */
    Turn restore(String saved) throws UnreadableException;
}
