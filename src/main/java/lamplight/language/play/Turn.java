package lamplight.language.play;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import lamplight.text.Html;

/**
 * A command as it is echoed, in HTML, and what came of it.
 *
 * @param counts false for a move that takes no time, which undo passes over
 */
public record Turn(String echo, List<Output> output, boolean counts) {
    public Turn(String echo, List<Output> output) {
        this(echo, output, true);
    }

    /** A change by the author that could not be made. */
    public static Turn refusal(Tweak tweak, String why) {
        return new Turn(Html.escape(tweak.describe()), List.of(new Output.Log(true, why, Optional.empty())), false);
    }

    /** Whether the two read the same, even if they come from different versions of the source. */
    public boolean looksLike(Turn other) {
        if (!echo.equals(other.echo) || output.size() != other.output.size()) {
            return false;
        }
        for (int i = 0; i < output.size(); i++) {
            Output mine = output.get(i);
            Output theirs = other.output.get(i);
            if (mine.getClass() != theirs.getClass() || !mine.content().equals(theirs.content())) {
                return false;
            }
        }
        return true;
    }

    /** What the turn printed, without markup. */
    public String plainText() {
        return output.stream().map(Output::plainText).collect(joining());
    }

    public List<Output.Log> logs() {
        return output.stream()
                .filter(Output.Log.class::isInstance)
                .map(Output.Log.class::cast)
                .toList();
    }
}
