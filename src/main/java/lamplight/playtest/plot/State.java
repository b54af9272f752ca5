package lamplight.playtest.plot;

import java.util.List;
import java.util.Optional;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.playtest.explore.Route;
import lamplight.playtest.reach.RelevantState;
import lamplight.playtest.reach.Snapshot;

/** A state of the game, and how play came to it. Its session is never played on. */
record State(Session session, Route route, Snapshot snapshot, boolean hasWon) {
    static State of(Session session, WinGoal goal) {
        return new State(session, Route.START, goal.relevant.read(session), false);
    }

    State after(String move, WinGoal goal) {
        Session next = session.copy();
        Turn turn = next.play(move);
        return new State(next, route.then(move), goal.relevant.read(next), goal.isWin(next, turn));
    }

    /** After those of some commands that are on offer, or as many as come before the game is over. */
    State after(List<String> commands, WinGoal goal) {
        State state = this;
        for (String command : commands) {
            state = state.session.offers(command) ? state.after(command, goal) : state;
        }
        return state;
    }

    /** After a turn in which the player does nothing, if the game allows one. */
    Optional<State> afterIdling(WinGoal goal) {
        return session.probe().idling().filter(session::offers).map(idling -> after(idling, goal));
    }

    /** The same state, with the route that led to it forgotten. */
    State asStart() {
        return new State(session, Route.START, snapshot, hasWon);
    }

    /** Its route no longer replays. */
    State withDiceOf(State other) {
        return new State(session.probe().withDiceOf(other.session), route, snapshot, hasWon);
    }

    boolean isOver() {
        return session.isOver();
    }

    /** The number of the fact that says where the player is. */
    int room() {
        return snapshot.factOf(RelevantState.ROOM);
    }

    /** Without those that only save turns. */
    List<String> moves() {
        return session.probe().distinctMoves();
    }
}
