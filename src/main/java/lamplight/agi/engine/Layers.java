package lamplight.agi.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the background was painted from, in order, so that it can be painted again from a newer build. */
final class Layers {
    /** Some games draw with {@code add.to.pic} in every cycle. */
    private static final int MOST = 500;

    private static final int NUMBERS_OF_A_CEL = 7;

    /** A picture's number alone, or else the arguments of an {@code add.to.pic}. */
    record Layer(List<Integer> numbers) {
        boolean isPicture() {
            return numbers.size() == 1;
        }

        int number(int position) {
            return numbers.get(position);
        }
    }

    private final List<Layer> layers = new ArrayList<>();
    private boolean isComplete = true;

    /** Absent if there are too many to keep, or the background came from a saved game that does not list them. */
    Optional<List<Layer>> all() {
        return isComplete ? Optional.of(List.copyOf(layers)) : Optional.empty();
    }

    void clear() {
        layers.clear();
        isComplete = true;
    }

    void add(Layer layer) {
        if (isComplete && layers.size() < MOST) {
            layers.add(layer);
        } else {
            forget();
        }
    }

    void forget() {
        layers.clear();
        isComplete = false;
    }

    void copyFrom(Layers other) {
        layers.clear();
        layers.addAll(other.layers);
        isComplete = other.isComplete;
    }

    void transfer(SaveCodec codec) {
        isComplete = codec.flag(isComplete);
        List<Layer> present = List.copyOf(layers);
        int count = codec.number(present.size());
        layers.clear();
        for (int index = 0; index < count; index++) {
            layers.add(
                    transfer(codec, index < present.size() ? present.get(index).numbers() : List.of()));
        }
    }

    private static Layer transfer(SaveCodec codec, List<Integer> numbers) {
        int count = codec.flag(numbers.size() == 1) ? 1 : NUMBERS_OF_A_CEL;
        return new Layer(IntStream.range(0, count)
                .mapToObj(position -> codec.number(position < numbers.size() ? numbers.get(position) : 0))
                .toList());
    }
}
