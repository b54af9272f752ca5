package lamplight.ide.play;

import lamplight.ide.workspace.Builder;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Timeline;

/**
 * The game that is being played.
 *
 * @param live whether the latest turn has only just happened, so that its pauses and requests are to be honoured
 */
public record Play(Builder.Built built, TurnBasedGame game, Timeline timeline, boolean live) {
    Play advancedTo(Timeline next) {
        return new Play(built, game, next, true);
    }

    Play rewoundTo(Timeline earlier) {
        return new Play(built, game, earlier, false);
    }
}
