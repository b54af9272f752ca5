package lamplight.gruescript.syntax;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lamplight.language.Keyword;

/** A keyword, with the arguments that it takes. It is implemented by the enums that are the language's tables. */
public interface Signature extends Keyword {
    String name();

    List<Parameter> parameters();

    @Override
    default String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    default String arguments() {
        return parameters().stream().map(Parameter::placeholder).collect(joining(" "));
    }

    /** The parameter that the argument at a position is for, if any is. */
    default Optional<Parameter> parameterAt(int position) {
        List<Parameter> parameters = parameters();
        if (position < parameters.size()) {
            return Optional.of(parameters.get(position));
        }
        return parameters.stream()
                .filter(each -> each.repeats() || each.isProse())
                .findFirst();
    }
}
