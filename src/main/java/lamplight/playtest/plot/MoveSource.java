package lamplight.playtest.plot;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lamplight.language.play.Behaviour;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.text.Span;

/** Finds the line of the source that answers a command, by listening to its turn. */
final class MoveSource implements EngineListener {
    private static final int COMMAND_PHASE = 1;
    private static final int RULES_PHASE = 2;

    private final Deque<Integer> attempts = new ArrayDeque<>();
    private final int wantedPhase;
    private OptionalInt behaviour = OptionalInt.empty();
    private Optional<Span> otherwise = Optional.empty();
    private int phase;

    private MoveSource(int wantedPhase) {
        this.wantedPhase = wantedPhase;
    }

    static MoveSource of(Session before, String command) {
        boolean isIdling = before.probe().idling().equals(Optional.of(command));
        MoveSource heard = new MoveSource(isIdling ? RULES_PHASE : COMMAND_PHASE);
        Session session = before.copy();
        session.watch(heard);
        Turn turn = session.play(command);
        heard.otherwise = heard.otherwise.or(() -> turn.output().stream()
                .flatMap(output -> output.source().stream())
                .findFirst());
        return heard;
    }

    /** The action or block that answers it. For idling, the last that then fires by itself. */
    OptionalInt behaviour() {
        return behaviour;
    }

    /** The head of that, or else the line of the exit or the thing. */
    Optional<Span> line(List<Behaviour> behaviours) {
        return behaviour.isPresent() ? behaviours.get(behaviour.getAsInt()).source() : otherwise;
    }

    @Override
    public boolean wantsDetail() {
        return true;
    }

    @Override
    public void phase(String title) {
        phase++;
    }

    @Override
    public void trying(int behaviour, String subject) {
        attempts.push(behaviour);
    }

    @Override
    public void fired(int inner, boolean isWhole) {
        if (attempts.size() == 1 && phase == wantedPhase) {
            behaviour = OptionalInt.of(attempts.element());
        }
    }

    @Override
    public void reached(Span line) {
        if (attempts.isEmpty()) {
            otherwise = Optional.of(line);
        }
    }

    @Override
    public void done(boolean succeeded) {
        attempts.pop();
    }
}
