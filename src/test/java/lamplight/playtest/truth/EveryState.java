package lamplight.playtest.truth;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.random.RandomGame;

/** All of a small game, found by trying every command in every state with every fall of the dice. It uses only the engine. */
final class EveryState {
    private static final int FALLS_PER_STATE = 100;

    final RandomGame source;
    final TurnBasedGame game;

    /** The state before the opening. Its moves lead to the starts. */
    final State origin;

    final List<State> states = new ArrayList<>();

    private final Map<String, State> byKey = new HashMap<>();
    private final Map<Events, Events> sharedEvents = new HashMap<>();
    private final List<String> unreadLines;
    private long fallsLeft;
    private boolean hasDice;

    private EveryState(RandomGame source, TurnBasedGame game) {
        this.source = source;
        this.game = game;
        origin = new State(game.newSession(0));
        // A random game reads $this only where a loop has just set it.
        unreadLines = Stream.of("verb", "thing", "direction", "this")
                .filter(name -> name.equals("this") || !source.text().contains("$" + name))
                .map(name -> "\nvar\t" + name + "\t")
                .toList();
    }

    /** Absent if the game is too large. */
    static Optional<EveryState> of(RandomGame source, TurnBasedGame game, int mostStates) {
        EveryState all = new EveryState(source, game);
        all.fallsLeft = (long) mostStates * FALLS_PER_STATE;
        all.add(all.origin, "", Session::begin);
        for (int next = 0; next < all.states.size(); next++) {
            State state = all.states.get(next);
            for (String command : state.isOver() ? List.<String>of() : source.commandsIn(state.session)) {
                all.add(state, command, session -> session.play(command));
            }
            if (all.states.size() > mostStates || all.fallsLeft < 0) {
                return Optional.empty();
            }
        }
        all.fallsLeft = Long.MAX_VALUE;
        return Optional.of(all);
    }

    private void add(State from, String command, Function<Session, Turn> play) {
        List<Move> moves = tryEveryFall(from, command, play);
        from.byCommand.put(command, moves);
        from.allMoves.addAll(moves);
        moves.forEach(move -> move.to().arrivals.add(move));
        hasDice |= moves.size() > 1;
    }

    private List<Move> tryEveryFall(State from, String command, Function<Session, Turn> play) {
        Set<Move> moves = new LinkedHashSet<>();
        EveryFall falls = new EveryFall();
        do {
            Session next = from.session.copy();
            next.probe().dice().load(falls);
            Events events = sharedEvents.computeIfAbsent(Events.of(next, play), Function.identity());
            moves.add(new Move(from, command, byKey.computeIfAbsent(keyOf(next), key -> newState(next)), events));
        } while (falls.advance() && fallsLeft-- > 0);
        return List.copyOf(moves);
    }

    private State newState(Session session) {
        State state = new State(session.copy());
        states.add(state);
        return state;
    }

    /** All that is saved and all that is on offer, less the echoes of the last command that the game never reads. */
    private String keyOf(Session session) {
        StringBuilder key = new StringBuilder(session.save());
        for (String line : unreadLines) {
            int start = key.indexOf(line);
            if (start >= 0) {
                key.delete(start, key.indexOf("\n", start + 1));
            }
        }
        return key.append(session.isOver())
                .append(isTyped() ? "" : source.commandsIn(session))
                .toString();
    }

    boolean hasDice() {
        return hasDice;
    }

    private State stateOf(Session session) {
        return Optional.ofNullable(byKey.get(keyOf(session)))
                .orElseThrow(() -> new AssertionError("The search never came to\n" + session.save()));
    }

    /** What a command does, however it is spelt. There is no move for one that is not on offer. */
    List<Move> movesFor(State state, String command) {
        if (state.byCommand.containsKey(command) || state == origin || state.isOver() || !isTyped()) {
            return state.byCommand.getOrDefault(command, List.of());
        }
        int known = states.size();
        List<Move> moves = tryEveryFall(state, command, session -> session.play(command));
        if (states.size() > known) {
            throw new AssertionError("The search never tried " + command);
        }
        state.byCommand.put(command, moves);
        return moves;
    }

    /** The opening, and then a move for each command, as the real dice fall. It stops at a command that is not on offer. */
    List<Move> replay(long seed, List<String> commands) {
        Session session = game.newSession(seed);
        Events opening = Events.of(session, Session::begin);
        List<Move> moves = new ArrayList<>(List.of(new Move(origin, "", stateOf(session), opening)));
        for (int i = 0; i < commands.size() && session.offers(commands.get(i)); i++) {
            String command = commands.get(i);
            Events events = Events.of(session, playing -> playing.play(command));
            moves.add(new Move(moves.get(i).to(), command, stateOf(session), events));
        }
        return moves;
    }

    /** A shortest play that ends with a move. */
    List<Move> playTo(Move last) {
        Deque<Move> play = new ArrayDeque<>(List.of(last));
        while (play.getFirst().from() != origin) {
            play.addFirst(play.getFirst().from().arrivals.get(0));
        }
        return List.copyOf(play);
    }

    String describe(Move last) {
        return playTo(last).stream().skip(1).map(Move::command).toList().toString();
    }

    boolean isTyped() {
        return !source.typed().isEmpty();
    }
}
