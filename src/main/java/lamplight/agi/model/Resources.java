package lamplight.agi.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Everything that a game is made of. A resource is fetched when it is wanted, so that a stale entry does no harm. */
public record Resources(
        Map<ResourceKind, SortedMap<Integer, Supplier<Bytes>>> numbered, Vocabulary vocabulary, Inventory inventory) {
    public static final int MOST = 256;

    public static Resources empty() {
        Map<ResourceKind, SortedMap<Integer, Supplier<Bytes>>> numbered = new EnumMap<>(ResourceKind.class);
        Arrays.stream(ResourceKind.values()).forEach(kind -> numbered.put(kind, new TreeMap<>()));
        return new Resources(
                numbered, new Vocabulary(new TreeMap<>()), new Inventory(Inventory.USUAL_OBJECTS, List.of()));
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
        return new Resources(numbered, otherVocabulary, otherInventory);
    }
}
