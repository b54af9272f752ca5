package lamplight.language;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.text.Span;
import lamplight.text.Wording;

/**
 * The steps that a win needs, and the moves that ruin them.
 *
 * @param steps in an order in which they can be done, so the last is the win
 */
public record PuzzleChart(List<Step> steps, List<Mistake> mistakes) {
    public static final PuzzleChart EMPTY = new PuzzleChart(List.of(), List.of());

    /**
     * Something that the player does.
     *
     * @param id its place among the steps, from 1
     * @param alternatives other commands that would do instead
     * @param isCertain false if no way round it was found, but there may be one
     * @param room where the known win does it
     * @param needs the ids of the steps that must come before it, without those that the others imply
     */
    public record Step(
            int id,
            String command,
            List<String> alternatives,
            boolean isCertain,
            String room,
            List<Integer> needs,
            Optional<Span> source) {
        public Step at(Optional<Span> place) {
            return new Step(id, command, alternatives, isCertain, room, needs, place);
        }

        /** As its box shows it. */
        public String label() {
            return command
                    + (alternatives.isEmpty() ? "" : alternatives.size() == 1 ? " or " + alternatives.get(0) : " or …");
        }

        /** With all its alternatives. */
        public String describe() {
            return Wording.list(
                    Stream.concat(Stream.of(command), alternatives.stream()).toList(), "or");
        }
    }

    /**
     * The fatal move of a dead end.
     *
     * @param ruins the id of the step that can no longer be done
     */
    public record Mistake(String command, int ruins, boolean isCertain, boolean isIntended, Optional<Span> source) {}
}
