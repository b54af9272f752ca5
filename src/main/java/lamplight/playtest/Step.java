package lamplight.playtest;

import lamplight.language.play.Tweak;

/** Something that the player or the author did. A timeline's steps are all that is needed to play it again. */
public sealed interface Step {
    /** A few words for it. */
    String describe();

    /** The start of the game. */
    record Begin() implements Step {
        @Override
        public String describe() {
            return "the start";
        }
    }

    record Command(String text) implements Step {
        @Override
        public String describe() {
            return text;
        }
    }

    record Restore(String saved) implements Step {
        @Override
        public String describe() {
            return "restore";
        }
    }

    record Change(Tweak tweak) implements Step {
        @Override
        public String describe() {
            return tweak.describe();
        }
    }
}
