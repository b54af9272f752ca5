package lamplight.playtest.plot;

import java.util.Set;

/** Says what every win has to do, and in what order. All that it says is proved. */
interface WinOrder {

    /** Stands among commands for a turn in which something happens whatever the command is. */
    String BY_ITSELF = "(by itself)";

    /** Something that a win may have to do. */
    sealed interface Deed {}

    /** Making a fact true, however that is done. */
    record Achieving(int fact) implements Deed {}

    /** Making it false, as in bringing a thing into play in whichever room. */
    record Undoing(int fact) implements Deed {}

    record Giving(String command) implements Deed {}

    boolean isNeeded(Deed deed);

    /** Whether no win does the second until it has done the first. */
    boolean comesBefore(Deed first, Deed second);

    /** No win first does it but by one of these. */
    Set<String> commandsFor(Deed deed);

    /** The same for the turn that wins. */
    Set<String> winningCommands();
}
