package lamplight.agi.model;

import java.util.List;
import java.util.Locale;
import lamplight.language.Keyword;

/** An action or a test, under the name that Sierra's SYSDEFS gives it. */
public interface Operation extends Keyword {
    String name();

    int code();

    String letters();

    default List<Kind> parameters() {
        return letters().chars().mapToObj(letter -> Kind.of((char) letter)).toList();
    }

    @Override
    default String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    @Override
    default String arguments() {
        return Kind.list(parameters());
    }

    @Override
    default String signature() {
        return word() + arguments();
    }
}
