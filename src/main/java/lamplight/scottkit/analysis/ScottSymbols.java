package lamplight.scottkit.analysis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import lamplight.language.OutlineEntry;
import lamplight.language.SymbolKind;
import lamplight.scottkit.compiler.Draft;

/** The things that a ScottKit game declares and names. */
final class ScottSymbols {
    static final SymbolKind ROOM = new SymbolKind("room", "Rooms", SymbolKind.Role.PLACE);
    static final SymbolKind ITEM = new SymbolKind("item", "Items", SymbolKind.Role.OBJECT);
    static final SymbolKind ACTION = new SymbolKind("action", "Actions", SymbolKind.Role.BEHAVIOUR);
    static final SymbolKind OCCURRENCE = new SymbolKind("occurrence", "Occurrences", SymbolKind.Role.BEHAVIOUR);

    private ScottSymbols() {}

    static List<OutlineEntry> outline(Draft draft) {
        List<OutlineEntry> entries = new ArrayList<>();
        draft.rooms.forEach(room -> entries.add(entry(ROOM, room)));
        draft.items.forEach(item -> entries.add(entry(ITEM, item)));
        draft.actions.stream()
                .filter(action -> !action.isOccurrence)
                .forEach(action -> entries.add(entry(ACTION, action)));
        draft.actions.stream()
                .filter(action -> action.isOccurrence)
                .forEach(action -> entries.add(entry(OCCURRENCE, action)));
        return List.copyOf(entries);
    }

    private static OutlineEntry entry(SymbolKind kind, Draft.Named named) {
        return new OutlineEntry(kind, named.name.text(), named.text.text(), named.name.span(), named.whole());
    }

    private static OutlineEntry entry(SymbolKind kind, Draft.Action action) {
        String conditions =
                action.conditions.stream().map(phrase -> phrase.span().text()).collect(joining(", "));
        return new OutlineEntry(kind, action.title(), conditions, action.head, action.whole());
    }
}
