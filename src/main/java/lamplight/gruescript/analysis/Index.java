package lamplight.gruescript.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.engine.Header;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.engine.Topic;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Casing;
import lamplight.language.parsing.ParsedFile;
import lamplight.text.Anchor;

/** What a whole game declares, and what it does with each name. */
final class Index {
    final List<Declaration> declarations = new ArrayList<>();
    final Map<String, Declaration> rooms = new LinkedHashMap<>();
    final Map<String, Declaration> things = new LinkedHashMap<>();
    final Map<String, Declaration> procedures = new LinkedHashMap<>();
    final Set<DynamicEffect> dynamicEffects = EnumSet.noneOf(DynamicEffect.class);

    /** Words in lines that could not be read, or in scripts. Any may be a use of a name, of any sort. */
    final Set<String> unparsedWords = new HashSet<>();

    /** The strays that may be declarations, because they follow a misspelt block keyword. */
    final Set<String> unparsedNames = new HashSet<>();

    final Optional<Header> header;
    private final Map<Kind, Map<Use, Set<String>>> names = new EnumMap<>(Kind.class);
    private final boolean hasConversation;

    Index(List<ParsedFile.Placed<BlockSummary>> blocks) {
        for (Kind kind : Kind.values()) {
            Map<Use, Set<String>> byUse = new EnumMap<>(Use.class);
            Arrays.stream(Use.values()).forEach(use -> byUse.put(use, new LinkedHashSet<>()));
            names.put(kind, byUse);
        }
        blocks.forEach(placed -> add(placed.block(), placed.anchor()));
        header = declarations.stream()
                .filter(each -> each.is(BlockKind.GAME))
                .findFirst()
                .map(game -> new Header(game.block()));
        hasConversation = isOn(Attribute.CONVERSATION);
        if (hasConversation) {
            declarations.forEach(each -> VerbHeads.mentions(each.head(), this).forEach(this::note));
        }
    }

    private void add(BlockSummary summary, Anchor anchor) {
        Block block = summary.block();
        dynamicEffects.addAll(summary.dynamicEffects());
        unparsedWords.addAll(block.unparsedWords());
        unparsedNames.addAll(block.unparsedNames());
        summary.mentions().forEach(this::note);
        if (block.head().isEmpty()) {
            return;
        }
        Declaration declaration = new Declaration(block.head().get(), summary, anchor);
        declarations.add(declaration);
        switch (declaration.head().kind()) {
            case ROOM -> rooms.putIfAbsent(declaration.name(), declaration);
            case THING -> things.putIfAbsent(declaration.name(), declaration);
            case PROC -> procedures.putIfAbsent(declaration.name(), declaration);
            default -> {}
        }
    }

    /** Most mentions only test or name something, and no check asks who does that. */
    private void note(Mention mention) {
        if (mention.use() != Use.TESTS && mention.use() != Use.NAMES) {
            named(mention.kind(), mention.use()).add(mention.name());
        }
    }

    Set<String> named(Kind kind, Use use) {
        return requireNonNull(requireNonNull(names.get(kind)).get(use));
    }

    boolean isOn(Attribute option) {
        return header.isPresent() && header.get().isOn(option);
    }

    boolean hasConversation() {
        return hasConversation;
    }

    Optional<Topic> topicOf(String verb) {
        return hasConversation ? Topic.of(verb) : Optional.empty();
    }

    boolean isThing(String name) {
        return things.containsKey(name) || named(Kind.THING, Use.CREATES).contains(name);
    }

    boolean isRoom(String name) {
        return rooms.containsKey(name) || named(Kind.ROOM, Use.CREATES).contains(name);
    }

    /** Whether something sets this, by name or through a reference that could hold the name. */
    boolean isSet(Kind kind, String name, DynamicEffect byReference) {
        return named(kind, Use.SETS).contains(name)
                || unparsedWords.contains(name)
                || (dynamicEffects.contains(byReference)
                        && named(Kind.VALUE, Use.SETS).contains(name));
    }

    /** The variable that a reference reads: {@code $Fruit} reads {@code fruit}, unless there is a {@code Fruit}. */
    String variableMeant(String written) {
        boolean isOwn = Casing.of(written) == Casing.AS_IS
                || named(Kind.VARIABLE, Use.SETS).contains(written)
                || named(Kind.VARIABLE, Use.DECLARES).contains(written);
        return isOwn ? written : written.toLowerCase(Locale.ROOT);
    }

    Optional<Declaration> start() {
        return rooms.values().stream()
                .filter(room -> room.hasTag(Tags.START))
                .reduce((earlier, later) -> later)
                .or(() -> rooms.values().stream().findFirst());
    }
}
