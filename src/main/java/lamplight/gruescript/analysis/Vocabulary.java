package lamplight.gruescript.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.engine.NativeVerbs;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.engine.Topic;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.ColourArea;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.Parameter;
import lamplight.gruescript.syntax.Phrase;
import lamplight.language.Completion;
import lamplight.language.SymbolKind;
import lamplight.text.CssColours;

/** The names that a game has for each kind of parameter, as completions. */
final class Vocabulary {
    private final Index index;

    Vocabulary(Index index) {
        this.index = index;
    }

    List<Completion> fitting(Parameter parameter) {
        return switch (parameter) {
            case THING -> declared(index.things, GruescriptKinds.THING);
            case ROOM -> declared(index.rooms, GruescriptKinds.ROOM);
            case ENTITY, VALUE, VALUES ->
                Stream.concat(fitting(Parameter.THING).stream(), fitting(Parameter.ROOM).stream())
                        .toList();
            case PROCEDURE -> declared(index.procedures, GruescriptKinds.PROCEDURE);
            case TAG, TAGS -> used(Kind.TAG, GruescriptKinds.TAG, BuiltIns.TAGS);
            case VARIABLE -> used(Kind.VARIABLE, GruescriptKinds.VARIABLE, BuiltIns.VARIABLES);
            case PROPERTY -> used(Kind.PROPERTY, GruescriptKinds.PROPERTY, BuiltIns.PROPERTIES);
            case VERB, VERBS -> verbs();
            case DIRECTION ->
                plain(Stream.concat(
                        Keywords.DIRECTIONS.keySet().stream(), index.named(Kind.DIRECTION, Use.SETS).stream()));
            case AREA ->
                ColourArea.BY_WORD.values().stream().map(Completion::of).toList();
            case PHRASE -> Phrase.BY_WORD.values().stream().map(Completion::of).toList();
            case COLOUR -> plain(CssColours.names().stream());
            default -> plain(Keywords.choicesFor(parameter).stream());
        };
    }

    List<Completion> objectsOf(String verb) {
        if (verb.equals(VerbHeads.GO)) {
            return fitting(Parameter.DIRECTION);
        }
        Completion none = Completion.plain(VerbHeads.INTRANSITIVE, "The verb stands alone, among the room's actions.");
        return Stream.concat(fitting(Parameter.THING).stream(), Stream.of(none)).toList();
    }

    private static List<Completion> declared(Map<String, Declaration> declarations, SymbolKind kind) {
        return declarations.values().stream()
                .map(each -> Completion.of(each.name(), kind, each.summary().detail()))
                .toList();
    }

    private List<Completion> used(Kind kind, SymbolKind symbolKind, Map<String, String> builtIn) {
        return Stream.of(index.named(kind, Use.DECLARES), index.named(kind, Use.SETS), builtIn.keySet())
                .flatMap(Set::stream)
                .distinct()
                .map(name -> Completion.of(name, symbolKind, builtIn.getOrDefault(name, "")))
                .toList();
    }

    private List<Completion> verbs() {
        Set<String> verbs = new TreeSet<>(NativeVerbs.ALWAYS);
        for (Declaration declaration : index.declarations) {
            if (declaration.is(BlockKind.VERB) || declaration.is(BlockKind.SETVERB)) {
                verbs.add(declaration.name());
            } else if (index.hasConversation() && declaration.hasTag(Tags.CONVERSATION)) {
                Arrays.stream(Topic.values()).forEach(topic -> verbs.add(topic.verbFor(declaration.name())));
            }
            declaration.summary().mentions().stream()
                    .filter(mention -> mention.kind() == Kind.VERB)
                    .forEach(mention -> verbs.add(mention.name()));
        }
        return verbs.stream()
                .map(verb -> Completion.of(verb, GruescriptKinds.VERB, ""))
                .toList();
    }

    private static List<Completion> plain(Stream<String> words) {
        return words.distinct().map(word -> Completion.plain(word, "")).toList();
    }
}
