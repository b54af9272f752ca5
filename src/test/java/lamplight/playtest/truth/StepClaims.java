package lamplight.playtest.truth;

import static lamplight.playtest.truth.Falsehood.unless;

import java.util.List;
import java.util.stream.Stream;
import lamplight.language.PuzzleChart;
import lamplight.playtest.plot.Plot;

/** Checks that every win takes each certain step, and that no step is missing when every state was tried. */
final class StepClaims {
    private static final String THE_WIN = "the win";

    private final Plot plot;
    private final Truth truth;
    private final Commands commands;
    private final List<PuzzleChart.Step> steps;

    StepClaims(Plot plot, Truth truth) {
        this.plot = plot;
        this.truth = truth;
        this.commands = new Commands(truth.all);
        this.steps = plot.chart().steps();
    }

    static List<String> commandsOf(PuzzleChart.Step step) {
        return Stream.concat(Stream.of(step.command()), step.alternatives().stream())
                .toList();
    }

    Stream<Falsehood> check() {
        if (plot.win().isEmpty() || truth.wins.isEmpty()) {
            return Stream.empty();
        }
        return Falsehood.all(
                steps.subList(0, steps.size() - 1).stream()
                        .filter(PuzzleChart.Step::isCertain)
                        .flatMap(step -> unless(isNeeded(commandsOf(step)), "a step is not needed", step.describe())),
                checkLastBox(steps.get(steps.size() - 1)),
                plot.isExhaustive() ? checkComplete() : Stream.empty());
    }

    private boolean isNeeded(List<String> anyOf) {
        return !truth.canBeWonBy(List.of(truth.all.origin), move -> !commands.givesAny(move, anyOf));
    }

    private Stream<Falsehood> checkLastBox(PuzzleChart.Step box) {
        if (!box.command().equals(THE_WIN)) {
            return unless(
                    !box.isCertain() || endsEveryWin(commandsOf(box)), "the last box is not last", box.describe());
        }
        String last = truth.wins.get(0).command();
        return unless(
                !plot.isExhaustive() || last.isEmpty() || !endsEveryWin(List.of(last)),
                "the last command has no box",
                last);
    }

    private boolean endsEveryWin(List<String> anyOf) {
        return truth.wins.stream().allMatch(win -> commands.givesAny(win, anyOf));
    }

    /** A command that every win gives is in any one of them. */
    private Stream<Falsehood> checkComplete() {
        List<String> charted = steps.stream()
                .flatMap(step -> commandsOf(step).stream().filter(step.command()::startsWith))
                .toList();
        return truth.all.playTo(truth.wins.get(0)).stream()
                .skip(1)
                .filter(move -> !charted.contains(move.command()))
                .filter(move -> !move.from().session.probe().isRoutine(move.command()))
                .flatMap(move -> commands.partsOf(move).stream()
                        .filter(command -> truth.all.movesFor(move.from(), command).stream()
                                .noneMatch(same -> commands.givesAny(same, charted))))
                .distinct()
                .flatMap(command -> unless(!isNeeded(List.of(command)), "a step is missing", command));
    }
}
