package lamplight.gruescript.engine;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.Counts;
import lamplight.language.model.Hashes;
import lamplight.language.model.StatePart;
import lamplight.text.Wording;

/** Gives each value the number by which a model knows it. A whole number is its own, and a text's is above them all. */
final class ValueCodes {
    static final long UNKNOWN = StatePart.ANY_VALUE;

    private static final long FIRST_TEXT = 2 * Counts.LARGE;

    private final Map<Long, Value> texts = new HashMap<>();

    static long of(Value value) {
        if (value.isNumber()) {
            return Math.max(Counts.NEGATIVE, Math.min(Counts.LARGE, value.number()));
        }
        return FIRST_TEXT + (Hashes.of(value.text()) >>> 4);
    }

    static boolean isNumber(long code) {
        return code < FIRST_TEXT;
    }

    /** Whether it stands for more than one value. */
    static boolean isVague(long code) {
        return code == UNKNOWN || code == Counts.LARGE || code == Counts.NEGATIVE;
    }

    /** The code of a value that the model is to know. */
    long learn(Value value) {
        long code = of(value);
        if (!value.isNumber() && (value.template() != null || !texts.containsKey(code))) {
            texts.put(code, value);
        }
        return code;
    }

    long modelled(long code) {
        if (isNumber(code)) {
            return Counts.modelled(code);
        }
        return texts.containsKey(code) ? code : UNKNOWN;
    }

    /** The value of a code that is not vague. */
    Value value(long code) {
        return isNumber(code) ? Value.of(code) : requireNonNull(texts.get(code));
    }

    String describe(long code) {
        if (code == UNKNOWN) {
            return "something else";
        }
        return isNumber(code)
                ? Counts.describe(code)
                : Wording.excerpt(value(code).text());
    }
}
