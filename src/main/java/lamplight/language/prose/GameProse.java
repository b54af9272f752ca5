package lamplight.language.prose;

import java.util.List;
import java.util.Set;

/**
 * All of a game's words, in the order of its sources.
 *
 * @param names those of its rooms and things, which are not misspellings wherever they are written
 */
public record GameProse(List<Passage> passages, Set<String> names) {}
