package lamplight.scottkit.analysis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lamplight.language.Occurrence;
import lamplight.language.OutlineEntry;
import lamplight.language.Symbol;
import lamplight.language.SymbolKind;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.compiler.Vocabulary;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Result;

/** The things that a ScottKit game declares and names. */
final class ScottSymbols {
    static final SymbolKind ROOM = new SymbolKind("room", "Rooms", SymbolKind.Role.PLACE);
    static final SymbolKind ITEM = new SymbolKind("item", "Items", SymbolKind.Role.OBJECT);
    static final SymbolKind ACTION = new SymbolKind("action", "Actions", SymbolKind.Role.BEHAVIOUR);
    static final SymbolKind OCCURRENCE = new SymbolKind("occurrence", "Occurrences", SymbolKind.Role.BEHAVIOUR);

    static final SymbolKind FLAG = new SymbolKind("flag", "Flags", SymbolKind.Role.VALUE);
    static final SymbolKind VERB = new SymbolKind("verb", "Verbs", SymbolKind.Role.BEHAVIOUR);
    static final SymbolKind NOUN = new SymbolKind("noun", "Nouns", SymbolKind.Role.VALUE);

    private ScottSymbols() {}

    static List<Occurrence> occurrences(Compilation compilation) {
        Draft draft = compilation.draft();
        List<Occurrence> all = new ArrayList<>();
        draft.rooms.forEach(room -> all.add(named(ROOM, room.name, true)));
        draft.items.forEach(item -> all.add(named(ITEM, item.name, true)));
        compilation
                .resolver()
                .uses()
                .forEach(use -> all.add(named(use.kind() == Parameter.ROOM ? ROOM : ITEM, use.name(), false)));
        for (Draft.Action action : draft.actions) {
            Stream.concat(action.conditions.stream(), action.results.stream())
                    .filter(phrase -> phrase.keyword().parameters().contains(Parameter.FLAG))
                    .forEach(phrase -> {
                        Draft.Term flag = phrase.arguments().get(0);
                        all.add(new Occurrence(
                                new Symbol(FLAG, flag.text(), true), flag.span(), phrase.keyword() == Result.SET_FLAG));
                    });
        }
        draft.verbs().forEach(word -> all.add(word(VERB, word, compilation.verbs())));
        draft.nouns().forEach(word -> all.add(word(NOUN, word, compilation.nouns())));
        return all;
    }

    private static Occurrence named(SymbolKind kind, Draft.Term name, boolean isDefinition) {
        return new Occurrence(new Symbol(kind, name.text(), false), name.span(), isDefinition);
    }

    /** Synonyms are one symbol. */
    private static Occurrence word(SymbolKind kind, Draft.Term word, Vocabulary vocabulary) {
        return new Occurrence(new Symbol(kind, vocabulary.groupOf(word.text()).get(0), true), word.span(), false);
    }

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
