package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Entry;
import lamplight.gruescript.syntax.Phrase;
import lamplight.gruescript.syntax.Value;
import lamplight.language.parsing.ParsedFile;
import lamplight.language.play.Behaviour;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Gist;
import lamplight.language.play.RandomNumbers;
import lamplight.language.play.Session;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.WrittenEnding;

/** A game's blocks, indexed for play. Its sessions share it. */
public final class GruescriptGame implements TurnBasedGame {
    private static final Verb UNDEFINED = new Verb();

    final List<Script> scripts = new ArrayList<>();
    public final List<Script> rules = new ArrayList<>();
    public final List<Script> setverbs = new ArrayList<>();
    public final Map<String, List<Script>> procedures = new HashMap<>();
    final Map<String, Value> visibleTags = new HashMap<>();
    final ScriptRunner javaScript;
    final Modeller modeller;
    final Script opening;
    final World start;
    public final boolean hasConversation;
    public final boolean hasExamine;
    public final boolean hasWait;

    private final Map<String, Verb> verbs = new HashMap<>();
    private final Header header;

    /** The blocks must include a game block and a room. */
    public GruescriptGame(List<ParsedFile.Placed<Block>> blocks, ScriptRunner javaScript, Modeller modeller) {
        this.modeller = modeller;
        this.javaScript = javaScript;
        header = blocks.stream()
                .map(ParsedFile.Placed::block)
                .filter(block -> block.is(BlockKind.GAME))
                .findFirst()
                .map(Header::new)
                .orElseThrow();
        hasConversation = header.isOn(Attribute.CONVERSATION);
        hasExamine = header.isOn(Attribute.EXAMINE);
        hasWait = header.isOn(Attribute.WAIT);
        World world = WorldBuilder.build(blocks);
        Resolver resolver = new Resolver(world);
        blocks.forEach(placed -> placed.block().head().ifPresent(head -> index(head, placed, resolver)));
        // Sessions can share a copy's names, because a copy never changes them in place.
        start = world.copy();
        opening = scripts.stream()
                .filter(script -> script.head().kind() == BlockKind.GAME)
                .findFirst()
                .orElseThrow();
    }

    private void index(Block.Head head, ParsedFile.Placed<Block> placed, Resolver resolver) {
        if (head.kind() == BlockKind.TAGDESC) {
            Value text = head.text().value();
            visibleTags.put(
                    head.name(), text.text().isEmpty() ? Value.of(head.name().replace('_', ' ')) : text);
        }
        if (!head.kind().holdsInstructions()) {
            return;
        }
        Script script =
                Script.of(scripts.size(), placed.anchor(), head, placed.block().instructions(), resolver);
        scripts.add(script);
        switch (head.kind()) {
            case RULE -> rules.add(script);
            case PROC ->
                procedures
                        .computeIfAbsent(head.name(), unused -> new ArrayList<>())
                        .add(script);
            case SETVERB -> {
                setverbs.add(script);
                label(script, placed.block());
            }
            case VERB -> {
                Verb verb = label(script, placed.block());
                verb.blocks.add(script);
                verb.blocksByObject
                        .computeIfAbsent(script.object(), unused -> new ArrayList<>())
                        .add(script);
            }
            default -> {}
        }
    }

    private Verb label(Script script, Block block) {
        Verb verb = verbs.computeIfAbsent(script.name(), unused -> new Verb());
        for (Entry entry : block.entries()) {
            Map<String, Value> labels = entry.attribute() == Attribute.DISPLAY ? verb.displays : verb.prompts;
            labels.put(script.object(), entry.text().value());
        }
        return verb;
    }

    Verb verb(String name) {
        return verbs.getOrDefault(name, UNDEFINED);
    }

    /** The blocks that may answer a command, in the order in which they are tried. */
    public List<Script> blocksFor(Offer offer) {
        Verb verb = verb(offer.verb());
        List<Script> blocks = new ArrayList<>();
        if (offer.kind() == Offer.Kind.EXIT) {
            for (Script block : verb.blocks) {
                if (block.object().isEmpty() || block.object().equals(offer.object())) {
                    blocks.add(block);
                }
            }
            return blocks;
        }
        blocks.addAll(verb.blocksFor(offer.object().isEmpty() ? Script.INTRANSITIVE : offer.object()));
        blocks.addAll(verb.blocksFor(""));
        if (offer.kind() == Offer.Kind.TOPIC) {
            Verb forAnyone = verb(Topic.of(offer.verb()).orElseThrow().verb());
            blocks.addAll(forAnyone.blocksFor(offer.object()));
            blocks.addAll(forAnyone.blocksFor(""));
        }
        return blocks;
    }

    /** Whether the player can always let a turn go by, and do nothing else. */
    public boolean canIdle() {
        return hasWait && verb(NativeVerbs.WAIT).blocks.isEmpty();
    }

    /** The kind of topic that a verb raises, if the game has conversations. */
    public Optional<Topic> topicOf(String verb) {
        return hasConversation ? Topic.of(verb) : Optional.empty();
    }

    /** The texts that belong to no thing, room or instruction: phrases, the descriptions of tags, and verbs' labels. */
    public List<Value> generalTexts() {
        List<Value> texts = new ArrayList<>(visibleTags.values());
        Arrays.stream(Phrase.values()).map(header::phrase).forEach(texts::add);
        for (Verb verb : verbs.values()) {
            texts.addAll(verb.displays.values());
            texts.addAll(verb.prompts.values());
        }
        return texts;
    }

    public Header header() {
        return header;
    }

    /** A standard caption as it reads before the game has begun. */
    public String caption(Phrase phrase) {
        TurnContext context = new TurnContext(this, start.copy(), EngineListener.NONE);
        return context.orElse(() -> context.expander.phrase(phrase), phrase.english());
    }

    @Override
    public Session newSession(long seed) {
        return new GruescriptSession(this, new World(start, new RandomNumbers(seed)), List.of());
    }

    @Override
    public Optional<String> typingPrompt() {
        return Optional.empty();
    }

    @Override
    public boolean fits(String saved) {
        return SavedGame.fits(saved, this);
    }

    @Override
    public List<Behaviour> behaviours() {
        return scripts.stream().map(Script::describe).toList();
    }

    @Override
    public List<WrittenEnding> endings() {
        return scripts.stream().flatMap(script -> script.ending().stream()).toList();
    }

    @Override
    public List<Gist> gists() {
        return scripts.stream().map(Script::gist).toList();
    }

    @Override
    public boolean hasScripts() {
        return scripts.stream().flatMap(Script::calls).anyMatch(call -> call.opcode() == Assertion.JS);
    }
}
