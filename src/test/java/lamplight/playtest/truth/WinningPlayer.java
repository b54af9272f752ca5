package lamplight.playtest.truth;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.playtest.Timeline;
import lamplight.playtest.random.RandomGame;

/** Plays towards the win with the real dice, taking the shortest way from wherever they lead. */
final class WinningPlayer {
    private final Truth truth;

    /** For each state that can be won, the first command of a shortest win. */
    private final Map<State, String> advice = new HashMap<>();

    WinningPlayer(Truth truth) {
        this.truth = truth;
        Deque<Move> waiting = new ArrayDeque<>(truth.wins);
        while (!waiting.isEmpty()) {
            Move move = waiting.remove();
            if (advice.putIfAbsent(move.from(), move.command()) == null) {
                waiting.addAll(move.from().arrivals);
            }
        }
    }

    /** A play that wins and goes on until the game is over, unless the dice or the turns are against it. */
    Optional<Timeline> play(long seed, int mostTurns) {
        List<String> commands = new ArrayList<>();
        Timeline play = Timeline.begin(truth.all.game, seed);
        boolean hasWon = false;
        while (commands.size() < mostTurns) {
            Move last = truth.all.replay(seed, commands).get(commands.size());
            hasWon |= truth.wins(last);
            if (last.to().isOver() || !(hasWon || advice.containsKey(last.to()))) {
                break;
            }
            String command = hasWon ? passingTime(last.to()) : advice.get(last.to());
            commands.add(command);
            play = play.play(command);
        }
        boolean isCutShort = play.turn().plainText().contains(RandomGame.DEATH)
                || commands.stream().anyMatch(command -> command.startsWith(RandomGame.QUIT));
        return hasWon && play.isOver() && !isCutShort ? Optional.of(play) : Optional.empty();
    }

    /** A command that takes a turn, and does not end the game in a way of its own. */
    private static String passingTime(State state) {
        return state.moves()
                .min(Comparator.comparing((Move move) -> !move.events().takesTurn())
                        .thenComparing(move -> move.to().isOver())
                        .thenComparing(move -> !state.session.probe().isRoutine(move.command())))
                .orElseThrow()
                .command();
    }
}
