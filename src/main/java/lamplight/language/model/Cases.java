package lamplight.language.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;

/** The values that something may have, each with what must be true for it to have that one. */
public final class Cases {
    public record Case(long value, Node when) {}

    private final List<Case> cases;

    /** No value may come twice. */
    Cases(List<Case> cases) {
        this.cases = cases;
    }

    public static Cases of(long value) {
        return new Cases(List.of(new Case(value, Node.ALWAYS)));
    }

    public List<Case> all() {
        return cases;
    }

    public int size() {
        return cases.size();
    }

    public Node when(long value) {
        for (Case each : cases) {
            if (each.value() == value) {
                return each.when();
            }
        }
        return Node.NEVER;
    }

    public boolean has(long value) {
        return !when(value).isNever();
    }

    public List<Node> conditions(LongPredicate wanted) {
        List<Node> conditions = new ArrayList<>();
        for (Case each : cases) {
            if (wanted.test(each.value())) {
                conditions.add(each.when());
            }
        }
        return conditions;
    }
}
