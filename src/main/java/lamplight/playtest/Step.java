package lamplight.playtest;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import lamplight.language.play.Renaming;
import lamplight.language.play.Tweak;

/** Something that the player or the author did. A timeline's steps are all that is needed to play it again. */
public sealed interface Step {
    /** A few words for it. */
    String describe();

    /** The same step after some renamings, in order. */
    default Step renamed(List<Renaming> renamings) {
        Step step = this;
        for (Renaming renaming : renamings) {
            if (step instanceof Command command) {
                step = new Command(renaming.command(command.text()));
            } else if (step instanceof Change change) {
                step = new Change(renaming.tweak(change.tweak()));
            } else if (step instanceof Restore restore) {
                step = new Restore(Stream.of(restore.saved().split("\n", -1))
                        .map(renaming::savedLine)
                        .collect(joining("\n")));
            }
        }
        return step;
    }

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
