package lamplight.language.play;

/** Something that a game shows or asks for during a turn. */
public sealed interface Output {
    /** The words that it adds to a transcript, with their line ends. */
    default String plainText() {
        return "";
    }

    /** Plain text, which ends its own lines. */
    record Text(String plainText) implements Output {}

    /** The room in plain text. A view that always shows the room can give it less weight. */
    record RoomDescription(String plainText) implements Output {}

    /** A wait, during which the scene is on show. */
    record Pause(Scene scene) implements Output {
        public static final int MILLISECONDS = 2000;
    }

    record ClearScreen() implements Output {}

    /** The game asks for this saved game to be stored. */
    record SaveRequest(String saved) implements Output {}
}
