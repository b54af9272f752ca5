package lamplight.language.pictures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the texts that an expression could come to in play. */
public sealed interface Values {
    record Words(Collection<String> words) implements Values {}

    /** The whole numbers from one to another. */
    record Numbers(long least, long most) implements Values {}

    /**
     * A number that play changes by steps, with no known end.
     *
     * @param isGuess whether it only may be one, as when a script counts something
     */
    record Counter(Values starts, Values steps, boolean isGuess) implements Values {}

    /** No text at all, but only where that is not between two digits. */
    record EdgeOfNumber() implements Values {}

    /** A value of each part, one after another. */
    record Joined(List<Values> parts) implements Values {}

    /** A value of any one of some choices. They are found when first needed, so they may lead back to it. */
    final class Choice implements Values {
        private final Supplier<List<Values>> finder;
        private @Nullable List<Values> choices;

        public Choice(Supplier<List<Values>> finder) {
            this.finder = finder;
        }

        private List<Values> choices() {
            if (choices == null) {
                choices = finder.get();
            }
            return choices;
        }
    }

    static Values of(String... words) {
        return new Words(List.of(words));
    }

    static Values anyOf(Values... choices) {
        return new Choice(() -> List.of(choices));
    }

    /** The same, but with other values in place of each of its words. */
    default Values changed(Function<String, Values> change) {
        // Following choices stops at a join, so values that lead back to themselves are not changed for ever.
        return new Joined(List.of(new Choice(() -> alternatives().stream()
                .flatMap(each ->
                        each instanceof Words some ? some.words().stream().map(change) : Stream.of(each))
                .toList())));
    }

    /** What it comes to once every choice is followed. */
    default List<Values> alternatives() {
        List<Values> found = new ArrayList<>();
        Set<Values> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Values> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Values next = waiting.remove();
            if (!seen.add(next)) {
                continue;
            }
            if (next instanceof Choice choice) {
                waiting.addAll(choice.choices());
            } else {
                found.add(next);
            }
        }
        return found;
    }
}
