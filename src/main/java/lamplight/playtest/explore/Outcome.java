package lamplight.playtest.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.language.play.Output;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.text.Span;

/**
 * An ending or a fault, as far as it matters for telling one from another.
 *
 * @param where the line or the action that brought it about
 */
public record Outcome(boolean isFault, String where, String gist) {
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

    /** Those of some commands that lead to this, if they do. Any that are not on offer are left out. */
    Optional<List<String>> reach(Session from, List<String> commands) {
        Session session = from.copy();
        List<String> played = new ArrayList<>();
        for (String command : commands) {
            if (session.offers(command)) {
                Firings fired = Firings.during(session);
                Turn turn = session.play(command);
                played.add(command);
                if (in(turn, session.isOver(), fired.last()).contains(this)) {
                    return Optional.of(played);
                }
            }
        }
        return Optional.empty();
    }

    private static List<Outcome> with(List<Outcome> outcomes, Outcome another) {
        return Stream.concat(outcomes.stream(), Stream.of(another)).toList();
    }

    private static Outcome ending(Turn turn, int lastFired) {
        Optional<Output> words = lastWords(turn);
        String where = words.filter(Output.Paragraph.class::isInstance)
                .map(last -> last.source().map(Span::toString).orElse(""))
                .orElse(String.valueOf(lastFired));
        return new Outcome(false, where, words.map(Outcome::gistOf).orElse(""));
    }

    /** The words that tell a turn's ending from another. */
    public static String lastWordsOf(Turn turn) {
        return lastWords(turn).map(Output::plainText).orElse(turn.plainText());
    }

    /** Where a game has one line for all its endings, these are the words before that line. */
    private static Optional<Output> lastWords(Turn turn) {
        List<Output> printed = turn.output().stream()
                .filter(output -> output instanceof Output.Text || output instanceof Output.Paragraph)
                .toList();
        boolean lastSaysAll = !printed.isEmpty() && printed.get(printed.size() - 1) instanceof Output.Paragraph;
        int position = printed.size() - (lastSaysAll ? 1 : 2);
        return position < 0 ? Optional.empty() : Optional.of(printed.get(position));
    }

    /** Numbers are left out, because a count of turns would make every ending a new one. */
    private static String gistOf(Output output) {
        StringBuilder gist = new StringBuilder();
        output.content().chars().filter(c -> !Character.isDigit(c)).forEach(c -> gist.append((char) c));
        return gist.toString();
    }
}
