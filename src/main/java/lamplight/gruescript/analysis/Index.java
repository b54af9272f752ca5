package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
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
import lamplight.gruescript.engine.NativeVerbs;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.engine.Topic;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.script.PageScript;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.Casing;
import lamplight.gruescript.syntax.Keywords;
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

    /** The names that reported slips were meant for. They count as used, so that one slip brings one problem. */
    final Set<String> probablyMeant = new HashSet<>();

    /** The blocks that end in what may be a room or a thing without its first line. */
    final List<Declaration> withDetachedLines = new ArrayList<>();

    final List<Declaration> games = new ArrayList<>();
    final List<Declaration> verbBlocks = new ArrayList<>();
    final Optional<Header> header;
    final Usages usages;
    private final IdentityHashMap<BlockSummary, Declaration> bySummary;
    private final PageScript script;
    private final boolean hasConversation;

    /** {@code earlier} are the usages in an earlier version of the game, or none. */
    Index(List<ParsedFile.Placed<BlockSummary>> blocks, Usages earlier, PageScript script) {
        this.script = script;
        bySummary = new IdentityHashMap<>(blocks.size());
        blocks.forEach(placed -> add(placed.block(), placed.anchor()));
        header = games.stream().findFirst().map(game -> new Header(game.block()));
        hasConversation = isOn(Attribute.CONVERSATION);
        usages = earlier.update(blocks.stream().map(ParsedFile.Placed::block).toList(), hasConversation);
    }

    private void add(BlockSummary summary, Anchor anchor) {
        Block block = summary.block();
        if (!summary.dynamicEffects().isEmpty()) {
            dynamicEffects.addAll(summary.dynamicEffects());
        }
        if (!block.unparsedWords().isEmpty()) {
            unparsedWords.addAll(block.unparsedWords());
            unparsedNames.addAll(block.unparsedNames());
        }
        if (block.head().isEmpty()) {
            return;
        }
        Declaration declaration = new Declaration(block.head().get(), summary, anchor);
        declarations.add(declaration);
        bySummary.put(summary, declaration);
        if (block.detached().isPresent()) {
            withDetachedLines.add(declaration);
        }
        switch (declaration.head().kind()) {
            case ROOM -> rooms.putIfAbsent(declaration.name(), declaration);
            case THING -> things.putIfAbsent(declaration.name(), declaration);
            case PROC -> procedures.putIfAbsent(declaration.name(), declaration);
            case VERB, SETVERB -> verbBlocks.add(declaration);
            case GAME -> games.add(declaration);
            default -> {}
        }
    }

    Collection<Usage> usages(Kind kind) {
        return usages.of(kind).values();
    }

    Optional<Usage> usage(Kind kind, String name) {
        return Optional.ofNullable(usages.of(kind).get(name));
    }

    boolean has(Kind kind, Use use, String name) {
        return usage(kind, name).filter(usage -> usage.has(use)).isPresent();
    }

    /** It goes through all the names of the kind. */
    Set<String> named(Kind kind, Use use) {
        Set<String> names = new LinkedHashSet<>();
        for (Usage usage : usages(kind)) {
            if (usage.has(use)) {
                names.add(usage.name);
            }
        }
        return names;
    }

    /** Where a name is written, in the order of the text. A block that lacks its own name is left out. */
    List<Place> placesOf(Usage usage) {
        List<Place> places = new ArrayList<>();
        for (Usage.Site site : usage.sites) {
            Declaration block = bySummary.get(site.block());
            if (block != null) {
                places.add(new Place(site.mention(), block));
            }
        }
        places.sort(Comparator.comparingInt(place -> place.span().start()));
        return places;
    }

    /** The blocks that write a name, each once. */
    Collection<Declaration> blocksOf(Usage usage) {
        Map<Anchor, Declaration> blocks = new LinkedHashMap<>();
        placesOf(usage).forEach(place -> blocks.put(place.block().anchor(), place.block()));
        return blocks.values();
    }

    List<Mention> mentionsIn(Declaration block) {
        return block.summary().allMentions(hasConversation, things::containsKey);
    }

    List<Declaration> declarationsAfter(Declaration block) {
        int position = Collections.binarySearch(
                declarations,
                block,
                Comparator.comparingInt(each -> each.anchor().offset()));
        return declarations.subList(position + 1, declarations.size());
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
        return things.containsKey(name) || has(Kind.THING, Use.CREATES, name);
    }

    boolean isRoom(String name) {
        return rooms.containsKey(name) || has(Kind.ROOM, Use.CREATES, name);
    }

    /** Whether the source or the engine gives a variable a value, by this very name. */
    boolean isVariable(String name) {
        return has(Kind.VARIABLE, Use.SETS, name)
                || has(Kind.VARIABLE, Use.DECLARES, name)
                || Variables.KEPT_BY_ENGINE.contains(name);
    }

    /** Whether something sets this, by name or through a reference that could hold the name. */
    boolean isSet(Kind kind, String name, DynamicEffect byReference) {
        return has(kind, Use.SETS, name)
                || mayBeUsedUnseen(name)
                || (dynamicEffects.contains(byReference) && has(Kind.VALUE, Use.SETS, name));
    }

    /** Whether a script, or a line with a fault in it, may do anything at all with a name. */
    boolean mayBeUsedUnseen(String name) {
        return probablyMeant.contains(name) || isInUnparsedCode(name);
    }

    boolean isInUnparsedCode(String name) {
        return unparsedWords.contains(name) || script.mentions(name);
    }

    /** Whether a variable could come to hold a word. */
    boolean mayBeValue(String word) {
        return has(Kind.VALUE, Use.SETS, word)
                || isThing(word)
                || isRoom(word)
                || usage(Kind.VERB, word).isPresent()
                || NativeVerbs.ALWAYS.contains(word)
                || (hasConversation && NativeVerbs.IN_CONVERSATION.contains(word))
                || topicOf(word).isPresent()
                || has(Kind.DIRECTION, Use.SETS, word)
                || Keywords.DIRECTIONS.containsKey(word);
    }

    /** The variable or property that a reference reads: {@code $Fruit} reads {@code fruit}, unless there is a {@code Fruit}. */
    String meant(Kind kind, String written) {
        boolean isOwn =
                Casing.of(written) == Casing.AS_IS || has(kind, Use.SETS, written) || has(kind, Use.DECLARES, written);
        return isOwn ? written : written.toLowerCase(Locale.ROOT);
    }

    Optional<Declaration> start() {
        return rooms.values().stream()
                .filter(room -> room.hasTag(Tags.START))
                .reduce((earlier, later) -> later)
                .or(() -> rooms.values().stream().findFirst());
    }
}
