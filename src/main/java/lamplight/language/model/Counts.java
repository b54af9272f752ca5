package lamplight.language.model;

import java.util.ArrayList;
import java.util.List;

/** How a model follows a number: exactly while it is small, and otherwise only as being large or negative. */
public final class Counts {
    public static final long LARGE = 1L << 60;
    public static final long NEGATIVE = -LARGE;

    private static final int LOWEST = -1;
    private static final int HIGHEST = 40;

    private Counts() {}

    public static long modelled(long number) {
        if (number < LOWEST) {
            return NEGATIVE;
        }
        return number > HIGHEST ? LARGE : number;
    }

    /** The least number that a value may stand for. */
    public static long least(long value) {
        return value == LARGE ? HIGHEST + 1 : value;
    }

    public static long most(long value) {
        return value == NEGATIVE ? LOWEST - 1 : value;
    }

    /** The values that stand for the numbers in a range. */
    public static List<Long> between(long least, long most) {
        List<Long> values = new ArrayList<>();
        for (long number = LOWEST - 1; number <= HIGHEST + 1; number++) {
            long value = modelled(number);
            if (most(value) >= least && least(value) <= most) {
                values.add(value);
            }
        }
        return values;
    }

    public static List<Long> all() {
        return between(NEGATIVE, LARGE);
    }

    public static Truth isWithin(long value, long least, long most) {
        boolean mayBe = most(value) >= least && least(value) <= most;
        boolean mayNotBe = least(value) < least || most(value) > most;
        return mayBe && mayNotBe ? Truth.eitherWay(Node.ALWAYS) : Truth.of(mayBe);
    }

    public static List<Long> sums(long first, long second) {
        return between(least(first) + least(second), most(first) + most(second));
    }

    public static String describe(long value) {
        if (value == LARGE) {
            return "above " + HIGHEST;
        }
        return value == NEGATIVE ? "below " + LOWEST : String.valueOf(value);
    }
}
