package lamplight.playtest.truth;

import static lamplight.playtest.truth.Falsehood.unless;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.playtest.plot.DeadEnd;
import lamplight.playtest.plot.Plot;

/** Checks that each dead end is one, and that none is missing when every state was tried. */
final class DeadEndClaims {
    private final Plot plot;
    private final Truth truth;
    private final Commands commands;
    private final Clocks clocks;
    private final ReasonClaims reasons;

    DeadEndClaims(Plot plot, Truth truth) {
        this.plot = plot;
        this.truth = truth;
        this.commands = new Commands(truth.all);
        this.clocks = new Clocks(truth);
        this.reasons = new ReasonClaims(truth, clocks);
    }

    Stream<Falsehood> check() {
        return Falsehood.all(
                checkRoutes(),
                plot.deadEnds().stream().filter(DeadEndClaims::isProved).flatMap(this::checkCertain),
                plot.isExhaustive() && plot.win().isPresent() ? checkComplete() : Stream.empty());
    }

    /** Where the win is in doubt, it is proved for the ending that Plot took. */
    private static boolean isProved(DeadEnd end) {
        return end.isCertain() || end.certainty().equals("if that is the only win");
    }

    /** This much is claimed of a dead end that is not certain. */
    Stream<Falsehood> checkRoutes() {
        return plot.deadEnds().stream()
                .flatMap(end -> unless(
                        lastMovesOf(end).stream()
                                .anyMatch(move -> truth.isWinnable(move.from())
                                        && (end.commands().isEmpty()
                                                || !move.to().isOver())),
                        "a dead end's route does not come to a state that can be won",
                        describe(end)));
    }

    private Stream<Falsehood> checkCertain(DeadEnd end) {
        List<Move> fatal = lastMovesOf(end).stream()
                .filter(move -> end.commands().isEmpty() ? !truth.keepsHope(move) : truth.isFatal(move))
                .toList();
        return fatal.stream()
                .map(move -> reasons.check(end.why(), move).toList())
                .min(Comparator.comparingInt(List::size))
                .map(wrong ->
                        wrong.stream().map(each -> new Falsehood(each.kind(), each.detail() + " in " + describe(end))))
                .orElseGet(() -> unless(false, "a certain dead end is none", describe(end)));
    }

    /** With no seed, the route may take any fall of the dice. */
    private List<Move> lastMovesOf(DeadEnd end) {
        if (end.seed().isPresent()) {
            List<Move> route = truth.all.replay(end.seed().getAsLong(), end.commands());
            int last = end.commands().size();
            return route.size() <= last || route.subList(0, last).stream().anyMatch(truth::wins)
                    ? List.of()
                    : List.of(route.get(last));
        }
        List<Move> moves = truth.openings();
        for (String command : end.commands()) {
            moves = moves.stream()
                    .filter(move -> !truth.wins(move))
                    .map(Move::to)
                    .distinct()
                    .flatMap(state -> truth.all.movesFor(state, command).stream())
                    .toList();
        }
        return moves;
    }

    private Stream<Falsehood> checkComplete() {
        List<Set<String>> listedClocks = plot.deadEnds().stream()
                .filter(end ->
                        end.why().startsWith(ReasonClaims.TIME) && end.seed().isPresent())
                .flatMap(end -> lastMovesOf(end).stream())
                .map(move -> clocks.runningIn(move.from()))
                .toList();
        return Falsehood.all(
                unless(
                        truth.openings().stream().allMatch(truth::keepsHope)
                                || plot.deadEnds().stream()
                                        .anyMatch(end -> end.commands().isEmpty()),
                        "a lost start is not listed",
                        ""),
                unless(
                        Set.copyOf(listedClocks).size() == listedClocks.size(),
                        "a clock is listed twice",
                        listedClocks.toString()),
                truth.inPlay.stream()
                        .flatMap(State::moves)
                        .filter(move -> truth.isFatal(move) && !isListed(move))
                        .limit(1)
                        .map(move -> new Falsehood("a fatal command is not listed", truth.all.describe(move))));
    }

    private boolean isListed(Move fatal) {
        return plot.deadEnds().stream().anyMatch(end -> commands.gives(fatal, end.command()))
                || (hasEntry(ReasonClaims.LUCK) && reasons.isBadLuck(fatal))
                || (hasEntry(ReasonClaims.TIME) && clocks.losesByTime(fatal));
    }

    private boolean hasEntry(String firstSentence) {
        return plot.deadEnds().stream().anyMatch(end -> end.why().startsWith(firstSentence));
    }

    private static String describe(DeadEnd end) {
        return end.commands() + " with seed " + end.seed() + ": " + end.why();
    }
}
