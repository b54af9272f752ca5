package lamplight.gruescript.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.language.OutlineEntry;
import lamplight.language.SymbolKind;

/** The sorts of thing that a Gruescript game declares and names. */
public final class GruescriptKinds {
    public static final SymbolKind ROOM = new SymbolKind("room", "Rooms", SymbolKind.Role.PLACE);
    public static final SymbolKind THING = new SymbolKind("thing", "Things", SymbolKind.Role.OBJECT);
    static final SymbolKind GAME = new SymbolKind("game", "Game", SymbolKind.Role.VALUE);
    static final SymbolKind VERB = new SymbolKind("verb", "Verbs", SymbolKind.Role.BEHAVIOUR);
    static final SymbolKind SETVERB = new SymbolKind("setverb", "Setverbs", SymbolKind.Role.BEHAVIOUR);
    static final SymbolKind RULE = new SymbolKind("rule", "Rules", SymbolKind.Role.BEHAVIOUR);
    static final SymbolKind PROCEDURE = new SymbolKind("procedure", "Procedures", SymbolKind.Role.BEHAVIOUR);
    static final SymbolKind VARIABLE = new SymbolKind("variable", "Variables", SymbolKind.Role.VALUE);
    static final SymbolKind PROPERTY = new SymbolKind("property", "Properties", SymbolKind.Role.VALUE);
    static final SymbolKind TAG = new SymbolKind("tag", "Visible tags", SymbolKind.Role.VALUE);

    private static final List<SymbolKind> OUTLINE_ORDER =
            List.of(GAME, ROOM, THING, VERB, SETVERB, RULE, PROCEDURE, VARIABLE, TAG);

    private GruescriptKinds() {}

    static List<OutlineEntry> outline(List<Declaration> declarations) {
        Map<SymbolKind, List<OutlineEntry>> groups = new LinkedHashMap<>();
        OUTLINE_ORDER.forEach(kind -> groups.put(kind, new ArrayList<>()));
        Map<BlockKind, List<OutlineEntry>> byBlock = new EnumMap<>(BlockKind.class);
        Arrays.stream(BlockKind.values()).forEach(kind -> byBlock.put(kind, groups.get(of(kind))));
        declarations.forEach(
                each -> requireNonNull(byBlock.get(each.head().kind())).add(entry(each)));
        List<OutlineEntry> outline = new ArrayList<>(declarations.size());
        groups.values().forEach(outline::addAll);
        return Collections.unmodifiableList(outline);
    }

    private static OutlineEntry entry(Declaration declaration) {
        return new OutlineEntry(
                of(declaration.head().kind()),
                declaration.summary().label(),
                declaration.summary().detail(),
                declaration.nameSpan(),
                declaration.whole());
    }

    private static SymbolKind of(BlockKind kind) {
        return switch (kind) {
            case GAME -> GAME;
            case ROOM -> ROOM;
            case THING -> THING;
            case VERB -> VERB;
            case SETVERB -> SETVERB;
            case RULE -> RULE;
            case PROC -> PROCEDURE;
            case VAR -> VARIABLE;
            case TAGDESC -> TAG;
        };
    }
}
