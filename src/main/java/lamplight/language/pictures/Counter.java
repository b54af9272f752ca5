package lamplight.language.pictures;

import java.util.List;

/** A number that only has amounts added to it. Most of a game's counters count alike, and are worked out once. */
public record Counter(Values starts, List<Step> steps) implements Solver.Key {
    /** An addition that is reached only with a value within some bounds. */
    public record Step(Values amounts, List<Bound> bounds) {}

    public Values values(Solver solver) {
        return steps.isEmpty() ? starts : solver.solve(this, () -> List.of(this::starts, () -> next(values(solver))));
    }

    private Values next(Values numbers) {
        return Values.anyOf(steps.stream()
                .map(step -> Arithmetic.operate("+", Bound.within(step.bounds(), numbers), step.amounts())));
    }
}
