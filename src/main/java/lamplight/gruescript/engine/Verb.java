package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamplight.gruescript.syntax.Value;
import org.jspecify.annotations.Nullable;

/** All that a game says about one verb. Its maps go by object, with the empty string for any object. */
final class Verb {
    final List<Script> blocks = new ArrayList<>();
    final Map<String, List<Script>> blocksByObject = new HashMap<>();
    final Map<String, Value> displays = new HashMap<>();
    final Map<String, Value> prompts = new HashMap<>();

    List<Script> blocksFor(String object) {
        return blocksByObject.getOrDefault(object, List.of());
    }

    @Nullable
    Value display(String object) {
        return displays.getOrDefault(object, displays.get(""));
    }

    @Nullable
    Value prompt(String object) {
        Value own = prompts.getOrDefault(object, displays.get(object));
        return own != null ? own : prompts.getOrDefault("", displays.get(""));
    }
}
