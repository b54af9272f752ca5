package lamplight.playtest.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lamplight.gruescript.Gruescript;
import lamplight.language.play.Session;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.reach.Prover;
import lamplight.playtest.reach.Snapshot;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares Plot with a search of every state. {@code -Dgames=N} tries more of them. */
class RandomGamePlotTest {
    private static final int GAMES = Integer.getInteger("games", 60);

    private record Sample(String text, TurnBasedGame game, Session start, EveryState truth) {}

    private static List<Sample> samples(String language) {
        return LongStream.range(0, GAMES)
                .mapToObj(seed -> sample(language, new RandomGames(seed)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Sample> sample(String language, RandomGames games) {
        boolean isTyped = language.equals("ScottKit");
        String text = isTyped ? games.scottKit() : games.gruescript();
        TurnBasedGame game = Games.build(isTyped ? new ScottKit() : new Gruescript(), text);
        Session start = game.newSession(Games.SEED);
        start.begin();
        return start.isOver()
                ? Optional.empty()
                : EveryState.of(
                                start,
                                session -> isTyped
                                        ? typed(session)
                                        : session.probe().moves())
                        .map(truth -> new Sample(text, game, start, truth));
    }

    /** All that a player might type, whether or not the engine thinks that it can do anything. */
    private static List<String> typed(Session session) {
        List<String> commands = new ArrayList<>(
                List.of("win", "get all", "drop all", session.probe().idling().orElseThrow()));
        RandomGames.DIRECTIONS.forEach(direction -> commands.add("go " + direction));
        Stream.concat(RandomGames.VERBS.stream(), Stream.of("get", "drop"))
                .forEach(verb -> RandomGames.ITEMS.forEach(item -> commands.add(verb + " " + item)));
        return commands;
    }

    @ParameterizedTest
    @ValueSource(strings = {"ScottKit", "Gruescript"})
    void agreesWithASearchOfEveryState(String language) {
        int withDeadEnds = 0;
        int safe = 0;
        int foundBySampling = 0;
        for (Sample sample : samples(language)) {
            checkModel(sample);
            Plot plot = Plots.of(sample.game(), Plots.picking(sample.game(), "Victory"), 100);
            checkPlot(sample, plot);
            safe += plot.isSafe() ? 1 : 0;
            if (!plot.deadEnds().isEmpty()) {
                withDeadEnds++;
                foundBySampling += sampledDeadEnds(sample).isEmpty() ? 0 : 1;
            }
        }
        assertThat(safe).isGreaterThan(GAMES / 20);
        assertThat(withDeadEnds).isGreaterThan(GAMES / 20);
        assertThat(foundBySampling).isGreaterThan(withDeadEnds * 3 / 4);
    }

    /** No proof is false, and states that are taken for the same are both lost or both not. */
    private static void checkModel(Sample sample) {
        WinGoal goal = new WinGoal(
                sample.start(), sample.start().probe().model(List.of()), new WinningText("Victory", false), -1);
        Prover prover = goal.newProver();
        Map<Long, Boolean> byKey = new HashMap<>();
        for (Session session : sample.truth().states()) {
            Snapshot state = goal.relevant.read(session);
            boolean canBeWon = sample.truth().canBeWon(session);
            if ((canBeWon && prover.isOutOfReach(state))
                    || byKey.computeIfAbsent(state.key(), key -> canBeWon) != canBeWon
                    || (goal.model.isComplete() && !goal.model.covers(session))) {
                throw new AssertionError("The model is wrong about\n" + session.save() + "\nin\n" + sample.text());
            }
        }
    }

    private static void checkPlot(Sample sample, Plot plot) {
        Set<String> fatal = sample.truth().fatalCommands(sample.start().probe().idling());
        assertThat(plot.isExhaustive()).as(sample.text()).isTrue();
        assertThat(plot.win().isPresent())
                .as(sample.text())
                .isEqualTo(sample.truth().canBeWon(sample.start()));
        assertThat(plot.isSafe()).as(sample.text()).isEqualTo(plot.win().isPresent() && fatal.isEmpty());
        assertThat(plot.deadEnds())
                .as(sample.text())
                .allMatch(end -> end.isCertain() && sample.truth().isDeadEnd(sample.start(), end.commands()));
        assertThat(Plots.fatalCommands(plot)).as(sample.text()).containsAll(fatal);
    }

    /** As if the game were too large to try every state. It may miss a dead end, but must not make one up. */
    private static List<DeadEnd> sampledDeadEnds(Sample sample) {
        FirstWin.Found win = new FirstWin(sample.game(), Games.SEED, Plots.seconds(100), 1)
                .find(Plots.picking(sample.game(), "Victory"))
                .orElseThrow();
        SampledPlot sampled = new SampledPlot(win, sample.game().behaviours(), Games.SEED, Plots.seconds(2));
        sampled.searchFirst();
        List<DeadEnd> found = sampled.findings().deadEnds();
        assertThat(found).as(sample.text()).allMatch(end -> sample.truth().isDeadEnd(sample.start(), end.commands()));
        return found;
    }
}
