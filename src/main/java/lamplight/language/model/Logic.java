package lamplight.language.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;

/** Joins nodes. It works out what it can at once, and gives the same node for the same inputs. */
public final class Logic {
    private static final int MOST_NODES = 400_000;
    private static final int MOST_WORK = 40_000_000;
    private static final int WORK_BETWEEN_ASKINGS = 200_000;
    private static final int WORK_PER_JOIN = 4;

    /** Telling whether two long lists of cases differ would take a node for each pair. */
    private static final int MOST_CASES_COMPARED = 4;

    /** The game is too large to model. */
    static final class TooLargeException extends RuntimeException {}

    private record Gate(int needed, List<Node> inputs) {}

    private final Map<Gate, Node> gates = new HashMap<>();
    private long work;
    private final BooleanSupplier stopped;

    public Logic() {
        this(() -> false);
    }

    /** If it is stopped, it takes the game for too large. */
    Logic(BooleanSupplier stopped) {
        this.stopped = stopped;
    }

    /** One that has no nodes yet, and only the work left that another has. */
    Logic(Logic earlier) {
        this(earlier.stopped);
        work = earlier.work;
    }

    /** Counts work, of which each input to a join is one unit. */
    public void spend(long amount) {
        boolean isTimeToAsk = work / WORK_BETWEEN_ASKINGS < (work + amount) / WORK_BETWEEN_ASKINGS;
        work += amount;
        if (work > MOST_WORK || gates.size() > MOST_NODES || (isTimeToAsk && stopped.getAsBoolean())) {
            throw new TooLargeException();
        }
    }

    public Node all(Node... inputs) {
        if (inputs.length == 2 && (inputs[0].isAlways() || inputs[1].isAlways())) {
            spend(1);
            return inputs[inputs[0].isAlways() ? 1 : 0];
        }
        return all(Arrays.asList(inputs));
    }

    public Node all(List<Node> inputs) {
        List<Node> distinct = List.copyOf(new LinkedHashSet<>(inputs));
        return atLeast(distinct.size(), distinct);
    }

    public Node any(Node... inputs) {
        return any(Arrays.asList(inputs));
    }

    public Node any(List<Node> inputs) {
        return atLeast(1, List.copyOf(new LinkedHashSet<>(inputs)));
    }

    public Node atLeast(int count, List<Node> inputs) {
        spend(WORK_PER_JOIN + inputs.size());
        List<Node> open = new ArrayList<>();
        int needed = count;
        for (Node input : inputs) {
            if (input.isAlways()) {
                needed--;
            } else if (!input.isNever()) {
                open.add(input);
            }
        }
        if (needed <= 0 || needed > open.size()) {
            return needed <= 0 ? Node.ALWAYS : Node.NEVER;
        }
        return open.size() == 1 ? open.get(0) : gate(needed, open);
    }

    /** Stands for a condition that the model does not follow. It may always hold, but the game reads these for it. */
    public Node reading(List<Node> inputs) {
        List<Node> open = inputs.stream()
                .filter(input -> !input.isAlways() && !input.isNever())
                .distinct()
                .toList();
        return open.isEmpty() ? Node.ALWAYS : gate(0, open);
    }

    public Node reading(Cases... all) {
        List<Node> inputs = new ArrayList<>();
        for (Cases cases : all) {
            inputs.addAll(cases.conditions(value -> true));
        }
        return reading(inputs);
    }

    private Node gate(int needed, List<Node> inputs) {
        return gates.computeIfAbsent(new Gate(needed, inputs), unused -> new Node(needed, inputs));
    }

    public Truth and(Truth first, Truth second) {
        return new Truth(all(first.yes(), second.yes()), any(first.no(), second.no()));
    }

    public Truth or(Truth first, Truth second) {
        return and(first.not(), second.not()).not();
    }

    public Truth anyOf(List<Truth> truths) {
        return new Truth(
                any(truths.stream().map(Truth::yes).toList()),
                all(truths.stream().map(Truth::no).toList()));
    }

    /** Whether a test holds, whichever value it is put to. */
    public Truth test(Cases cases, LongFunction<Truth> test) {
        List<Node> yes = new ArrayList<>();
        List<Node> no = new ArrayList<>();
        Set<Truth> outcomes = new HashSet<>();
        for (Cases.Case each : cases.all()) {
            Truth outcome = test.apply(each.value());
            outcomes.add(outcome);
            yes.add(all(each.when(), outcome.yes()));
            no.add(all(each.when(), outcome.no()));
        }
        if (outcomes.size() != 1) {
            return new Truth(any(yes), any(no));
        }
        // A value that stands for many leaves the outcome open, and the game then reads which of them it is.
        Truth outcome = outcomes.iterator().next();
        boolean isOpen = outcome.yes().equals(outcome.no());
        return isOpen ? Truth.eitherWay(all(outcome.yes(), reading(cases))) : outcome;
    }

    public Truth is(Cases cases, long value) {
        if (!cases.has(value) || cases.size() == 1) {
            return Truth.of(cases.has(value));
        }
        return new Truth(cases.when(value), any(cases.conditions(other -> other != value)));
    }

    public Truth equal(Cases first, Cases second) {
        if (first.size() > second.size()) {
            return equal(second, first);
        }
        if (first.size() <= MOST_CASES_COMPARED) {
            return test(first, value -> is(second, value));
        }
        Node same = any(first.all().stream()
                .map(each -> all(each.when(), second.when(each.value())))
                .toList());
        return same.isNever() ? Truth.FALSE : new Truth(same, reading(first, second));
    }

    /** Cases from a list in which a value may come several times. */
    public Cases cases(List<Cases.Case> list) {
        Map<Long, List<Node>> byValue = new LinkedHashMap<>();
        for (Cases.Case each : list) {
            if (!each.when().isNever()) {
                byValue.computeIfAbsent(each.value(), unused -> new ArrayList<>())
                        .add(each.when());
            }
        }
        List<Cases.Case> joined = new ArrayList<>();
        byValue.forEach((value, conditions) -> joined.add(new Cases.Case(value, any(conditions))));
        return new Cases(joined);
    }

    /** What comes of each value, which may itself have several cases. */
    public Cases map(Cases cases, LongFunction<Cases> outcome) {
        if (cases.size() == 1 && cases.all().get(0).when().isAlways()) {
            return outcome.apply(cases.all().get(0).value());
        }
        List<Cases.Case> results = new ArrayList<>();
        for (Cases.Case each : cases.all()) {
            for (Cases.Case result : outcome.apply(each.value()).all()) {
                results.add(new Cases.Case(result.value(), all(each.when(), result.when())));
            }
        }
        return cases(results);
    }

    /** One value or the other, each when its own condition holds. */
    public Cases either(Node whenFirst, Cases first, Node whenSecond, Cases second) {
        Cases choice = cases(List.of(new Cases.Case(0, whenFirst), new Cases.Case(1, whenSecond)));
        return first.equals(second) ? first : map(choice, which -> which == 0 ? first : second);
    }
}
