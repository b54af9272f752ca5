package lamplight.scottkit.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.ending.Ending;
import lamplight.language.model.Fact;
import lamplight.language.model.GameModel;
import lamplight.language.model.Node;
import lamplight.language.play.Output;
import lamplight.language.play.Probe;
import lamplight.language.play.Session;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.reach.ModelGraph;
import lamplight.language.reach.RelevantState;
import lamplight.playtest.random.RandomGame;
import lamplight.playtest.random.RandomGames;
import lamplight.scottkit.ScottKit;
import lamplight.scottkit.data.ScottRules;
import lamplight.testing.Games;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The moves and the model must agree with the engine, whatever is typed and however the dice fall. */
class AgreementTest {
    private static final int GAMES = Integer.getInteger("lamplight.games", 12);
    private static final int FIRST = Integer.getInteger("lamplight.first", 0);
    private static final int MOST_STATES = Integer.getInteger("lamplight.states", 40);
    private static final Pattern NO_LETTERS = Pattern.compile("[^A-Za-z]+");

    /** The outcomes of each line that can be typed in a state. */
    private record State(Session session, Map<String, List<Outcome>> outcomes) {}

    private record Attempt(long state, String line) {}

    /** The result is the next state's key, or else the behaviour that ended the game. */
    private record Future(boolean fired, long result) {}

    static IntStream seeds() {
        return IntStream.range(FIRST, FIRST + GAMES);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void inATangledGame(int seed) {
        check(TangledGame.of(seed), TangledGame.typed());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void inAGameOfPuzzles(int seed) {
        RandomGame game = RandomGames.SCOTTKIT.game(seed);
        check(game.text(), game.typed());
    }

    private static void check(String source, List<String> typed) {
        for (ScottRules rules : ScottRules.values()) {
            TurnBasedGame game = Games.build(new ScottKit(), source).playedBy(rules);
            List<Session> starts = Outcome.allOf(game.newSession(0), Session::begin).stream()
                    .map(Outcome::after)
                    .toList();
            GameModel model = starts.get(0).probe().model(starts, () -> false);
            Consequences graph = new Consequences(model);
            List<State> states = statesFrom(starts, typed);
            try {
                assertThat(model.isComplete()).isTrue();
                for (State state : states) {
                    assertThat(model.covers(state.session())).isTrue();
                    checkMoves(state, game);
                    checkAllowed(state, model, graph);
                }
                checkRelevance(states, model, GameModel.BUILT_IN);
                model.firings().keySet().forEach(behaviour -> checkRelevance(states, model, behaviour));
            } catch (AssertionError e) {
                throw new AssertionError(e.getMessage() + "\nBy " + rules + " in:\n" + source, e);
            }
        }
    }

    private static List<State> statesFrom(List<Session> starts, List<String> typed) {
        List<State> states = new ArrayList<>();
        List<Session> waiting = new ArrayList<>(starts);
        Set<String> seen = new HashSet<>();
        Random random = new Random(Games.SEED);
        while (!waiting.isEmpty() && states.size() < MOST_STATES) {
            Session session = waiting.remove(random.nextInt(waiting.size()));
            if (!session.isOver()) {
                Map<String, List<Outcome>> outcomes = new LinkedHashMap<>();
                Stream.concat(typed.stream(), Stream.concat(Stream.of(""), session.probe().moves().stream()))
                        .forEach(line -> outcomes.put(line, Outcome.allOf(session, copy -> copy.play(line))));
                states.add(new State(session, outcomes));
                outcomesOf(states.get(states.size() - 1), session.probe().moves())
                        .map(Outcome::after)
                        .filter(after -> seen.add(after.saveByNames()))
                        .forEach(waiting::add);
            }
        }
        return states;
    }

    private static Stream<Outcome> outcomesOf(State state, Collection<String> lines) {
        return lines.stream().flatMap(line -> requireNonNull(state.outcomes().get(line)).stream());
    }

    private static void checkMoves(State state, TurnBasedGame game) {
        Probe probe = state.session().probe();
        Set<String> offered = new HashSet<>(Set.of(state.session().saveByNames() + List.of() + Optional.empty()));
        outcomesOf(state, probe.moves()).map(Outcome::effect).forEach(offered::add);
        assertThat(state.outcomes().keySet())
                .as("lines that do what no move does")
                .allMatch(line ->
                        outcomesOf(state, List.of(line)).map(Outcome::effect).allMatch(offered::contains));

        String idling = probe.idling().orElseThrow();
        assertThat(probe.moves()).contains(idling).doesNotHaveDuplicates().containsAll(probe.distinctMoves());
        assertThat(outcomesOf(state, List.of(idling)))
                .allMatch(outcome -> outcome.turn().counts()
                        && outcome.events().firings().stream()
                                .map(firing -> game.behaviours()
                                        .get(firing.behaviour())
                                        .title())
                                .allMatch(title -> title.startsWith("occur")));
    }

    /** Whatever a move does must follow in the model from that command alone. DROP ALL stands for other commands. */
    private static void checkAllowed(State state, GameModel model, Consequences graph) {
        Set<String> otherWords = wordsIn(model.otherTexts().stream());
        for (String move : state.session().probe().moves()) {
            Set<Node> reached = graph.of(
                    factsOf(model, state.session()),
                    other -> other.equals(move) || (move.equals("drop all") && other.startsWith("drop")));
            Set<String> words = wordsIn(model.sayings().stream()
                    .filter(saying -> reached.contains(saying.when()))
                    .map(GameModel.Saying::words));
            words.addAll(wordsIn(Stream.of(move)));
            for (Outcome outcome : outcomesOf(state, List.of(move)).toList()) {
                assertThat(outcome.events().firings())
                        .as(move)
                        .allMatch(firing -> reached.contains(model.firings().get(firing.behaviour())));
                assertThat(wordsIn(outcome.turn().output().stream().map(Output::plainText)))
                        .as(move)
                        .allMatch(word -> words.contains(word) || otherWords.contains(word));
                if (outcome.after().isOver()) {
                    Ending ending = outcome.events().ending();
                    assertThat(model.endings())
                            .as(move)
                            .anyMatch(
                                    known -> reached.contains(known.when()) && known.behaviour() == ending.behaviour());
                } else {
                    assertThat(factsOf(model, outcome.after())
                                    .filter(fact -> !reached.contains(fact))
                                    .map(Fact::describe))
                            .as(move)
                            .isEmpty();
                }
            }
        }
    }

    private static Set<String> wordsIn(Stream<String> texts) {
        return texts.flatMap(NO_LETTERS::splitAsStream)
                .filter(word -> !word.isEmpty())
                .collect(toCollection(HashSet::new));
    }

    private static Stream<Fact> factsOf(GameModel model, Session session) {
        return model.facts().values().stream()
                .flatMap(List::stream)
                .filter(fact -> fact.value() == fact.part().modelled(fact.part().valueIn(session)));
    }

    /** States that agree on what is behind the endings and a behaviour must go on agreeing, and fire it alike. */
    private static void checkRelevance(List<State> states, GameModel model, int behaviour) {
        if (states.isEmpty()) {
            return;
        }
        List<Node> wanted = new ArrayList<>(List.of(model.firings().getOrDefault(behaviour, Node.NEVER)));
        model.endings().forEach(ending -> wanted.add(ending.when()));
        RelevantState relevant = new ModelGraph(model, states.get(0).session(), wanted).state;
        Map<Attempt, Set<Future>> futures = new HashMap<>();
        for (State state : states) {
            long key = relevant.read(state.session()).key();
            state.outcomes().forEach((line, outcomes) -> {
                Set<Future> future = outcomes.stream()
                        .map(outcome -> new Future(
                                outcome.events().hasFired(behaviour),
                                outcome.after().isOver()
                                        ? outcome.events().ending().behaviour()
                                        : relevant.read(outcome.after()).key()))
                        .collect(toSet());
                if (!futures.computeIfAbsent(new Attempt(key, line), unused -> future)
                        .equals(future)) {
                    fail(
                            "\"%s\" reads more than is behind behaviour %d in %s",
                            line, behaviour, state.session().saveByNames());
                }
                if (future.size() > 1 && !relevant.isLeftToChance(state.session())) {
                    fail("\"%s\" depends on dice that are not behind behaviour %d", line, behaviour);
                }
            });
        }
    }
}
