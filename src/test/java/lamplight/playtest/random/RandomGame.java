package lamplight.playtest.random;

import java.util.ArrayList;
import java.util.List;
import lamplight.language.Language;
import lamplight.language.play.Scene;
import lamplight.language.play.Session;
import lamplight.language.play.TurnBasedGame;
import lamplight.testing.Games;

/**
 * A small game that was made at random.
 *
 * @param winWords words that its win prints, though other turns may print them too
 * @param winHeading the first line of the block that is its win, which no other line is the same as
 * @param typed every verb with every noun, or nothing if the game is played by picking choices
 */
public record RandomGame(Language language, String text, String winWords, String winHeading, List<String> typed) {
    /** Every death says this, unless it is one of the language's own. */
    public static final String DEATH = "You are dead.";

    public static final String QUIT = "quit";

    public TurnBasedGame build() {
        return Games.build(language, text);
    }

    /** All that a player might try, whether or not the engine thinks that it can do anything. */
    public List<String> commandsIn(Session session) {
        return typed.isEmpty()
                ? session.scene().choices().stream()
                        .map(Scene.Choice::command)
                        .distinct()
                        .toList()
                : typed;
    }

    /** The same game with a bare {@code #: win} above its win. */
    public RandomGame marked() {
        List<String> lines = new ArrayList<>(text.lines().toList());
        lines.add(lines.indexOf(winHeading), "#: win");
        return withText(String.join("\n", lines) + "\n");
    }

    public RandomGame withText(String other) {
        return new RandomGame(language, other, winWords, winHeading, typed);
    }
}
