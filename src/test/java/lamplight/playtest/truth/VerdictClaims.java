package lamplight.playtest.truth;

import static lamplight.playtest.truth.Falsehood.unless;

import java.util.stream.Stream;
import lamplight.playtest.plot.DeadEnd;
import lamplight.playtest.plot.Plot;

/** Checks what Plot says of the game as a whole: its win, "safe" and "cannot be won". */
final class VerdictClaims {
    private VerdictClaims() {}

    static Stream<Falsehood> check(Plot plot, Truth truth) {
        return Falsehood.all(
                plot.win().stream()
                        .flatMap(win -> unless(
                                truth.all.replay(plot.seed(), win.commands()).stream()
                                        .anyMatch(truth::wins),
                                "the win's route does not win",
                                win.commands().toString())),
                unless(!plot.isSafe() || truth.isSafe(), "not safe", plot.summary()),
                unless(!saysItCannotBeWon(plot) || !truth.canBeWon(), "can be won", plot.summary()));
    }

    static Stream<Falsehood> checkInDoubt(Plot plot) {
        return Falsehood.all(
                unless(!plot.isSafe() && !saysItCannotBeWon(plot), "a verdict on a win in doubt", plot.summary()),
                unless(
                        plot.deadEnds().stream().noneMatch(DeadEnd::isCertain),
                        "a certain dead end for a win in doubt",
                        plot.summary()));
    }

    private static boolean saysItCannotBeWon(Plot plot) {
        return plot.win().isEmpty() && plot.isExhaustive();
    }
}
