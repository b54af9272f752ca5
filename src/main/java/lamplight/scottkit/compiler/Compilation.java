package lamplight.scottkit.compiler;

import java.util.List;
import lamplight.scottkit.model.GameData;

/** A compiled game, and how it relates to its source. If there were errors, some of its numbers mean nothing. */
public record Compilation(
        Draft draft,
        GameData data,
        Resolver resolver,
        Vocabulary verbs,
        Vocabulary nouns,
        List<CompiledAction> actions,
        List<CompiledAction.Part> parts) {}
