package lamplight.playtest.explore;

import java.util.List;
import java.util.stream.Stream;
import lamplight.language.play.Output;
import lamplight.language.play.Turn;
import lamplight.text.Span;

/**
 * An ending or a fault, as far as it matters for telling one from another.
 *
 * @param where the line or the action that brought it about
 */
record Outcome(boolean isFault, String where, String gist) {
    /** What a turn ended the game with, or ran into. */
    static List<Outcome> in(Turn turn, boolean isOver, int lastFired) {
        List<Outcome> outcomes = List.of();
        for (Output output : turn.output()) {
            if (output instanceof Output.Log log && log.isFault()) {
                outcomes = with(
                        outcomes,
                        new Outcome(true, log.source().map(Span::toString).orElse(""), gistOf(log)));
            }
        }
        return isOver ? with(outcomes, ending(turn, lastFired)) : outcomes;
    }

    private static List<Outcome> with(List<Outcome> outcomes, Outcome another) {
        return Stream.concat(outcomes.stream(), Stream.of(another)).toList();
    }

    /** Where a game has one line for all its endings, the words before that line tell them apart. */
    private static Outcome ending(Turn turn, int lastFired) {
        List<Output> printed = turn.output().stream()
                .filter(output -> output instanceof Output.Text || output instanceof Output.Paragraph)
                .toList();
        if (printed.isEmpty()) {
            return new Outcome(false, "", "");
        }
        Output last = printed.get(printed.size() - 1);
        if (last instanceof Output.Paragraph) {
            return new Outcome(false, last.source().map(Span::toString).orElse(""), gistOf(last));
        }
        return new Outcome(
                false, String.valueOf(lastFired), printed.size() > 1 ? gistOf(printed.get(printed.size() - 2)) : "");
    }

    /** Numbers are left out, because a count of turns would make every ending a new one. */
    private static String gistOf(Output output) {
        StringBuilder gist = new StringBuilder();
        output.content().chars().filter(c -> !Character.isDigit(c)).forEach(c -> gist.append((char) c));
        return gist.toString();
    }
}
