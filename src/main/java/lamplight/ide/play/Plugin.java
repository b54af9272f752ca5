package lamplight.ide.play;

import java.util.Optional;
import lamplight.language.Language;

/** A language, and the view in which its games are played: turn by turn, or in real time. */
public record Plugin(
        Language language, Optional<PlayView.Factory> turnView, Optional<RealTimeView.Factory> realTimeView) {
    public static Plugin inTurns(Language language, PlayView.Factory view) {
        return new Plugin(language, Optional.of(view), Optional.empty());
    }

    public static Plugin inRealTime(Language language, RealTimeView.Factory view) {
        return new Plugin(language, Optional.empty(), Optional.of(view));
    }
}
