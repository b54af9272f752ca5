package lamplight.playtest.truth;

import static lamplight.playtest.truth.Falsehood.unless;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Fate;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Step;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.plot.Plot;
import lamplight.playtest.random.RandomGame;
import lamplight.playtest.random.RandomGames;

/** A random game whose every state is known, against which a plot of it can be checked. */
public final class SolvedGame {
    private static final int MOST_ATTEMPTS = 200;
    private static final int SEEDS_FOR_A_WALKTHROUGH = 30;
    private static final int LONGEST_WALKTHROUGH = 60;

    private final EveryState all;
    private final int winBlock;
    private final Truth byWords;
    private final Truth byMark;

    private SolvedGame(EveryState all) {
        this.all = all;
        List<Behaviour> behaviours = all.game.behaviours();
        int line = all.source.text().lines().toList().indexOf(all.source.winHeading()) + 1;
        winBlock = IntStream.range(0, behaviours.size())
                .filter(number -> behaviours.get(number).source().stream().anyMatch(span -> span.line() == line))
                .findFirst()
                .orElseThrow();
        byWords = new Truth(all, this::printsWinWords);
        byMark = new Truth(all, this::runsWinBlock);
    }

    /** Absent if it has too many states. */
    public static Optional<SolvedGame> of(RandomGame source, int mostStates) {
        return EveryState.of(source, source.build(), mostStates).map(SolvedGame::new);
    }

    /** The first of a seed's games that is small enough. */
    public static SolvedGame of(RandomGames language, long seed, int mostStates) {
        return IntStream.iterate(0, attempt -> attempt + 1)
                .limit(MOST_ATTEMPTS)
                .mapToObj(attempt -> of(language.game(seed, attempt), mostStates))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    public RandomGame source() {
        return all.source;
    }

    public TurnBasedGame game() {
        return all.game;
    }

    public boolean canBeWon() {
        return byWords.canBeWon();
    }

    public boolean isSafe() {
        return byWords.isSafe();
    }

    public boolean hasDice() {
        return all.hasDice();
    }

    private boolean printsWinWords(Move move) {
        return plain(move.events().text()).contains(plain(all.source.winWords()));
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replace('\n', ' ');
    }

    /** An action that tells the score stands for storing the treasures. */
    private boolean runsWinBlock(Move move) {
        return all.source.text().contains("treasury")
                ? move.events().fate().equals(Optional.of(Fate.WON))
                : move.events().whole().contains(winBlock) && mayEnd(move, this::isAlive, new HashSet<>());
    }

    private static boolean mayEnd(Move move, Predicate<Move> isWanted, Set<State> seen) {
        return move.to().isOver()
                ? isWanted.test(move)
                : seen.add(move.to()) && move.to().moves().anyMatch(next -> mayEnd(next, isWanted, seen));
    }

    private boolean isAlive(Move last) {
        return !isDeathFromAnotherLine(last.events()) && !last.command().equals(RandomGame.QUIT);
    }

    private boolean isDeathFromAnotherLine(Events events) {
        String text = plain(events.text());
        return !events.enders().stream().findFirst().equals(Optional.of(winBlock))
                && (events.fate().equals(Optional.of(Fate.DEAD))
                        || text.lastIndexOf(plain(RandomGame.DEATH)) > text.lastIndexOf(plain(all.source.winWords())));
    }

    /** A play that comes to the generator's own win, and on to the end, if one of the first seeds has one. */
    public Optional<Walkthrough> walkthrough() {
        return LongStream.range(0, byMark.canBeWon() ? SEEDS_FOR_A_WALKTHROUGH : 0)
                .mapToObj(seed -> new WinningPlayer(byMark).play(seed, LONGEST_WALKTHROUGH))
                .flatMap(Optional::stream)
                .findFirst()
                .map(play -> Walkthrough.of(all.source.language(), play));
    }

    public List<Falsehood> check(Plot plot, WinSource source) {
        if (source == WinSource.GUESS || plot.doubt().isPresent()) {
            return checkInDoubt(plot, source).toList();
        }
        return switch (source) {
            case WORDS -> check(plot, byWords);
            case MARK -> check(plot, byMark);
            default -> leastWrong(meaningsOfWalkthrough(), truth -> check(plot, truth));
        };
    }

    private static List<Falsehood> check(Plot plot, Truth truth) {
        return Falsehood.all(
                        VerdictClaims.check(plot, truth),
                        new DeadEndClaims(plot, truth).check(),
                        new StepClaims(plot, truth).check(),
                        new ArrowClaims(plot, truth).check())
                .toList();
    }

    /** Its win is the generator's, perhaps only with the same last line. Its last line will do as well, if no play comes to that in any other way. */
    private Stream<Truth> meaningsOfWalkthrough() {
        Walkthrough walkthrough = walkthrough().orElseThrow();
        Move last = lastOf(
                walkthrough.seed(),
                walkthrough.steps().stream().map(Step::describe).toList());
        Truth byLastLine = endingAs(last);
        Truth byBoth = new Truth(
                all,
                move -> runsWinBlock(move) && mayEnd(move, end -> end.events().endsAs(last.events()), new HashSet<>()));
        boolean isShared = byLastLine.canBeWonBy(List.of(all.origin), move -> !runsWinBlock(move));
        return isShared ? Stream.of(byMark, byBoth) : Stream.of(byLastLine, byMark, byBoth);
    }

    /** Takes the win to be whatever ends at the same line as some play. */
    private Truth endingAs(Move last) {
        return new Truth(all, move -> move.to().isOver() && move.events().endsAs(last.events()));
    }

    private Move lastOf(long seed, List<String> commands) {
        List<Move> play = all.replay(seed, commands);
        return play.get(play.size() - 1);
    }

    private Stream<Falsehood> checkInDoubt(Plot plot, WinSource source) {
        Stream<Falsehood> ofTheWin = plot.win().stream().flatMap(win -> {
            Move last = lastOf(plot.seed(), win.commands());
            return Falsehood.all(
                    unless(
                            source != WinSource.GUESS || !isLoss(last),
                            "the guess is QUIT or a death",
                            win.commands().toString()),
                    checkForItsOwnEnding(plot, last));
        });
        return Falsehood.all(VerdictClaims.checkInDoubt(plot), ofTheWin);
    }

    /** The rest is claimed of the ending that Plot took. Only one that a command comes to by itself is known for sure. */
    private Stream<Falsehood> checkForItsOwnEnding(Plot plot, Move last) {
        Truth truth = endingAs(last);
        boolean isOneWay = truth.wins.stream()
                .allMatch(win -> win.events().whole().equals(win.events().enders())
                        && win.events().text().equals(last.events().text())
                        && win.command().startsWith(last.command()));
        if (isOneWay) {
            return check(plot, truth).stream();
        }
        return leastWrong(
                Stream.of(truth, byMark),
                meaning -> new DeadEndClaims(plot, meaning).checkRoutes().toList())
                .stream();
    }

    private static List<Falsehood> leastWrong(Stream<Truth> meanings, Function<Truth, List<Falsehood>> check) {
        return meanings.map(check).min(Comparator.comparingInt(List::size)).orElseThrow();
    }

    private boolean isLoss(Move last) {
        return !printsWinWords(last)
                && (last.command().startsWith(RandomGame.QUIT)
                        || last.events().text().contains(RandomGame.DEATH)
                        || last.events().fate().equals(Optional.of(Fate.DEAD)));
    }
}
