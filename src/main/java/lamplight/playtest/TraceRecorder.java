package lamplight.playtest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lamplight.language.play.Behaviour;
import lamplight.language.play.EngineListener;
import lamplight.text.Span;

/** Turns what an engine reports into a tree. */
final class TraceRecorder implements EngineListener {
    private static final int MOST_LINES = 5000;

    private record Attempt(Behaviour behaviour, String subject, List<Trace> children) {}

    private final List<Behaviour> behaviours;
    private final List<Trace> top = new ArrayList<>();
    private final Deque<Attempt> attempts = new ArrayDeque<>();
    private List<Trace> phase = top;
    private int lines;

    TraceRecorder(List<Behaviour> behaviours) {
        this.behaviours = behaviours;
    }

    @Override
    public boolean wantsDetail() {
        return true;
    }

    @Override
    public void phase(String title) {
        phase = new ArrayList<>();
        top.add(new Trace(Trace.Kind.PHASE, title, "", Optional.empty(), phase));
    }

    @Override
    public void trying(int behaviour, String subject) {
        attempts.push(new Attempt(behaviours.get(behaviour), subject, new ArrayList<>()));
    }

    @Override
    public void failed(String condition, String values, Optional<Span> source) {
        add(new Trace(Trace.Kind.CONDITION, condition, values, source, List.of()));
    }

    @Override
    public void done(boolean succeeded) {
        Attempt attempt = attempts.pop();
        Trace.Kind kind = succeeded ? Trace.Kind.SUCCEEDED : Trace.Kind.FAILED;
        String subject = attempt.behaviour().title().endsWith(attempt.subject()) ? "" : "for " + attempt.subject();
        Trace trace = new Trace(
                kind, attempt.behaviour().title(), subject, attempt.behaviour().source(), attempt.children());
        // An attempt whose first lines were kept must be kept too, or they would be lost with it.
        if (attempt.children().isEmpty()) {
            add(trace);
        } else {
            current().add(trace);
        }
    }

    @Override
    public void remark(String text) {
        add(remarkOf(text));
    }

    private static Trace remarkOf(String text) {
        return new Trace(Trace.Kind.REMARK, text, "", Optional.empty(), List.of());
    }

    private void add(Trace trace) {
        if (lines++ < MOST_LINES) {
            current().add(trace);
        }
    }

    private List<Trace> current() {
        return attempts.isEmpty() ? phase : attempts.element().children();
    }

    List<Trace> finish() {
        top.removeIf(
                trace -> trace.kind() == Trace.Kind.PHASE && trace.children().isEmpty());
        if (lines > MOST_LINES) {
            top.add(remarkOf("The trace stops here, after " + MOST_LINES + " lines."));
        }
        return top;
    }
}
