package lamplight.language.ending;

import java.util.List;
import java.util.stream.IntStream;
import lamplight.language.play.Gist;
import lamplight.language.play.TurnBasedGame;

/**
 * That a behaviour had some effect in a turn.
 *
 * @param isWhole false if it then stopped at a condition
 */
public record Firing(int behaviour, boolean isWhole) {

    /** Those that print nothing, and so do not make one ending differ from another for a player. */
    public static List<Firing> silentIn(TurnBasedGame game) {
        List<Gist> gists = game.gists();
        return IntStream.range(0, gists.size())
                .filter(number -> gists.get(number).texts().isEmpty())
                .mapToObj(number -> new Firing(number, true))
                .toList();
    }
}
