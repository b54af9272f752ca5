package lamplight.language.pictures;

import java.util.List;
import lamplight.language.script.Term;
import org.jspecify.annotations.Nullable;

/** One thing that an expression can come to. */
public sealed interface Value {
    /** A text or a number. */
    sealed interface Plain extends Value {
        String text();

        /** NaN if it spells none. */
        double number();
    }

    record Text(String text) implements Plain {
        @Override
        public double number() {
            return text.matches("-?\\d*\\.?\\d+") ? Double.parseDouble(text) : Double.NaN;
        }
    }

    record Numeric(double number) implements Plain {
        @Override
        public String text() {
            return number == Math.rint(number) ? Long.toString((long) number) : Double.toString(number);
        }
    }

    /** A value of each part, one after another. Every room with every number would be too many to spell out. */
    record Joined(List<Values> parts) implements Value {}

    /** An object, an array, a function or a regular expression that a script writes out. */
    record Written(Term term, @Nullable Frame frame) implements Value {}

    /** An array that is computed. If its order is not known, any entry may be anywhere in it. */
    record Listed(List<Values> entries, boolean isOrdered) implements Value {}

    /** Something of the browser's or the engine's, by the names that lead to it. As a text it cannot be followed. */
    record Foreign(String path) implements Value {}

    /** One call of a function, inside the call that made that function. */
    record Frame(
            Term function, List<Values> arguments, @Nullable Frame outer) {}
}
