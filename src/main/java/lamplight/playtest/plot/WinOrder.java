package lamplight.playtest.plot;

import java.util.Optional;
import java.util.Set;

/** Says what every win has to do, and in what order. All that it says is proved. */
interface WinOrder {

    /** Something that a win may have to do. */
    sealed interface Deed {}

    /** Making a fact true, however that is done. */
    record Achieving(int fact) implements Deed {}

    record Giving(String command) implements Deed {}

    boolean isNeeded(Deed deed);

    /** Whether no win does the second until it has done the first. */
    boolean comesBefore(Deed first, Deed second);

    /** No win makes a fact true but by one of these. Absent if that is not known. */
    Optional<Set<String>> commandsFor(int fact);

    /** The same for the turn that wins. */
    Optional<Set<String>> winningCommands();
}
