package lamplight.agi.flow;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;

/** Decodes a logic again only when it has changed. */
public final class LogicCache {
    private record ReadyMade(Bytes resource, DecodedLogic logic) {}

    private final Map<CompilationUnit, DecodedLogic> withSource = new HashMap<>();
    private final Map<Integer, ReadyMade> withoutSource = new HashMap<>();

    public DecodedLogic decode(CompilationUnit unit) {
        return withSource.computeIfAbsent(unit, DecodedLogic::of);
    }

    public GameCode decode(Map<Integer, CompilationUnit> units, Resources resources) {
        SortedMap<Integer, DecodedLogic> logics = new TreeMap<>();
        units.forEach((number, unit) -> logics.put(number, decode(unit)));
        resources
                .of(ResourceKind.LOGIC)
                .forEach((number, resource) -> logics.computeIfAbsent(number, unused -> decode(number, resource)));
        return new GameCode(logics);
    }

    private DecodedLogic decode(int number, Supplier<Bytes> resource) {
        try {
            Bytes bytes = resource.get();
            ReadyMade known = withoutSource.get(number);
            if (known == null || !known.resource().equals(bytes)) {
                known = new ReadyMade(bytes, DecodedLogic.of(bytes));
                withoutSource.put(number, known);
            }
            return known.logic();
        } catch (AgiException damage) {
            return DecodedLogic.unreadable();
        }
    }

    public void keepOnly(Collection<CompilationUnit> units) {
        withSource.keySet().retainAll(new HashSet<>(units));
    }
}
