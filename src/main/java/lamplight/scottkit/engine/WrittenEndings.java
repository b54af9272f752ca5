package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.language.play.Fate;
import lamplight.language.play.WrittenEnding;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Slot;
import lamplight.scottkit.program.Messages;
import lamplight.scottkit.program.SourceMap;

/** Finds the actions that can end a game. */
final class WrittenEndings {
    private WrittenEndings() {}

    /** An action's words run on through its continuations, though not from one that has conditions. */
    static List<WrittenEnding> of(GameData data, SourceMap sources) {
        List<WrittenEnding> endings = new ArrayList<>();
        List<String> continued = new ArrayList<>();
        for (int number = 0; number < data.slots().size(); number++) {
            int action = sources.slots().get(number).action();
            Optional<Fate> fate = Optional.empty();
            Slot slot = data.slots().get(number);
            if (!slot.isContinuation()) {
                continued.clear();
            }
            List<String> words =
                    slot.isContinuation() && !slot.checks().isEmpty() ? new ArrayList<>(continued) : continued;
            for (Slot.Effect effect : slot.effects()) {
                if (effect.result() == Result.PRINT
                        && effect.first() < data.messages().size()) {
                    words.add(Messages.withQuotes(data.messages().get(effect.first()))
                            .strip());
                } else if (effect.result() == Result.DIE) {
                    fate = Optional.of(Fate.DEAD);
                } else if (effect.result() == Result.SCORE && data.header().treasures() > 0) {
                    endings.add(new WrittenEnding(action, Messages.WELL_DONE, Optional.of(Fate.WON)));
                } else if (effect.result() == Result.GAME_OVER) {
                    endings.add(new WrittenEnding(action, String.join("\n", words), fate));
                }
            }
        }
        return endings;
    }
}
