package lamplight.web.browser;

import java.util.function.Consumer;
import lamplight.gruescript.syntax.Phrase;
import lamplight.language.play.Scene;
import lamplight.language.play.TurnBasedGame;

/** The part of the page that differs from one language to another. */
interface GameView {
    TurnBasedGame game();

    /** What tells this game's saves from another's. */
    String id();

    /** Sets the page up. {@code send} plays a command. */
    void prepare(Consumer<String> send);

    void showScene(Scene scene, boolean isOver);

    /** The HTML of a standard caption. */
    String caption(Phrase phrase, Scene scene);

    /** The HTML that says whose game it is. */
    String credits(Scene scene);
}
