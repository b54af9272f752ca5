package lamplight.agi.model;

import java.util.Locale;
import lamplight.language.Keyword;

/** A var or a flag that the interpreter keeps. */
public interface Reserved extends Keyword {
    String name();

    int number();

    @Override
    default String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    @Override
    default String arguments() {
        return "(" + (this instanceof Var ? "var " : "flag ") + number() + ")";
    }
}
