package lamplight.agi.analysis;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.Definition;
import lamplight.agi.layout.WagFile;
import lamplight.agi.model.Kind;
import lamplight.agi.syntax.Token;
import lamplight.language.Occurrence;
import lamplight.language.Symbol;
import lamplight.language.SymbolKind;
import lamplight.text.Span;

/** The things that an AGI game declares and names. A name belongs to the file that declares it. */
final class AgiSymbols {
    static final SymbolKind WORD = new SymbolKind("word", "Words", SymbolKind.Role.VALUE);
    static final SymbolKind ITEM = new SymbolKind("item", "Items", SymbolKind.Role.OBJECT);
    static final SymbolKind LABEL = new SymbolKind("label", "Labels", SymbolKind.Role.BEHAVIOUR);

    static final SymbolKind LOGIC = new SymbolKind("logic", "Logics", SymbolKind.Role.PLACE);
    private static final Map<Kind, SymbolKind> KINDS = new EnumMap<>(Map.of(
            Kind.VAR,
            new SymbolKind("var", "Vars", SymbolKind.Role.VALUE),
            Kind.FLAG,
            new SymbolKind("flag", "Flags", SymbolKind.Role.VALUE),
            Kind.OBJECT,
            new SymbolKind("object", "Objects", SymbolKind.Role.OBJECT),
            Kind.ITEM,
            ITEM,
            Kind.CONTROLLER,
            new SymbolKind("controller", "Controllers", SymbolKind.Role.VALUE),
            Kind.LOGIC,
            LOGIC,
            Kind.VIEW,
            new SymbolKind("view", "Views", SymbolKind.Role.OBJECT),
            Kind.MSGNUM,
            new SymbolKind("message", "Messages", SymbolKind.Role.VALUE),
            Kind.ACTION,
            new SymbolKind("action", "Actions", SymbolKind.Role.BEHAVIOUR),
            Kind.TEST,
            new SymbolKind("test", "Tests", SymbolKind.Role.BEHAVIOUR)));
    private static final SymbolKind CONSTANT = new SymbolKind("constant", "Constants", SymbolKind.Role.VALUE);

    private AgiSymbols() {}

    static SymbolKind kindOf(Definition definition) {
        return KINDS.getOrDefault(definition.kind(), CONSTANT);
    }

    static Stream<Definition> declarations(CompilationUnit unit) {
        return Stream.concat(unit.declared.values().stream(), unit.messages.values().stream());
    }

    static String detailOf(Definition definition) {
        return definition.token().map(Token::text).orElse(String.valueOf(definition.value()));
    }

    static List<Occurrence> occurrences(Build build) {
        Set<Occurrence> all = new LinkedHashSet<>();
        build.words()
                .places()
                .forEach((word, place) -> all.add(new Occurrence(new Symbol(WORD, word, true), place, true)));
        for (CompilationUnit unit : build.units()) {

            declarations(unit)
                    .filter(each -> !isInlineMessage(each))
                    .forEach(each ->
                            all.add(new Occurrence(symbolOf(each), each.place().orElseThrow(), true)));
            for (CompilationUnit.Use use : unit.uses) {
                Symbol symbol = symbolOf(use.definition());
                all.add(new Occurrence(symbol, use.span(), false));
                // A resource's id is declared in the project's file, which no logic includes.
                use.definition()
                        .place()
                        .filter(place -> place.origin().extension().equals(WagFile.EXTENSION))
                        .ifPresent(place -> all.add(new Occurrence(symbol, place, true)));
            }
            unit.words.forEach(
                    word -> all.add(new Occurrence(new Symbol(WORD, word.text(), true), word.span(), false)));
            unit.labels.forEach((name, place) -> all.add(new Occurrence(label(name, place), place, true)));
            unit.labelUses.forEach(use -> all.add(new Occurrence(
                    label(use.text(), unit.labels.getOrDefault(use.text(), use.span())), use.span(), false)));
        }
        return List.copyOf(all);
    }

    /** It is declared by its text alone, so it has no name to look for. */
    private static boolean isInlineMessage(Definition definition) {
        return definition.token().map(Token::span).equals(definition.place());
    }

    private static Symbol label(String name, Span place) {
        return new Symbol(LABEL, name, false, place.origin().path());
    }

    private static Symbol symbolOf(Definition definition) {
        boolean fixed =
                definition.place().isEmpty() || definition.kind() == Kind.MSGNUM || definition.kind() == Kind.LOGIC;
        return new Symbol(
                kindOf(definition),
                definition.name(),
                fixed,
                definition.place().map(place -> place.origin().path()).orElse(""));
    }
}
