package lamplight.playtest.plot;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import lamplight.language.PuzzleChart;
import lamplight.text.Span;
import lamplight.text.Wording;

/**
 * A move after which the game goes on, but cannot be won.
 *
 * @param commands from the start, with the fatal one last
 * @param searched how long a win was looked for afterwards, or nothing if it is proved that there is none
 * @param source where the fatal command is answered
 * @param ruins the command that can no longer be given as the win needs, or nothing if that is not known
 */
public record DeadEnd(
        List<String> commands, Optional<Duration> searched, String why, Optional<Span> source, String ruins) {
    public String command() {
        return commands.get(commands.size() - 1);
    }

    public boolean isCertain() {
        return searched.isEmpty();
    }

    public boolean isIntended() {
        return source.filter(place -> PlotMarks.isIntended(place, command())).isPresent();
    }

    PuzzleChart.Mistake ruining(int step) {
        return new PuzzleChart.Mistake(command(), step, isCertain(), isIntended(), source);
    }

    /** Such as "certain". */
    public String certainty() {
        return searched.map(DeadEnd::noWinFoundIn).orElse("certain");
    }

    public static String noWinFoundIn(Duration time) {
        return "no win found from here in "
                + Wording.count(Math.max(1, Math.round(time.toMillis() / 1000.0)), "second");
    }
}
