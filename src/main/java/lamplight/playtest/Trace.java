package lamplight.playtest;

import java.util.List;
import java.util.Optional;
import lamplight.text.Span;

/** One line of the account of a turn, with the lines that belong under it. */
public record Trace(Kind kind, String text, String detail, Optional<Span> source, List<Trace> children) {
    public enum Kind {
        PHASE,
        SUCCEEDED,
        FAILED,
        CONDITION,
        REMARK
    }

    /** What was tried in a timeline's latest turn. */
    public static List<Trace> ofTurn(Timeline timeline) {
        TraceRecorder recorder = new TraceRecorder(timeline.game().behaviours());
        timeline.replayLastTurn(recorder);
        return recorder.finish();
    }

    /** Why a command is, or is not, on offer at the end of a timeline. */
    public static List<Trace> ofOffer(Timeline timeline, String command) {
        TraceRecorder recorder = new TraceRecorder(timeline.game().behaviours());
        timeline.inspector().explainOffer(command, recorder);
        return recorder.finish();
    }
}
