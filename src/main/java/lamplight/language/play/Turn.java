package lamplight.language.play;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * A command as it is echoed, in HTML, and what came of it.
 *
 * @param counts false for a move that takes no time, which undo passes over
 */
public record Turn(String echo, List<Output> output, boolean counts) {
    public Turn(String echo, List<Output> output) {
        this(echo, output, true);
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
