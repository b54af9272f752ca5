package lamplight.language.pictures;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lamplight.text.Wording;

/** The ways in which a game or its script is likely to spell a name in the name of a file. */
public final class Spellings {
    private Spellings() {}

    /** Always as many, and in one order, so that those of two names can be paired. */
    public static List<String> of(String name) {
        Stream<String> regapped =
                Stream.of("_", "-", " ", "").map(gap -> name.replace('_', ' ').replace(" ", gap));
        return Stream.concat(Stream.of(name), regapped)
                .flatMap(each -> Stream.of(
                        each, each.toLowerCase(Locale.ROOT), each.toUpperCase(Locale.ROOT), Wording.capitalise(each)))
                .toList();
    }
}
