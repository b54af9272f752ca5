package lamplight.language.pictures;

import java.util.List;
import lamplight.language.pictures.Value.Plain;

/** A comparison that a value has passed, or has failed. The value stands on the left of the operator. */
public record Bound(String operator, Values limit, boolean holds) {
    private static final int MOST_LIMITS = 30;

    private record Within(List<Bound> bounds, Values values) implements Solver.Key {}

    /** Those of some values that are within all the bounds. Many places may ask the same of a long run of numbers. */
    public static Values within(List<Bound> bounds, Values values, Solver solver) {
        return bounds.isEmpty() ? values : solver.once(new Within(bounds, values), () -> within(bounds, values));
    }

    static Values within(List<Bound> bounds, Values values) {
        return values.filter(value -> bounds.stream().allMatch(bound -> bound.admits(value)));
    }

    public Bound negated() {
        return new Bound(operator, limit, !holds);
    }

    private boolean admits(Value value) {
        return !(value instanceof Plain plain)
                || limit.isEmpty()
                || limit.all().size() > MOST_LIMITS
                || limit.all().stream().anyMatch(each -> !(each instanceof Plain other) || admits(plain, other));
    }

    private boolean admits(Plain value, Plain other) {
        double difference = value.number() - other.number();
        return switch (operator) {
            case "==", "!=" ->
                (difference == 0 || value.text().equals(other.text())) == (operator.equals("==") == holds);
            case "<" -> Double.isNaN(difference) || (difference < 0) == holds;
            case ">" -> Double.isNaN(difference) || (difference > 0) == holds;
            case "<=" -> Double.isNaN(difference) || (difference <= 0) == holds;
            default -> Double.isNaN(difference) || (difference >= 0) == holds;
        };
    }
}
