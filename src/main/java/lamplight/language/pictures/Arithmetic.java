package lamplight.language.pictures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lamplight.language.pictures.Value.Numeric;

/** JavaScript's operators and functions of numbers, computed for every value of their operands. */
final class Arithmetic {
    /** Fractions so close together that they roll every side of a die with a thousand. */
    private static final Values CHANCE = Values.anyOf(
            IntStream.range(0, Values.MOST_NUMBERS).mapToObj(i -> Values.of((i + 0.5) / Values.MOST_NUMBERS)));

    private static final Set<String> TESTS = Set.of("<", ">", "<=", ">=", "==", "===", "!=", "!==", "in", "instanceof");
    private static final Map<String, DoubleBinaryOperator> OF_TWO = Map.of(
            "+", (a, b) -> a + b,
            "-", (a, b) -> a - b,
            "*", (a, b) -> a * b,
            "/", (a, b) -> a / b,
            "%", (a, b) -> a % b,
            "|", (a, b) -> (int) a | (int) b,
            "&", (a, b) -> (int) a & (int) b,
            "**", Math::pow,
            "Math.min", Math::min,
            "Math.max", Math::max);
    private static final Map<String, DoubleUnaryOperator> OF_ONE = Map.of(
            "Math.floor", Math::floor,
            "Math.ceil", Math::ceil,
            "Math.round", a -> Math.floor(a + 0.5),
            "Math.trunc", a -> (double) (long) a,
            "Math.abs", Math::abs,
            "parseInt", a -> (double) (long) a,
            "Number", a -> a,
            "+", a -> a,
            "-", a -> -a,
            "~", a -> ~(int) a);

    private Arithmetic() {}

    static Values operate(String operator, Values left, Values right) {
        DoubleBinaryOperator operation = OF_TWO.get(operator);
        if (operation == null) {
            return TESTS.contains(operator) ? Values.TRUTHS : Values.UNKNOWN;
        } else if (operator.equals("%") && left.isGuess()) {
            return right.mapPlain(divisor -> Values.range(0, divisor.number() - 1));
        }
        return left.combine(right, (a, b) -> Values.of(operation.applyAsDouble(a.number(), b.number())));
    }

    static Optional<Values> call(String function, List<Values> arguments) {
        DoubleUnaryOperator operation = OF_ONE.get(function);
        if (operation != null) {
            return arguments.stream()
                    .findFirst()
                    .map(first -> first.mapPlain(a -> Values.of(operation.applyAsDouble(a.number()))));
        } else if (OF_TWO.containsKey(function)) {
            return arguments.stream().reduce((left, right) -> operate(function, left, right));
        }
        return function.equals("Math.random") ? Optional.of(CHANCE) : Optional.empty();
    }

    /** Two numbers are added, and any other two are joined. */
    static Values add(Values left, Values right) {
        Values numbers = left.filter(Numeric.class::isInstance);
        if (numbers.isEmpty()) {
            return Values.joined(List.of(left, right));
        }
        return operate("+", numbers, right.filter(Numeric.class::isInstance))
                .or(Values.joined(List.of(left.filter(value -> !(value instanceof Numeric)), right)))
                .or(Values.joined(List.of(numbers, right.filter(value -> !(value instanceof Numeric)))));
    }
}
