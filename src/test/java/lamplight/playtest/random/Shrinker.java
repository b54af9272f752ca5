package lamplight.playtest.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lamplight.language.Analysis;
import lamplight.testing.Games;

/** Cuts a game down to what it takes to show a fault. */
public final class Shrinker {
    private Shrinker() {}

    /** Takes out blocks, and then lines, for as long as the game has no errors and still passes the test. */
    public static RandomGame shrink(RandomGame game, Predicate<RandomGame> showsFault) {
        RandomGame smaller = game;
        for (String boundary : List.of("(?m)^(?=\\S)", "(?m)^")) {
            List<String> pieces = new ArrayList<>(List.of(smaller.text().split(boundary, -1)));
            for (int position = pieces.size() - 1; position >= 0; position--) {
                String piece = pieces.remove(position);
                RandomGame candidate = game.withText(String.join("", pieces));
                boolean isHeading = !piece.startsWith(" ")
                        && position < pieces.size()
                        && pieces.get(position).startsWith(" ");
                if (!isHeading && isSound(candidate) && showsFault.test(candidate)) {
                    smaller = candidate;
                } else {
                    pieces.add(position, piece);
                }
            }
        }
        return smaller.text().equals(game.text()) ? game : shrink(smaller, showsFault);
    }

    private static boolean isSound(RandomGame game) {
        Analysis analysis = Games.analyse(game.language(), game.text());
        return game.text().contains(game.winHeading())
                && Games.errors(analysis).isEmpty()
                && analysis.game().isPresent();
    }
}
