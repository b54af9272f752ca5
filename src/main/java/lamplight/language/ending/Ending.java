package lamplight.language.ending;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import lamplight.language.model.GameModel;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Fate;
import lamplight.language.play.Output;
import lamplight.language.play.Turn;
import lamplight.language.play.WrittenEnding;
import lamplight.text.Span;

/**
 * A way in which a game ends. It is a place in the source, whatever words are printed there.
 *
 * @param behaviour the action or block that ends the game, unless the engine does
 * @param leadUp what else fired in the last turn, which tells apart the endings that share a last line
 */
public record Ending(int behaviour, Optional<Fate> fate, Set<Firing> leadUp) {

    /** The one that comes of a line, with no lead-up. */
    public static Ending of(WrittenEnding written) {
        boolean isBuiltIn = written.fate().equals(Optional.of(Fate.WON));
        return new Ending(isBuiltIn ? GameModel.BUILT_IN_WIN : written.behaviour(), written.fate(), Set.of());
    }

    /** The same ending without what also fires in turns that end nothing, such as a clock. */
    public Ending without(Predicate<Firing> isEveryday) {
        return new Ending(
                behaviour,
                fate,
                Set.copyOf(leadUp.stream().filter(isEveryday.negate()).toList()));
    }

    public boolean isBuiltIn() {
        return behaviour < 0;
    }

    /** Whether the same line ends the game in both. */
    public boolean sharesLastLineWith(Ending other) {
        return behaviour == other.behaviour;
    }

    public Optional<Span> source(List<Behaviour> behaviours) {
        return isBuiltIn() ? Optional.empty() : behaviours.get(behaviour).source();
    }

    /** The words by which an author would know the ending of a turn: its banner, or what comes before the engine's own last line. */
    public static String lastWordsOf(Turn turn) {
        List<Output> printed = turn.output().stream()
                .filter(output -> output instanceof Output.Text || output instanceof Output.Paragraph)
                .filter(output -> !output.plainText().isBlank())
                .toList();
        boolean hasBanner = !printed.isEmpty() && printed.get(printed.size() - 1) instanceof Output.Paragraph;
        int position = Math.max(0, printed.size() - (hasBanner ? 1 : 2));
        return printed.isEmpty()
                ? ""
                : printed.get(position).plainText().replace("***", "").strip();
    }
}
