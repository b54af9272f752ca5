package lamplight.playtest.truth;

import static lamplight.playtest.truth.Falsehood.unless;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lamplight.language.PuzzleChart;
import lamplight.playtest.plot.Plot;

/** Checks the order of a chart's steps. A step is done when its fact is made true, or else when its command is given. */
final class ArrowClaims {
    private record Box(
            int id, List<String> commands, boolean isCertain, Optional<Statement> fact, Set<Integer> earlier) {}

    private final Plot plot;
    private final Truth truth;
    private final Commands commands;
    private final List<Box> boxes = new ArrayList<>();

    ArrowClaims(Plot plot, Truth truth) {
        this.plot = plot;
        this.truth = truth;
        this.commands = new Commands(truth.all);
        for (PuzzleChart.Step step : plot.chart().steps()) {
            Set<Integer> earlier = new HashSet<>(step.needs());
            step.needs().forEach(id -> earlier.addAll(boxes.get(id - 1).earlier()));
            Optional<Statement> fact = Optional.ofNullable(plot.stepFacts().get(step.id()))
                    .flatMap(Statement::read)
                    .filter(said -> !Facts.ECHOES.contains(said.subject()));
            boxes.add(new Box(step.id(), StepClaims.commandsOf(step), step.isCertain(), fact, earlier));
        }
    }

    /** The last box is the win, which nothing can follow. */
    Stream<Falsehood> check() {
        List<Box> steps = boxes.subList(0, Math.max(0, boxes.size() - 1));
        return steps.stream()
                .flatMap(second -> steps.stream().limit(second.id() - 1L).flatMap(first -> check(first, second)));
    }

    private Stream<Falsehood> check(Box first, Box second) {
        String pair = first.commands() + " and " + second.commands();
        if (second.earlier().contains(first.id())) {
            return unless(
                    !isAchievedWithout(second, first) && !isGivenOnlyBefore(second, first), "an arrow is false", pair);
        }
        boolean shareCommand = !Collections.disjoint(first.commands(), second.commands());
        return unless(
                !plot.isExhaustive() || shareCommand || (mayPrecede(first, second) && mayPrecede(second, first)),
                "an arrow is missing",
                pair);
    }

    private boolean does(Move move, Box box) {
        return move.from() != truth.all.origin
                && box.fact().map(fact -> fact.isMadeTrueBy(move)).orElseGet(() -> gives(move, box));
    }

    private boolean gives(Move move, Box box) {
        return commands.givesAny(move, box.commands());
    }

    /** The moves that a win can make up to the first of some kind, and that one too. */
    private Stream<Move> movesUpTo(Predicate<Move> last) {
        return truth.reached(List.of(truth.all.origin), move -> truth.keepsHope(move) && !last.test(move)).stream()
                .flatMap(State::moves)
                .filter(truth::keepsHope);
    }

    private boolean isAchievedWithout(Box box, Box other) {
        return box.fact().isPresent() && movesUpTo(move -> does(move, other)).anyMatch(move -> does(move, box));
    }

    /** Whether some win has given a step's command for the last time before it first gives another's. */
    private boolean isGivenOnlyBefore(Box box, Box other) {
        List<State> before = movesUpTo(move -> gives(move, other))
                .filter(move -> !gives(move, other) && !truth.wins(move))
                .map(Move::to)
                .distinct()
                .toList();
        return box.isCertain() && other.isCertain() && truth.canBeWonBy(before, move -> !gives(move, box));
    }

    /** Whether some win does one step no later than another. A command may have been given before, to no effect. */
    private boolean mayPrecede(Box box, Box other) {
        List<Move> doings = movesUpTo(move -> other.fact().isPresent() && does(move, other))
                .filter(move -> does(move, box) && (move.to() != move.from() || truth.wins(move)))
                .toList();
        if (other.fact().isPresent() || doings.stream().anyMatch(move -> does(move, other))) {
            return !doings.isEmpty();
        }
        List<State> after =
                doings.stream().filter(move -> !truth.wins(move)).map(Move::to).toList();
        return truth.reached(after, truth::keepsHope).stream()
                .flatMap(State::moves)
                .anyMatch(move -> truth.keepsHope(move) && move.to() != move.from() && does(move, other));
    }
}
