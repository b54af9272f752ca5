package lamplight.playtest.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import lamplight.language.ending.Tone;
import lamplight.language.ending.TurnEvents;
import lamplight.language.play.Probe;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.reach.RelevantState;
import lamplight.language.reach.Snapshot;
import lamplight.playtest.Timeline;
import org.jspecify.annotations.Nullable;

/** A state of a game, and how play came to it. It never changes, so its session must not be played on. */
public final class State {
    private final Session session;
    private final Route route;
    private final Turn turn;
    private final TurnEvents events;
    private @Nullable Snapshot snapshot;

    private State(Session session, Route route, Turn turn, TurnEvents events) {
        this.session = session;
        this.route = route;
        this.turn = turn;
        this.events = events;
    }

    private static State play(Session session, Route route, Function<Session, Turn> turn) {
        TurnEvents events = new TurnEvents();
        session.watch(events);
        return new State(session, route, turn.apply(session), events);
    }

    public static State begin(TurnBasedGame game, long seed) {
        return play(game.newSession(seed), Route.START, Session::begin);
    }

    /** The first prompt for each fall of the dice, unless there are too many. */
    static Optional<List<State>> openingsOf(TurnBasedGame game) {
        return EveryThrow.of(() -> game.newSession(0), session -> play(session, Route.START, Session::begin));
    }

    /** Its route starts here. */
    public static State of(Timeline play) {
        return new State(play.copyOfState(), Route.START, play.turn(), play.events());
    }

    public State after(String move) {
        return playOn(session.copy(), move);
    }

    private State playOn(Session copy, String move) {
        return play(copy, route.then(move), each -> each.play(move));
    }

    /** What comes of a move for each fall of the dice, unless there are too many. Their routes may not replay. */
    public Optional<List<State>> outcomesOf(String move) {
        return EveryThrow.of(session::copy, copy -> playOn(copy, move));
    }

    /** Plays those of some commands that are on offer, until they run out or a state is good enough. */
    public State follow(List<String> commands, Predicate<State> isEnough) {
        State state = this;
        for (String command : commands) {
            if (state.offers(command)) {
                state = state.after(command);
                if (isEnough.test(state)) {
                    break;
                }
            }
        }
        return state;
    }

    public State follow(List<String> commands) {
        return follow(commands, State::isOver);
    }

    /** The first state that is wanted, on the way through those of some commands that are on offer. */
    public Optional<State> find(List<String> commands, Predicate<State> isWanted) {
        return Optional.of(follow(commands, state -> state.isOver() || isWanted.test(state)))
                .filter(isWanted);
    }

    /** It is made when first wanted. */
    public Snapshot snapshot(RelevantState relevant) {
        Snapshot known = snapshot;
        if (known == null || !known.isOf(relevant)) {
            known = relevant.read(session);
            snapshot = known;
        }
        return known;
    }

    public Session session() {
        return session;
    }

    public Probe probe() {
        return session.probe();
    }

    public Route route() {
        return route;
    }

    /** The turn that led here. */
    public Turn turn() {
        return turn;
    }

    public TurnEvents events() {
        return events;
    }

    public boolean offers(String command) {
        return session.offers(command);
    }

    public boolean isOver() {
        return session.isOver();
    }

    /** What the last turn's words suggest. */
    public Tone tone() {
        return Tone.of(turn.plainText(), events.fate());
    }

    /** Those that lead here from an earlier state of the same play. */
    public List<String> commandsSince(State earlier) {
        return route.commandsAfter(earlier.route);
    }
}
