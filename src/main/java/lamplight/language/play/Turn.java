package lamplight.language.play;

import java.util.List;

/** A command as it is echoed, in HTML, and what came of it. */
public record Turn(String echo, List<Output> output) {}
