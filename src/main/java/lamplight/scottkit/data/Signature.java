package lamplight.scottkit.data;

import static java.util.stream.Collectors.joining;

import java.util.List;
import lamplight.language.Keyword;

/** A keyword that takes a fixed list of arguments. */
public interface Signature extends Keyword {
    List<Parameter> parameters();

    @Override
    default String arguments() {
        return parameters().stream().map(Parameter::name).collect(joining(" "));
    }
}
