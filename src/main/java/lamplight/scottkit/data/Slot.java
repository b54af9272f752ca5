package lamplight.scottkit.data;

import java.util.List;
import java.util.stream.IntStream;

/** One of a game file's actions. An occurrence has verb 0, and its chance as the noun. */
public record Slot(int verb, int noun, List<Check> checks, List<Effect> effects, String comment) {
    /** The cells that hold a slot's conditions and its results' arguments. */
    public static final int CELLS = 5;

    public static final int MOST_EFFECTS = 4;

    /** A verb and a noun, or two results, are stored as {@code 150 × first + second}. */
    public static final int PAIR_BASE = 150;

    public static final int ALWAYS = 100;

    /** The comment on a slot that holds the rest of a long action. */
    public static final String CONTINUED = "cont";

    public record Check(Condition condition, int argument) {}

    /** A result and its arguments. The argument of {@code print} is a message's number. */
    public record Effect(Result result, int first, int second) {
        public static final Effect CONTINUE = new Effect(Result.CONTINUE, 0, 0);

        /** Where it goes among a slot's four results, given the first place that is free. */
        public int placeFrom(int free) {
            boolean mustStartPair = result == Result.PRINT && first > GameData.LOW_MESSAGES;
            return mustStartPair ? free + free % 2 : free;
        }

        public List<Integer> arguments() {
            return List.of(first, second).subList(0, result.parameters().size());
        }
    }

    /** How many of a slot's four places some results take, with the gaps that high messages need. */
    public static int placesFor(List<Effect> effects) {
        int free = 0;
        for (Effect effect : effects) {
            free = effect.placeFrom(free) + 1;
        }
        return free;
    }

    public boolean isOccurrence() {
        return verb == 0;
    }

    /** Whether an action is for this noun, or for any. */
    public boolean takesNoun(int typed) {
        return noun == 0 || noun == typed;
    }

    /** Whether only a {@code continue} above it can make it run. */
    public boolean isContinuation() {
        return verb == 0 && noun == 0;
    }

    /** Whether it asks for the continuations below it to be tried. */
    public boolean continues() {
        for (Effect effect : effects) {
            if (effect.result() == Result.CONTINUE) {
                return true;
            }
        }
        return false;
    }

    public IntStream argumentsFor(Parameter parameter) {
        IntStream.Builder values = IntStream.builder();
        for (Check check : checks) {
            if (check.condition().parameters().contains(parameter)) {
                values.add(check.argument());
            }
        }
        for (Effect effect : effects) {
            List<Parameter> parameters = effect.result().parameters();
            for (int i = 0; i < parameters.size(); i++) {
                if (parameters.get(i) == parameter) {
                    values.add(effect.arguments().get(i));
                }
            }
        }
        return values.build();
    }
}
