package lamplight.playtest.truth;

import java.util.List;
import java.util.Optional;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.ScottRules;

/** Tells whether a move gives a command. A typed command has many spellings. */
final class Commands {
    private static final String ALL = " all";

    private final EveryState all;

    Commands(EveryState all) {
        this.all = all;
    }

    boolean givesAny(Move move, List<String> commands) {
        return commands.stream().anyMatch(command -> gives(move, command));
    }

    boolean gives(Move move, String command) {
        return move.command().equals(command)
                || (all.isTyped()
                        && move.from() != all.origin
                        && (partsOf(move).contains(command) || isSpellingOf(move, command)));
    }

    /** The command itself, or those that GET ALL or DROP ALL stands for. */
    List<String> partsOf(Move move) {
        String verb = verbOf(move.command());
        boolean isShortcut = List.of("get" + ALL, "drop" + ALL).contains(move.command())
                && all.game.rules().equals(Optional.of(ScottRules.SCOTTFREE));
        if (!isShortcut) {
            return List.of(move.command());
        }
        Facts before = move.from().facts();
        String place = verb.equals("get") ? before.get(Facts.ROOM) : Facts.CARRIED;
        return move.from().session.inspector().items().stream()
                .filter(item -> all.source.text().contains("called " + item))
                .filter(item -> before.get(Facts.place(item)).equals(place))
                .map(item -> verb + " " + item)
                .toList();
    }

    /** An action with no noun answers its verb with any noun, and any command that does nothing lets a turn go by. */
    private boolean isSpellingOf(Move move, String command) {
        boolean isIdling = move.from().session.probe().idling().equals(Optional.of(command));
        return (isIdling || (!command.contains(" ") && verbOf(move.command()).equals(verbOf(command))))
                && all.movesFor(move.from(), command).stream()
                        .anyMatch(other -> other.to() == move.to()
                                && other.events().whole().equals(move.events().whole()));
    }

    private static String verbOf(String command) {
        String first = command.split(" ", -1)[0];
        return Direction.ALL.stream().anyMatch(direction -> direction.word().equals(first)) ? "go" : first;
    }
}
