package lamplight.language.play;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import lamplight.language.model.GameModel;

/** What an explorer needs to know of one state of a game. Its numbers mean nothing, except that they stay the same. */
public interface Probe {
    /** Hears of the parts of the state that differ from an earlier one. */
    interface Changes {
        void changed(int part, int value);
    }

    /** A command for each different thing that can happen now, letting a turn go by included. */
    List<String> moves();

    /** The same without any move that only saves turns, for a search that need not try everything. */
    default List<String> distinctMoves() {
        return moves();
    }

    /** Reports how this state differs from that of another session of the same game. The player's room is left out. */
    void changesSince(Session earlier, Changes changes);

    int room();

    /** The score as the player would be told it. */
    long score();

    /** All that can happen from this state on, or from other states of the same game. It takes a while to make, and if it is stopped it allows anything. */
    GameModel model(List<Session> others, BooleanSupplier stopped);

    /** Whether one command does what another does among other things, as GET ALL does for GET LAMP. */
    default boolean standsFor(String shortcut, String command) {
        return false;
    }

    /** A command as the moves and the model spell it, such as "go north" for "n". */
    default String usualWordsFor(String command) {
        return command;
    }

    /** Whether a command is one for getting about, or for changing hands, and so is no puzzle in itself. */
    boolean isRoutine(String command);

    /** A command that is always on offer, and only lets a turn go by, if the game has one. */
    Optional<String> idling();

    /** The session's own dice, and not a copy. */
    RandomNumbers dice();

    /** Roughly how many bytes a copy of the state takes. */
    int estimatedBytes();
}
