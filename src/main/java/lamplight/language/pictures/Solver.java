package lamplight.language.pictures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Works out what a variable can hold from all that is stored in it, when that is first asked. A store that reads its
 * own variable is repeated until it gives nothing new. If it never stops, the variable is a counter with no end.
 */
public final class Solver {
    /** A variable, or anything else whose values are worth keeping. */
    public interface Key {}

    private static final int DEEPEST = 100;
    private static final int MOST_WORK = 800_000;
    private static final int MOST_HANDLED = 3_000_000;
    private static final int HANDLED_IN_A_HURRY = 100_000;
    private static final int SPARE_WORK = 200;
    private static final int STORE_COST = 4;
    private static final int STEPS_IN_A_HURRY = 20;

    /** An answer is good only until one of the unfinished variables that it read has more to show. */
    private record Answer(Values values, Set<Key> unfinished) {}

    private final Map<Key, Answer> answers = new HashMap<>();
    private final Map<Key, List<Key>> readers = new HashMap<>();
    private Set<Key> read = new HashSet<>();
    private int work;
    private long handled;

    public Values once(Key key, Supplier<Values> values) {
        return solve(key, () -> List.of(values));
    }

    public Values solve(Key key, Supplier<List<Supplier<Values>>> stores) {
        Answer answer = answers.get(key);
        if (answer == null) {
            if (readers.size() > DEEPEST) {
                return Values.UNKNOWN;
            }
            if (readers.isEmpty()) {
                // One tangled question must leave enough to answer the simple ones that follow it.
                work = Math.min(work, MOST_WORK - SPARE_WORK);
            }
            answer = answer(key, stores);
        }
        read.addAll(answer.unfinished());
        return answer.values();
    }

    private Answer answer(Key key, Supplier<List<Supplier<Values>>> stores) {
        Set<Key> outer = read;
        Set<Key> unfinished = new HashSet<>();
        read = unfinished;
        show(key, Values.NONE);
        List<Values> stored = new ArrayList<>();
        List<Supplier<Values>> loops = new ArrayList<>();
        for (Supplier<Values> store : stores.get()) {
            stored.add(run(store));
            if (unfinished.remove(key)) {
                loops.add(store);
            }
        }
        Values values = Values.anyOf(stored.stream());
        if (!loops.isEmpty() && !values.isEmpty()) {
            values = lengthened(key, repeated(key, values, loops), loops);
        }
        show(key, values);
        readers.remove(key);
        unfinished.remove(key);
        unfinished.forEach(
                other -> readers.getOrDefault(other, new ArrayList<>()).add(key));
        read = outer;
        Answer answer = new Answer(values, Set.copyOf(unfinished));
        answers.put(key, answer);
        return answer;
    }

    private Values repeated(Key key, Values starts, List<Supplier<Values>> loops) {
        Map<Value, Integer> all = new LinkedHashMap<>(starts.steps());
        Map<Value, Integer> counted = new LinkedHashMap<>(all);
        Values newest = starts;
        for (int step = 1; !newest.isEmpty(); step++) {
            if (all.size() >= starts.all().size() + Values.MOST_NUMBERS) {
                return new Values(counted);
            } else if (work > MOST_WORK / 2 && step > STEPS_IN_A_HURRY) {
                return new Values(counted).or(Values.UNKNOWN);
            }
            show(key, newest);
            newest = Values.anyOf(loops.stream().map(this::run))
                    .filter(value -> isSettled(value) && !all.containsKey(value));
            newest.addTo(all, 0);
            for (Map.Entry<Value, Integer> each : newest.steps().entrySet()) {
                counted.put(each.getKey(), each.getValue() + step);
            }
        }
        return new Values(all);
    }

    /** A text gets each piece once, in the order written. Otherwise {@code name += digit} would spell any number. */
    private Values lengthened(Key key, Values starts, List<Supplier<Values>> loops) {
        Values all = starts;
        for (Supplier<Values> loop : loops) {
            show(key, all);
            all = all.or(run(loop).filter(value -> !isSettled(value)));
        }
        return all;
    }

    private static boolean isSettled(Value value) {
        return value instanceof Value.Plain || value instanceof Value.Written;
    }

    /** Leaves only a little more work, for the questions that will most likely lead to no picture. */
    void hurry() {
        handled = Math.max(handled, MOST_HANDLED - HANDLED_IN_A_HURRY);
    }

    /** Counts the values that pass through a step, since one store can take any number of steps. */
    Values counting(Supplier<Values> step) {
        Values values = handled > MOST_HANDLED ? Values.UNKNOWN : step.get();
        handled += STORE_COST + values.all().size();
        return values;
    }

    /** The same for a step that tries every combination of its operands. */
    Values counting(List<Values> operands, Supplier<Values> step) {
        long combinations = 1;
        for (Values operand : handled > MOST_HANDLED ? List.<Values>of() : operands) {
            combinations = Math.min(Values.MOST_PAIRS, combinations * operand.breadth());
        }
        handled += combinations;
        return counting(step);
    }

    private Values run(Supplier<Values> store) {
        Values values = work > MOST_WORK ? Values.UNKNOWN : counting(store);
        work += STORE_COST + values.all().size();
        return values;
    }

    /** Sets what those get who read a variable before it is finished. */
    private void show(Key key, Values values) {
        List<Key> stale = readers.put(key, new ArrayList<>());
        if (stale != null) {
            stale.forEach(reader -> answers.computeIfPresent(
                    reader, (unused, answer) -> answer.unfinished().contains(key) ? null : answer));
        }
        answers.put(key, new Answer(values, Set.of(key)));
    }
}
