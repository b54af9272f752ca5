package lamplight.agi.engine;

import java.util.List;
import java.util.Map;
import lamplight.agi.model.Action;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.ResourceKind;

/** A scan start is an offset in a logic's code, which an edit leaves pointing at the wrong place. */
final class ScanStarts {
    private ScanStarts() {}

    /** Each follows its {@code set.scan.start}, which is known by its order. If that is unclear, the logic starts at its top. */
    static void follow(Map<Integer, Integer> loaded, ResourceCache older, ResourceCache newer) {
        loaded.keySet().removeIf(logic -> !newer.has(ResourceKind.LOGIC, logic));
        loaded.replaceAll((logic, start) -> {
            if (start == 0
                    || older.logic(logic).code().equals(newer.logic(logic).code())) {
                return start;
            }
            List<Integer> old = older.offsetsAfter(Action.SET_SCAN_START, logic);
            List<Integer> edited = newer.offsetsAfter(Action.SET_SCAN_START, logic);
            return old.size() == edited.size() && old.contains(start) ? edited.get(old.indexOf(start)) : 0;
        });
    }

    /** For a saved game, whose build is not at hand. */
    static void dropStale(Map<Integer, Integer> loaded, ResourceCache cache) {
        loaded.replaceAll((logic, start) -> {
            if (start <= 0 || !cache.has(ResourceKind.LOGIC, logic)) {
                return 0;
            }
            Bytes code = cache.logic(logic).code();
            return start <= code.length() && code.u8(start - 1) == Action.SET_SCAN_START.code() ? start : 0;
        });
    }
}
