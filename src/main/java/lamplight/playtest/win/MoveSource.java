package lamplight.playtest.win;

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
public final class MoveSource implements EngineListener {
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

    public static MoveSource ofCommand(Session before, String command) {
        return listen(before, command, COMMAND_PHASE);
    }

    /** The last that fires by itself in the command's turn. */
    public static MoveSource ofRules(Session before, String command) {
        return listen(before, command, RULES_PHASE);
    }

    private static MoveSource listen(Session before, String command, int phase) {
        MoveSource heard = new MoveSource(phase);
        Session session = before.copy();
        session.watch(heard);
        Turn turn = session.play(command);
        heard.otherwise = heard.otherwise.or(() -> turn.output().stream()
                .flatMap(output -> output.source().stream())
                .findFirst());
        return heard;
    }

    /** The action or block that answers it. */
    public OptionalInt behaviour() {
        return behaviour;
    }

    /** The head of that, or else the line of the exit or the thing. */
    public Optional<Span> line(List<Behaviour> behaviours) {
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
