package lamplight.playtest.truth;

import java.util.stream.Stream;

/**
 * Something that Plot said and is not so, or promised and left out.
 *
 * @param kind the same for all that break one promise in one way
 */
public record Falsehood(String kind, String detail) {
    static Stream<Falsehood> unless(boolean isTrue, String kind, String detail) {
        return isTrue ? Stream.empty() : Stream.of(new Falsehood(kind, detail));
    }

    @SafeVarargs
    static Stream<Falsehood> all(Stream<Falsehood>... parts) {
        Stream<Falsehood> all = Stream.empty();
        for (Stream<Falsehood> part : parts) {
            all = Stream.concat(all, part);
        }
        return all;
    }
}
