package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.engine.NativeVerbs;
import lamplight.language.Analysis;
import lamplight.language.Keyword;
import lamplight.language.Occurrence;
import lamplight.language.Symbol;
import lamplight.language.SymbolKind;
import lamplight.text.Span;

/** Works out which symbol each mention is of. */
final class OccurrenceFinder {
    private record BuiltIn(String word, String arguments, String help) implements Keyword {}

    private final Index index;

    OccurrenceFinder(Index index) {
        this.index = index;
    }

    List<Occurrence> all() {
        List<Occurrence> occurrences = new ArrayList<>();
        index.declarations.forEach(declaration -> occurrences.addAll(in(declaration)));
        return occurrences;
    }

    private List<Occurrence> in(Declaration declaration) {
        List<Occurrence> occurrences = new ArrayList<>();
        for (Mention mention : index.mentionsIn(declaration)) {
            symbolOf(mention)
                    .ifPresent(symbol -> occurrences.add(
                            new Occurrence(symbol, declaration.anchor().span(mention.range()), defines(mention))));
        }
        return occurrences;
    }

    /** Variables, tags and properties need no declaration, so whatever sets one stands in for it. */
    private boolean defines(Mention mention) {
        return switch (mention.kind()) {
            case VARIABLE, TAG, PROPERTY ->
                mention.use() == Use.DECLARES
                        || (mention.use() == Use.SETS && !index.has(mention.kind(), Use.DECLARES, mention.name()));
            default -> mention.use() == Use.DECLARES || mention.use() == Use.CREATES;
        };
    }

    Optional<Symbol> symbolOf(Mention mention) {
        String name = mention.name();
        return switch (mention.kind()) {
            case THING -> free(GruescriptKinds.THING, name);
            case ROOM -> free(GruescriptKinds.ROOM, name);
            case PROCEDURE -> free(GruescriptKinds.PROCEDURE, name);
            case ENTITY ->
                free(index.isRoom(name) && !index.isThing(name) ? GruescriptKinds.ROOM : GruescriptKinds.THING, name);
            case VALUE -> namedByValue(mention);
            case VARIABLE ->
                maybeBuiltIn(GruescriptKinds.VARIABLE, index.meant(mention.kind(), name), BuiltIns.VARIABLES.keySet());
            case TAG -> maybeBuiltIn(GruescriptKinds.TAG, name, BuiltIns.TAGS.keySet());
            case PROPERTY ->
                maybeBuiltIn(GruescriptKinds.PROPERTY, index.meant(mention.kind(), name), BuiltIns.PROPERTIES.keySet());
            case VERB ->
                Optional.of(new Symbol(
                        GruescriptKinds.VERB,
                        name,
                        NativeVerbs.ALWAYS.contains(name)
                                || (index.hasConversation() && NativeVerbs.IN_CONVERSATION.contains(name))));
            case DIRECTION -> Optional.empty();
        };
    }

    /** In braces only a thing's name means anything. A stored word may also name a room or a procedure. */
    private Optional<Symbol> namedByValue(Mention mention) {
        String name = mention.name();
        if (index.isThing(name)) {
            return free(GruescriptKinds.THING, name);
        }
        if (mention.use() == Use.NAMES) {
            return Optional.empty();
        }
        if (index.isRoom(name)) {
            return free(GruescriptKinds.ROOM, name);
        }
        return index.procedures.containsKey(name) ? free(GruescriptKinds.PROCEDURE, name) : Optional.empty();
    }

    private static Optional<Symbol> free(SymbolKind kind, String name) {
        return Optional.of(new Symbol(kind, name, false));
    }

    private static Optional<Symbol> maybeBuiltIn(SymbolKind kind, String name, Set<String> builtIn) {
        return Optional.of(new Symbol(kind, name, builtIn.contains(name)));
    }

    /** A special tag, variable or property has help, as a keyword does. */
    Optional<Analysis.KeywordAt> builtInAt(Span caret) {
        Map<SymbolKind, Map<String, String>> tables = Map.of(
                GruescriptKinds.TAG, BuiltIns.TAGS,
                GruescriptKinds.VARIABLE, BuiltIns.VARIABLES,
                GruescriptKinds.PROPERTY, BuiltIns.PROPERTIES);
        return index.declarations.stream()
                .filter(declaration -> declaration.whole().touches(caret))
                .flatMap(declaration -> in(declaration).stream())
                .filter(occurrence -> occurrence.span().touches(caret))
                .flatMap(occurrence -> {
                    Symbol symbol = occurrence.symbol();
                    return Stream.ofNullable(
                                    tables.getOrDefault(symbol.kind(), Map.of()).get(symbol.name()))
                            .map(help ->
                                    new Analysis.KeywordAt(new BuiltIn(symbol.name(), "", help), occurrence.span()));
                })
                .findFirst();
    }
}
