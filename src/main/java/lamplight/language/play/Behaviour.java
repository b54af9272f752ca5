package lamplight.language.play;

import java.util.List;
import java.util.Optional;
import lamplight.text.Span;

/**
 * An action, or a block of instructions: something that is tried during a turn, and may fire.
 *
 * @param lines the conditions and effects in it that play can reach
 */
public record Behaviour(String title, Optional<Span> source, List<Span> lines) {}
