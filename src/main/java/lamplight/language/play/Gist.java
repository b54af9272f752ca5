package lamplight.language.play;

import java.util.List;

/**
 * What a behaviour does, apart from where it is written and how it is laid out.
 *
 * @param logic its conditions and effects, each with its keyword first, and without any that only print
 * @param texts what it prints if it runs to its end
 */
public record Gist(
        String heading, List<String> logic, List<String> texts, boolean hasConditions, boolean canEndTheGame) {
    public static final Gist EMPTY = new Gist("", List.of(), List.of(), false, false);
}
