package lamplight.scottkit.engine;

import lamplight.language.play.EngineListener;
import lamplight.scottkit.program.Command;
import lamplight.scottkit.program.Messages;

/** A turn by ScottKit's rules, in which every line takes time, and the actions come before all that is built in. */
final class ScottKitTurnRunner extends TurnRunner {
    ScottKitTurnRunner(ScottGame game, World world, Command.Words words, EngineListener listener) {
        super(game, world, words, listener);
    }

    @Override
    boolean answer() {
        if (words.first().isEmpty()) {
            out.println(Messages.NOT_UNDERSTOOD);
        } else {
            game.parser.understand(words).ifPresentOrElse(this::perform, this::rejectWords);
            if (burnLight()) {
                reportLight();
            }
        }
        return true;
    }

    private void rejectWords() {
        remark(() -> "A word is not in the game's vocabulary, so no action was tried.");
        out.println(Messages.UNKNOWN_WORDS);
    }
}
