package lamplight.language.model;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Takes down a language's account of a game. The account is given again until it finds no part a new value. */
public final class ModelBuilder {
    private static final int MOST_PLACES = 20_000;

    public final Logic logic;

    private final List<ModelledState> starts;
    private final Map<StatePart, Set<Long>> values;
    private final Map<StatePart, Map<Long, Fact>> facts = new LinkedHashMap<>();
    private final Map<StatePart, Cases> readings = new HashMap<>();
    private final List<GameModel.Ending> endings = new ArrayList<>();
    private final Map<Integer, List<Node>> firings = new HashMap<>();
    private final List<GameModel.Saying> sayings = new ArrayList<>();
    private final Set<String> otherTexts = new LinkedHashSet<>();
    private boolean isComplete = true;
    private boolean isOutOfDate;

    private ModelBuilder(List<ModelledState> starts, Map<StatePart, Set<Long>> values, Logic logic) {
        this.logic = logic;
        this.starts = starts;
        this.values = values;
    }

    /** The model of a game from some state on, or from any of some others. */
    public static GameModel build(
            ModelledState start,
            List<? extends ModelledState> others,
            BooleanSupplier stopped,
            Consumer<ModelBuilder> account) {
        List<ModelledState> starts =
                Stream.concat(Stream.of(start), others.stream()).toList();
        Map<StatePart, Set<Long>> values = new LinkedHashMap<>();
        try {
            ModelBuilder builder = new ModelBuilder(starts, values, new Logic(stopped));
            do {
                builder = new ModelBuilder(starts, values, new Logic(builder.logic));
                account.accept(builder);
            } while (builder.isOutOfDate);
            return builder.finish();
        } catch (Logic.TooLargeException e) {
            values.keySet().removeIf(part -> part.role() != StatePart.Role.ROOM);
            ModelBuilder roomsOnly = new ModelBuilder(starts, values, new Logic());
            roomsOnly.giveUp(Node.ALWAYS);
            return roomsOnly.finish();
        }
    }

    private Set<Long> valuesOf(StatePart part) {
        return values.computeIfAbsent(
                part,
                unused -> starts.stream()
                        .map(start -> part.modelled(part.valueIn(start)))
                        .collect(toCollection(LinkedHashSet::new)));
    }

    private Fact fact(StatePart part, long value) {
        return facts.computeIfAbsent(part, unused -> new HashMap<>())
                .computeIfAbsent(value, unused -> new Fact(part, value));
    }

    /** Says that a part may have a value, which saves finding its values one by one. */
    public void allow(StatePart part, long value) {
        if (valuesOf(part).add(value) && readings.containsKey(part)) {
            isOutOfDate = true;
        }
    }

    /** Gives up at once on a game in which too many things can be left in too many rooms. */
    public void expectPlaces(long rooms, long things) {
        if (rooms * things > MOST_PLACES) {
            throw new Logic.TooLargeException();
        }
    }

    /** Has the account given again, because it has found something out. */
    public void repeat() {
        isOutOfDate = true;
    }

    public Cases read(StatePart part) {
        return readings.computeIfAbsent(part, this::casesOf);
    }

    private Cases casesOf(StatePart part) {
        Set<Long> known = valuesOf(part);
        // One value may stand for many, which the starts may differ by.
        if (known.size() == 1
                && starts.stream().allMatch(start -> part.valueIn(start) == part.valueIn(starts.get(0)))) {
            return Cases.of(known.iterator().next());
        }
        return new Cases(known.stream()
                .map(value -> new Cases.Case(value, fact(part, value)))
                .toList());
    }

    /** Reads a part whose values the model does not tell apart. */
    public Node readUnfollowed(StatePart part) {
        return logic.reading(List.of(fact(part, valuesOf(part).iterator().next())));
    }

    public void set(Node when, StatePart part, long value) {
        if (!when.isNever()) {
            allow(part, part.modelled(value));
            if (Math.abs(part.modelled(value)) >= Counts.LARGE) {
                // The one value may stand for many, and the part must not be taken for a constant.
                allow(part, 0);
            }
            fact(part, part.modelled(value)).inputs().add(when);
        }
    }

    public void set(Node when, StatePart part, Cases value) {
        value.all().forEach(each -> set(logic.all(when, each.when()), part, each.value()));
    }

    /** That the player gives a command, which they can when a condition holds. */
    public Node move(String command, Node when) {
        return when.isNever() ? when : new Move(command, when);
    }

    public void fire(Node when, int behaviour) {
        if (!when.isNever()) {
            firings.computeIfAbsent(behaviour, unused -> new ArrayList<>()).add(when);
        }
    }

    public void end(GameModel.Ending ending) {
        if (!ending.when().isNever()) {
            endings.add(ending);
        }
    }

    public void say(GameModel.Saying saying) {
        if (!saying.when().isNever()) {
            sayings.add(saying);
        }
    }

    /** Notes a text that can be printed other than by a saying's own words. */
    public void mayPrint(String text) {
        otherTexts.add(text);
    }

    /** Says that the game does something that the model cannot follow. */
    public void giveUp(Node when) {
        isComplete &= when.isNever();
    }

    private GameModel finish() {
        Map<StatePart, List<Fact>> all = new LinkedHashMap<>();
        values.forEach((part, known) -> all.put(
                part, known.stream().sorted().map(value -> fact(part, value)).toList()));
        Map<Integer, Node> fired = new TreeMap<>();
        firings.forEach((behaviour, conditions) -> fired.put(behaviour, logic.any(conditions)));
        return new GameModel(all, endings, sayings, otherTexts, fired, isComplete);
    }
}
