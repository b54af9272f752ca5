package lamplight.agi.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Everything that a game is made of. A resource is fetched when it is wanted, so that a stale entry does no harm.
 *
 * @param palettes the files of the game's own colours, by their numbers
 * @param version3Prefix what the names of its files start with, if it is a version 3 game
 */
public record Resources(
        Map<ResourceKind, SortedMap<Integer, Supplier<Bytes>>> numbered,
        Vocabulary vocabulary,
        Inventory inventory,
        SortedMap<Integer, Bytes> palettes,
        Optional<String> version3Prefix) {
    public static final int MOST = 256;

    /** A resource that is listed but cannot be had, with a sentence that says why. */
    public record Unreadable(ResourceKind kind, int number, String reason) {}

    public static Resources empty() {
        Map<ResourceKind, SortedMap<Integer, Supplier<Bytes>>> numbered = new EnumMap<>(ResourceKind.class);
        Arrays.stream(ResourceKind.values()).forEach(kind -> numbered.put(kind, new TreeMap<>()));
        return new Resources(
                numbered,
                new Vocabulary(new TreeMap<>()),
                new Inventory(Inventory.USUAL_OBJECTS, List.of()),
                new TreeMap<>(),
                Optional.empty());
    }

    public SortedMap<Integer, Supplier<Bytes>> of(ResourceKind kind) {
        return requireNonNull(numbered.get(kind));
    }

    public Bytes get(ResourceKind kind, int number) {
        Supplier<Bytes> resource = of(kind).get(number);
        if (resource == null) {
            throw new AgiException("There is no " + kind.label(number) + ".");
        }
        return resource.get();
    }

    public Resources with(Vocabulary otherVocabulary, Inventory otherInventory) {
        return new Resources(numbered, otherVocabulary, otherInventory, palettes, version3Prefix);
    }

    public boolean isVersion3() {
        return version3Prefix.isPresent();
    }

    /** Fetches all of a kind, apart from those that cannot be had. */
    public SortedMap<Integer, Bytes> readable(ResourceKind kind) {
        return fetchAll(kind, new ArrayList<>());
    }

    public List<Unreadable> unreadable() {
        List<Unreadable> failures = new ArrayList<>();
        Arrays.stream(ResourceKind.values()).forEach(kind -> fetchAll(kind, failures));
        return failures;
    }

    private SortedMap<Integer, Bytes> fetchAll(ResourceKind kind, List<Unreadable> failures) {
        SortedMap<Integer, Bytes> fetched = new TreeMap<>();
        of(kind).forEach((number, resource) -> {
            try {
                fetched.put(number, resource.get());
            } catch (AgiException failure) {
                failures.add(new Unreadable(kind, number, failure.getMessage()));
            }
        });
        return fetched;
    }

    /** Whether a player could not tell the two games apart. */
    public boolean hasSameContentAs(Resources other) {
        return vocabulary.equals(other.vocabulary)
                && inventory.equals(other.inventory)
                && palettes.equals(other.palettes)
                && isVersion3() == other.isVersion3()
                && Arrays.stream(ResourceKind.values())
                        .allMatch(kind -> readable(kind).equals(other.readable(kind)));
    }
}
