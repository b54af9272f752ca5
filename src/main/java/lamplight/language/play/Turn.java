package lamplight.language.play;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A command as it is echoed, in HTML, and what came of it. */
public record Turn(String echo, List<Output> output) {
    /** What the turn printed, without markup. */
    public String plainText() {
        return output.stream().map(Output::plainText).collect(joining());
    }
}
