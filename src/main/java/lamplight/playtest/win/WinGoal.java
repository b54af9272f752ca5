package lamplight.playtest.win;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import lamplight.language.ending.Ending;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.reach.ModelGraph;
import lamplight.language.reach.Prover;
import lamplight.language.reach.Regions;
import lamplight.language.reach.RelevantState;
import lamplight.language.reach.Snapshot;
import lamplight.playtest.explore.Explorer;
import lamplight.playtest.search.Budget;
import lamplight.playtest.search.GuidedSearch;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.State;

/** The win, as the real engine shows it and as the model has it. */
public final class WinGoal {
    static final double SHARE_FOR_EXPLORING = 0.75;

    public final ModelledGame game;
    public final ModelGraph graph;
    public final RelevantState relevant;
    public final Regions regions;

    /** No play wins without reaching this node. */
    public final int necessary;

    /** The same without the endings that only share its last line. Searches make for this, and reasons speak of it. */
    public final int aim;

    private final WinChoice choice;
    private final List<WinTest.Modelled> modelled;
    private final WinDoubts doubts;

    public WinGoal(ModelledGame game, WinChoice choice) {
        this.game = game;
        this.choice = choice;
        this.doubts = new WinDoubts(game, choice);
        Logic logic = new Logic();
        modelled = choice.tests().stream()
                .map(test -> test.in(game.model(), logic))
                .toList();
        Node won = logic.any(modelled.stream().map(WinTest.Modelled::necessary).toList());
        Node aimed = logic.any(modelled.stream().map(WinTest.Modelled::aim).toList());
        List<Node> wanted = new ArrayList<>(List.of(won, aimed));
        modelled.forEach(test -> wanted.addAll(test.reads()));
        game.model().endings().forEach(ending -> wanted.add(ending.when()));
        graph = new ModelGraph(game.model(), game.start().session(), wanted);
        relevant = graph.state;
        regions = new Regions(graph);
        necessary = graph.numberOf(won);
        aim = graph.numberOf(aimed);
    }

    public Snapshot read(State state) {
        return state.snapshot(relevant);
    }

    /** Any thread may ask. What it is shown may raise a doubt about the win. */
    public boolean isWin(State state) {
        for (int i = 0; i < modelled.size(); i++) {
            WinTest test = choice.tests().get(i);
            if ((state.isOver() || modelled.get(i).mayShow().test(state.events())) && test.isShownBy(state)) {
                Optional<State> end =
                        ForcedEnd.endsOf(state).stream().filter(test::allows).findFirst();
                if (end.isPresent()) {
                    doubts.noteWin(test, end.get());
                    return true;
                }
                doubts.noteNearMiss(state);
            }
        }
        doubts.noteOther(state);
        return false;
    }

    /** A win played on, with the real dice, until the game is over. */
    public State finish(State won) {
        return ForcedEnd.endsOf(won).stream()
                .filter(end -> !won.isOver())
                .min(Comparator.comparing(end -> !allows(end)))
                .map(end -> finish(won.follow(end.commandsSince(won))))
                .orElse(won);
    }

    /** Whether there is nothing more to play for, one way or the other. */
    public boolean isSettled(State state) {
        return isWin(state) || state.isOver();
    }

    /** Whether a state is a win whose last turns the real dice do not turn into a death. */
    public boolean endsWell(State state) {
        return isWin(state) && allows(finish(state));
    }

    private boolean allows(State end) {
        return choice.tests().stream().anyMatch(test -> test.allows(end));
    }

    /** The win, if those of some commands that are on offer come to it. */
    public Optional<State> play(State from, List<String> commands) {
        return from.find(commands, this::isWin).filter(this::endsWell);
    }

    /** A first route to the win from one of the game's starts: a walkthrough's, or else the explorer's. */
    public Optional<State> findWin(ModelledGame started, Budget budget, int threads) {
        List<String> usual = choice.commands().stream()
                .map(started.start().probe()::usualWordsFor)
                .toList();
        return play(started.start(), usual)
                .or(() -> play(started.start(), choice.commands()))
                .or(() -> {
                    Set<Integer> enders = game.game().endings().stream()
                            .filter(ending -> choice.tests().stream().anyMatch(test -> test.mayBe(ending)))
                            .map(ending -> Ending.of(ending).behaviour())
                            .collect(toSet());
                    BooleanSupplier enough = budget.share(SHARE_FOR_EXPLORING);
                    Explorer explorer = new Explorer(started);
                    explorer.seek(enders::contains, this::endsWell);
                    explorer.search(threads, () -> explorer.sought().isPresent() || enough.getAsBoolean());
                    return explorer.sought();
                });
    }

    /** For a search that brings about none of some facts. */
    GuidedSearch.Goal shunning(BitSet facts) {
        return new GuidedSearch.Goal(aim, this::isWin, facts);
    }

    /** Whether a search that runs out of states on the way to its aim has proved anything. */
    boolean hasOnlyOneAim() {
        return aim == necessary;
    }

    public Prover newProver() {
        return new Prover(graph, regions, necessary);
    }

    /** The parts whose exact values differ in two states. */
    public BitSet partsChanged(State first, State second) {
        return relevant.partsChanged(first.session(), second.session());
    }

    public boolean areAlike(State first, State second) {
        return read(first).key() == read(second).key();
    }

    /** What can come of a move. Dice that make no difference, or fall in too many ways, fall only as they really would. */
    public List<State> outcomesOf(State state, String move) {
        Optional<List<State>> all = relevant.mayDependOnDice() ? state.outcomesOf(move) : Optional.empty();
        return all.orElseGet(() -> List.of(state.after(move)));
    }

    public WinDoubts doubts() {
        return doubts;
    }
}
