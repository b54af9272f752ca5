package lamplight.playtest.plot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lamplight.language.play.Behaviour;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.text.Span;

/** Finds the line of the source that answers a command, by listening to its turn. */
final class MoveSource implements EngineListener {
    private final Deque<Integer> attempts = new ArrayDeque<>();
    private final List<Integer> answering = new ArrayList<>();
    private final List<Integer> following = new ArrayList<>();
    private Optional<Span> exit = Optional.empty();
    private int phases;

    private MoveSource() {}

    /** The action or block that answers it, or else the exit or the thing. For idling, what then happens by itself. */
    static Optional<Span> of(List<Behaviour> behaviours, Session before, String command) {
        MoveSource heard = new MoveSource();
        Session session = before.copy();
        session.watch(heard);
        Turn turn = session.play(command);
        boolean isIdling = before.probe().idling().equals(Optional.of(command));
        Optional<Span> printed = turn.output().stream()
                .flatMap(output -> output.source().stream())
                .findFirst();
        if (isIdling) {
            return heard.following.stream()
                    .flatMap(behaviour -> behaviours.get(behaviour).source().stream())
                    .reduce((earlier, later) -> later)
                    .or(() -> printed);
        }
        return heard.answering.stream()
                .flatMap(behaviour -> behaviours.get(behaviour).source().stream())
                .reduce((earlier, later) -> later)
                .or(() -> heard.exit)
                .or(() -> printed);
    }

    @Override
    public boolean wantsDetail() {
        return true;
    }

    @Override
    public void phase(String title) {
        phases++;
    }

    @Override
    public void trying(int behaviour, String subject) {
        attempts.push(behaviour);
    }

    @Override
    public void fired(int behaviour) {
        if (attempts.size() == 1 && phases <= 2) {
            (phases == 1 ? answering : following).add(attempts.element());
        }
    }

    @Override
    public void reached(Span line) {
        if (attempts.isEmpty()) {
            exit = Optional.of(line);
        }
    }

    @Override
    public void done(boolean succeeded) {
        attempts.pop();
    }
}
