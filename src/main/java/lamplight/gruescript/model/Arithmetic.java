package lamplight.gruescript.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import lamplight.language.model.Cases;
import lamplight.language.model.Counts;
import lamplight.language.model.Fact;
import lamplight.language.model.Logic;
import lamplight.language.model.ModelBuilder;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;

/** Adds and compares values, some of which stand for many. */
final class Arithmetic {
    private static final int MOST_PAIRS_COMPARED = 400;

    private final ModelBuilder model;
    private final Logic logic;

    Arithmetic(ModelBuilder model) {
        this.model = model;
        this.logic = model.logic;
    }

    /**
     * A stored number is given all its possible values at once, each as unreachable for now. Finding them one by one would
     * take an account of the whole game for each.
     */
    Cases sums(Cases firsts, Cases seconds) {
        List<Cases.Case> sums = new ArrayList<>();
        for (Cases.Case first : firsts.all()) {
            for (Cases.Case second : seconds.all()) {
                Node when = logic.all(first.when(), second.when());
                Counts.sums(first.value(), second.value()).forEach(sum -> sums.add(new Cases.Case(sum, when)));
            }
        }
        if (firsts.all().get(0).when() instanceof Fact fact && fact.part() instanceof GruescriptParts.ValuePart) {
            Counts.all().forEach(number -> model.allow(fact.part(), number));
        }
        return logic.cases(sums);
    }

    Cases rolls(Cases sides, Node dice) {
        return logic.map(sides, count -> {
            long least = Counts.least(count) < 0 ? Counts.least(count) : 1;
            return logic.cases(Counts.between(least, Math.max(1, Counts.most(count))).stream()
                    .map(number -> new Cases.Case(number, dice))
                    .toList());
        });
    }

    Truth isEqual(Cases first, Cases second) {
        boolean isExact = first.conditions(ValueCodes::isVague).isEmpty()
                && second.conditions(ValueCodes::isVague).isEmpty();
        return isExact ? logic.equal(first, second) : compare(first, second, Arithmetic::isEqual);
    }

    private static Truth isEqual(long first, long second) {
        if (!ValueCodes.isVague(first) && !ValueCodes.isVague(second)) {
            return Truth.of(first == second);
        }
        boolean overlap = first == ValueCodes.UNKNOWN
                || second == ValueCodes.UNKNOWN
                || (Counts.most(first) >= Counts.least(second) && Counts.most(second) >= Counts.least(first));
        return overlap ? Truth.eitherWay(Node.ALWAYS) : Truth.FALSE;
    }

    Truth isGreater(Cases first, Cases second) {
        return compare(first, second, (larger, smaller) -> {
            boolean mayBe = Counts.most(larger) > Counts.least(smaller);
            boolean mayNotBe = Counts.least(larger) <= Counts.most(smaller);
            return mayBe && mayNotBe ? Truth.eitherWay(Node.ALWAYS) : Truth.of(mayBe);
        });
    }

    private Truth compare(Cases first, Cases second, BiFunction<Long, Long, Truth> comparison) {
        if (first.size() * second.size() > MOST_PAIRS_COMPARED) {
            return Truth.eitherWay(logic.reading(first, second));
        }
        Truth truth = logic.test(first, one -> logic.test(second, other -> comparison.apply(one, other)));
        if (truth.yes().isNever() || truth.no().isNever()) {
            return truth;
        }
        // Values that stand for many may all compare alike here, though the numbers that they stand for do not.
        Node exact = logic.reading(first.conditions(ValueCodes::isVague));
        return new Truth(logic.all(truth.yes(), exact), logic.all(truth.no(), exact));
    }
}
