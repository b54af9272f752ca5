package lamplight.gruescript.model;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.Counts;
import lamplight.language.model.Hashes;
import lamplight.language.model.Node;
import lamplight.language.model.StatePart;
import lamplight.language.model.Truth;
import lamplight.text.Wording;

/** Gives each value the number by which a model knows it. A whole number is its own, and a text's is above them all. */
final class ValueCodes {
    static final long UNKNOWN = StatePart.ANY_VALUE;

    /** What a name with capitals holds until something is stored under it. */
    static final Value UNSET = Value.of("(not set)");

    private static final int MOST_TEXTS_MET = 10_000;
    private static final long FIRST_TEXT = 2 * Counts.LARGE;

    private final Map<Long, Value> texts = new HashMap<>();

    /** Texts that only play has made, for describing them. Searches on several threads add to it. */
    private final Map<Long, Value> textsMet = Collections.synchronizedMap(new HashMap<>());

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

    static Truth isZero(long code) {
        return code == UNKNOWN ? Truth.eitherWay(Node.ALWAYS) : Truth.of(code == 0);
    }

    boolean hasBraces(long code) {
        return !isVague(code) && !isNumber(code) && value(code).template() != null;
    }

    /** The code of a value in some state of the game. */
    long meet(Value value) {
        long code = of(value);
        if (!isNumber(code) && !texts.containsKey(code) && textsMet.size() < MOST_TEXTS_MET) {
            textsMet.put(code, value);
        }
        return code;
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
        if (isNumber(code)) {
            return Counts.describe(code);
        }
        Value text = texts.getOrDefault(code, textsMet.get(code));
        return text == null ? "something else" : Wording.excerpt(text.text());
    }
}
