package lamplight.playtest.plot;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import lamplight.language.PuzzleChart;
import lamplight.language.parsing.PlotMarks;
import lamplight.text.Span;
import lamplight.text.Wording;

/**
 * A move after which the game goes on, but cannot be won.
 *
 * @param commands from the start, with the fatal one last. There are none if the dice can lose the game before it begins.
 * @param seed one with which they replay, unless they take luck that no seed was found for
 * @param caveat why it is not certain, such as "no win found from here in 5 seconds"
 * @param source where the fatal command is answered
 * @param ruins the id of a step of the chart that can no longer be done
 */
public record DeadEnd(
        List<String> commands,
        OptionalLong seed,
        Optional<String> caveat,
        String why,
        Optional<Span> source,
        int ruins) {

    public String command() {
        return commands.isEmpty() ? "the start" : Wording.asCommand(commands.get(commands.size() - 1));
    }

    public boolean isCertain() {
        return caveat.isEmpty();
    }

    public boolean isIntended() {
        return source.filter(place -> PlotMarks.isIntended(place, command())).isPresent();
    }

    DeadEnd at(Optional<Span> place) {
        return new DeadEnd(commands, seed, caveat, why, place, ruins);
    }

    PuzzleChart.Mistake asMistake() {
        return new PuzzleChart.Mistake(command(), ruins, isCertain(), isIntended(), source);
    }

    public String certainty() {
        return caveat.orElse("certain");
    }

    /** Such as "2 turns: get bread, eat bread", with what it takes to replay them if that is not the usual seed. */
    public String describeRoute(long usualSeed) {
        String dice = seed.isEmpty()
                ? ", with other dice"
                : seed.getAsLong() == usualSeed ? "" : ", with seed " + seed.getAsLong();
        return Wording.count(commands.size(), "turn")
                + dice
                + (commands.isEmpty() ? "" : ": " + Wording.withRepeatsCounted(commands));
    }

    public static String noWinFoundIn(Duration time) {
        return "no win found from here in "
                + Wording.count(Math.max(1, Math.round(time.toMillis() / 1000.0)), "second");
    }
}
