package lamplight.language.reach;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.ending.Firing;
import lamplight.language.ending.TurnEvents;
import lamplight.language.model.Fact;
import lamplight.language.model.GameModel;
import lamplight.language.model.Node;
import lamplight.language.model.StatePart;
import lamplight.language.play.Output;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.truth.EveryFall;
import lamplight.testing.Games;
import lamplight.text.Html;
import lamplight.text.Span;
import org.jspecify.annotations.Nullable;

/** Plays a game's states, with every command and every fall of the dice, and holds its model to what happens. */
final class ModelCheck {
    private static final int MOST_FALLS = 50;

    private record Step(Session after, Turn turn, TurnEvents events) {}

    private record Edge(int from, int to, int turns, List<Integer> fired) {}

    final GameModel model;

    private final TurnBasedGame game;
    private final boolean isTyped;
    private final List<Session> states = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final ModelGraph graph;
    private final Reach reach;

    /** A saved game's lines for the last command's variables, of those that no instruction names. */
    private final Pattern unread;

    private boolean isWhole = true;

    ModelCheck(TurnBasedGame game) {
        this.game = game;
        String code = game.behaviours().stream()
                .flatMap(behaviour -> behaviour.lines().stream())
                .map(Span::text)
                .collect(joining("\n"));
        unread = Pattern.compile(Stream.of("verb", "thing", "this", "direction")
                .filter(name ->
                        !Pattern.compile("(?i)\\b" + name + "\\b").matcher(code).find())
                .collect(joining("|", "var\t(", ")\t.*\n")));
        isTyped = game.typingPrompt().isPresent();
        everyFall(() -> game.newSession(Games.SEED), Session::begin).forEach(start -> numberOf(start.after()));
        model = states.get(0).probe().model(List.copyOf(states.subList(1, states.size())), () -> false);
        List<Node> everything = new ArrayList<>(model.firings().values());
        model.facts().values().forEach(everything::addAll);
        model.endings().forEach(ending -> everything.add(ending.when()));
        model.sayings().forEach(saying -> everything.add(saying.when()));
        graph = new ModelGraph(model, states.get(0), everything);
        reach = new Reach(graph);
    }

    /** Returns whether the game has so few states that all were played, and their futures compared. */
    boolean run(int mostStates) {
        for (int number = 0; number < Math.min(mostStates, states.size()); number++) {
            if (!states.get(number).isOver()) {
                playFrom(number);
            }
        }
        isWhole &= states.size() <= mostStates && model.isComplete();
        if (isWhole) {
            model.firings().keySet().forEach(this::compareFutures);
        }
        return isWhole;
    }

    private List<Step> everyFall(Supplier<Session> fresh, Function<Session, Turn> play) {
        List<Step> steps = new ArrayList<>();
        EveryFall dice = new EveryFall();
        do {
            Session session = fresh.get();
            TurnEvents events = new TurnEvents();
            session.watch(events);
            session.probe().dice().load(dice);
            Turn turn = play.apply(session);
            steps.add(new Step(session.copy(), turn, events));
        } while (dice.advance() && steps.size() < MOST_FALLS);
        isWhole &= steps.size() < MOST_FALLS;
        return steps;
    }

    private int numberOf(Session session) {
        String key = unread.matcher(session.save()).replaceAll("")
                + session.isOver()
                + session.probe().moves()
                + (isTyped ? changes(session) : "");
        return numbers.computeIfAbsent(key, unused -> {
            states.add(session);
            return states.size() - 1;
        });
    }

    private String changes(Session session) {
        StringBuilder changes = new StringBuilder();
        session.probe()
                .changesSince(game.newSession(Games.SEED), (part, value) -> changes.append(part + "=" + value + " "));
        return changes.toString();
    }

    private void playFrom(int number) {
        Session state = states.get(number);
        reach.spread(graph.state.read(state), Reach.NO_GOAL);
        boolean isSure = !reach.isUnsure();
        assertThat(!model.isComplete() || model.covers(state))
                .as("covers %s", state.save())
                .isTrue();
        for (String move : state.probe().moves()) {
            for (Step step : everyFall(state::copy, session -> session.play(move))) {
                List<Integer> fired =
                        step.events().firings().stream().map(Firing::behaviour).toList();
                edges.add(new Edge(number, numberOf(step.after()), step.turn().counts() ? 1 : 0, fired));
                if (isSure) {
                    assertThat(unforeseen(step, fired))
                            .as(() -> move + " from " + state.save())
                            .isEmpty();
                }
            }
        }
    }

    private List<String> unforeseen(Step step, List<Integer> fired) {
        List<String> missed = new ArrayList<>();
        fired.stream()
                .filter(behaviour -> !isReached(model.firings().get(behaviour)))
                .forEach(
                        behaviour -> missed.add(game.behaviours().get(behaviour).title()));
        if (step.after().isOver() && model.endings().stream().noneMatch(ending -> isReached(ending.when()))) {
            missed.add("the ending");
        }
        model.facts().forEach((part, facts) -> {
            long value = part.valueIn(step.after());
            if (facts.stream().noneMatch(fact -> allows(fact, value))) {
                missed.add(part.describe(value));
            }
        });
        for (Output output : isTyped ? List.<Output>of() : step.turn().output()) {
            if (output instanceof Output.Paragraph paragraph && paragraph.role() == Output.Role.TEXT) {
                String words = Html.toPlainText(paragraph.html());
                if (!mayPrint(words)) {
                    missed.add(words);
                }
            }
        }
        return missed;
    }

    private boolean isReached(@Nullable Node node) {
        return node != null && reach.isReached(graph.numberOf(node));
    }

    /** Nothing needs one thing not to be held, so the model does not say when that comes about. */
    private boolean allows(Fact fact, long value) {
        boolean isSame = fact.value() == fact.part().modelled(value) || fact.value() == StatePart.ANY_VALUE;
        return isSame && (isReached(fact) || (fact.is(StatePart.Role.FLEETING) && value == 0));
    }

    private boolean mayPrint(String words) {
        Stream<String> said = model.sayings().stream()
                .filter(saying -> isReached(saying.when()))
                .map(GameModel.Saying::words);
        return model.otherTexts().contains(words)
                || Stream.concat(said, model.otherTexts().stream()).anyMatch(text -> fits(words, text));
    }

    private static boolean fits(String words, String text) {
        int brace = text.indexOf('{');
        return brace < 0
                ? words.equals(text)
                : words.startsWith(text.substring(0, brace))
                        && words.endsWith(text.substring(text.lastIndexOf('}') + 1));
    }

    /** States that agree on what is relevant to a behaviour must be as far from it as each other. */
    private void compareFutures(int behaviour) {
        String title = game.behaviours().get(behaviour).title();
        if (title.startsWith("setverb")) {
            // It also fires whenever the player changes hands, which is no part of the future.
            return;
        }
        List<Node> wanted =
                new ArrayList<>(List.of(requireNonNull(model.firings().get(behaviour))));
        model.endings().stream().filter(ending -> isTyped).forEach(ending -> wanted.add(ending.when()));
        RelevantState relevant = new RelevantState(model, states.get(0), wanted);
        int[] distances = distancesTo(behaviour);
        Map<Long, Integer> firsts = new HashMap<>();
        for (int number = 0; number < states.size(); number++) {
            Session state = states.get(number);
            Integer first = state.isOver()
                    ? null
                    : firsts.putIfAbsent(relevant.read(state).key(), number);
            if (first != null && distances[first] != distances[number]) {
                assertThat(distances[number])
                        .as(
                                "turns to %s from%n%s%nand from%n%s",
                                title, state.save(), states.get(first).save())
                        .isEqualTo(distances[first]);
            }
        }
    }

    /** In turns, or for a game with shortcuts such as GET ALL, only whether it can be reached. */
    private int[] distancesTo(int behaviour) {
        int[] distances = new int[states.size()];
        Arrays.fill(distances, states.size());
        edges.stream().filter(edge -> edge.fired().contains(behaviour)).forEach(edge -> distances[edge.from()] = 0);
        boolean hasChanged = true;
        while (hasChanged) {
            hasChanged = false;
            for (Edge edge : edges) {
                int distance = distances[edge.to()] + (isTyped ? 0 : edge.turns());
                hasChanged |= distance < distances[edge.from()];
                distances[edge.from()] = Math.min(distance, distances[edge.from()]);
            }
        }
        return distances;
    }
}
