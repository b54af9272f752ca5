package lamplight.language.play;

import java.util.List;

/** What the player can see and do between turns. It is immutable, and its strings are HTML. */
public interface Scene {
    /** A command on offer, and the words on its button. */
    record Choice(String command, String label) {}

    String statusLeft();

    String statusRight();

    String room();

    /** What is in the room. */
    List<String> things();

    List<Choice> choices();
}
