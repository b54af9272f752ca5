package lamplight.language.play;

import java.util.Optional;
import lamplight.text.Html;
import lamplight.text.Span;

/** Something that a game shows or asks for during a turn. */
public sealed interface Output {
    /** The words that it adds to a transcript, with their line ends. */
    default String plainText() {
        return "";
    }

    /** What tells it from another output of its kind, wherever in the source each came from. */
    default String content() {
        return plainText();
    }

    /** The place in the source that printed it. */
    default Optional<Span> source() {
        return Optional.empty();
    }

    /** Plain text, which ends its own lines. */
    record Text(String plainText, Optional<Span> source) implements Output {}

    /** The room in plain text. A view that always shows the room can give it less weight. */
    record RoomDescription(String plainText, Optional<Span> source) implements Output {}

    /** A paragraph of HTML. */
    record Paragraph(Role role, String html, Optional<Span> source) implements Output {
        @Override
        public String plainText() {
            return role.isStory() ? Html.toPlainText(html) + "\n" : "";
        }

        @Override
        public String content() {
            return html;
        }
    }

    /** What a paragraph is for. */
    enum Role {
        TEXT,
        ROOM,
        ENDING,
        TITLE,
        BYLINE,
        OFFER_OF_HELP,
        THINGS_IN_ROOM;

        /** The rest is furniture, which a view may leave out and a transcript does. */
        public boolean isStory() {
            return this == TEXT || this == ROOM || this == ENDING;
        }
    }

    /** A line for the author's console: something that the game logged, or a fault that it ran into. */
    record Log(boolean isFault, String message, Optional<Span> source) implements Output {
        @Override
        public String content() {
            return message;
        }

        /** As the command line prints it. */
        public String describe() {
            return source.map(span -> span + ": ").orElse("") + (isFault ? "fault: " : "log: ") + message;
        }
    }

    /** A wait, during which the scene is on show. */
    record Pause(Scene scene) implements Output {
        public static final int MILLISECONDS = 2000;
    }

    record ClearScreen() implements Output {}

    /** The game asks for this saved game to be stored. */
    record SaveRequest(String saved) implements Output {}
}
