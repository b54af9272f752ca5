package lamplight.gruescript.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.engine.NativeVerbs;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.engine.Topic;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Word;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.text.Span;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;

/** Finds verbs that are offered with no block to answer them, and blocks that no button leads to. */
final class VerbChecks {
    private static final String ANY = "";

    private final Index index;
    private final Diagnostics diagnostics;

    // For each verb, the objects that it has blocks for, and that it is offered for.
    private final Map<String, Set<String>> answered = new HashMap<>();
    private final Map<String, Set<String>> offered = new HashMap<>();

    VerbChecks(Index index, Diagnostics diagnostics) {
        this.index = index;
        this.diagnostics = diagnostics;
    }

    void run() {
        for (Declaration declaration : index.verbBlocks) {
            if (declaration.is(BlockKind.VERB)) {
                note(answered, declaration.name(), declaration.object());
            }
        }
        for (Declaration declaration : index.declarations) {
            if (declaration.is(BlockKind.SETVERB)) {
                checkOffer(declaration, declaration.head().words().get(0), declaration.object());
            }
            for (Word verb : declaration.summary().entity().verbs()) {
                checkOffer(
                        declaration,
                        verb,
                        declaration.is(BlockKind.ROOM) ? VerbHeads.INTRANSITIVE : declaration.name());
            }
        }
        index.verbBlocks.stream().filter(each -> each.is(BlockKind.VERB)).forEach(this::checkBlock);
    }

    private static void note(Map<String, Set<String>> table, String verb, String object) {
        table.computeIfAbsent(verb, unused -> new HashSet<>()).add(object);
    }

    /** Whether a table has the verb for this object, where either side may be for any object, or for any partner. */
    private boolean covers(Map<String, Set<String>> table, String verb, String object) {
        if (matches(table.get(verb), object)) {
            return true;
        }
        Optional<Topic> topic = index.topicOf(verb);
        if (topic.isEmpty()) {
            return false;
        }
        if (!verb.equals(topic.get().verb())) {
            return matches(table.get(topic.get().verb()), object);
        }
        return table.entrySet().stream()
                .anyMatch(other -> index.topicOf(other.getKey()).equals(topic) && matches(other.getValue(), object));
    }

    private static boolean matches(@Nullable Set<String> objects, String object) {
        return objects != null && (object.equals(ANY) || objects.contains(ANY) || objects.contains(object));
    }

    private boolean isNative(String verb) {
        return NativeVerbs.ALWAYS.contains(verb)
                || (index.hasConversation() && NativeVerbs.IN_CONVERSATION.contains(verb));
    }

    private void checkOffer(Declaration owner, Word verb, String object) {
        note(offered, verb.text(), object);
        if (isNative(verb.text())
                || covers(answered, verb.text(), object)
                || index.unparsedNames.contains(verb.text())) {
            return;
        }
        boolean isTopic = index.topicOf(verb.text()).isPresent();
        // If a block is for an unknown thing, this line may be all that is left of that thing.
        boolean answersUnknownThing =
                !answered.getOrDefault(verb.text(), Set.of()).stream().allMatch(this::isKnown);
        if (!isTopic && (!isKnown(object) || answersUnknownThing)) {
            return;
        }
        String head = "verb " + verb.text()
                + (object.equals(ANY) || object.equals(VerbHeads.INTRANSITIVE) ? "" : " " + object);
        Span span = owner.anchor().span(verb.range());
        String lack = "There is no block " + Wording.quote(head) + ", so ";
        Diagnostic problem = isTopic
                ? Diagnostic.hint(span, lack + "this topic gets no reply.")
                : diagnostics.suggest(Diagnostic.warning(span, lack + "this button does nothing."), answered.keySet());
        problem.fixes().forEach(fix -> note(offered, fix.edit().replacement(), object));
        diagnostics.add(problem.withFix("Create the block", new SourceWriter(index).verb(head, owner)));
    }

    /** An unknown thing has an error of its own. */
    private boolean isKnown(String object) {
        return object.equals(ANY) || object.equals(VerbHeads.INTRANSITIVE) || index.isThing(object);
    }

    private void checkBlock(Declaration block) {
        String verb = block.name();
        String object = block.object();
        if (covers(offered, verb, object) || index.unparsedWords.contains(verb)) {
            return;
        }
        if (verb.equals(VerbHeads.GO) && !object.equals(ANY) && !index.isThing(object)) {
            checkDirection(block, block.head().words().get(1));
        } else if ((isKnown(object) || index.topicOf(verb).isPresent()) && !isOfferedNatively(verb, object)) {
            String advice = verb.equals("examine")
                    ? "Add \"examine on\" to the game block."
                    : "Add a setverb, or a \"verbs\" line.";
            diagnostics.add(Diagnostic.warning(
                    block.nameSpan(),
                    "No button is ever offered for " + Wording.quote((verb + " " + object).strip()) + ". " + advice));
        }
    }

    private void checkDirection(Declaration block, Word direction) {
        if (!index.isSet(Kind.DIRECTION, direction.text(), DynamicEffect.OPENS_ANY_DIRECTION)) {
            Diagnostic warning = Diagnostic.warning(
                    block.anchor().span(direction.range()),
                    "No room has an exit " + Wording.quote(direction.text()) + ", so this block never runs.");
            diagnostics.add(diagnostics.suggest(warning, index.named(Kind.DIRECTION, Use.SETS)));
        }
    }

    private boolean isOfferedNatively(String verb, String object) {
        Declaration thing = index.things.get(object);
        return switch (verb) {
            case "examine" -> index.isOn(Attribute.EXAMINE);
            case "take" -> thing == null || thing.hasTag(Tags.PORTABLE) || mayBecomePortable(thing);
            default -> isNative(verb);
        };
    }

    private boolean mayBecomePortable(Declaration thing) {
        return index.dynamicEffects.contains(DynamicEffect.MAKES_PORTABLE)
                || index.dynamicEffects.contains(DynamicEffect.SETS_ANY_TAG)
                || index.mayBeUsedUnseen(Tags.PORTABLE)
                || !thing.block().unparsedWords().isEmpty();
    }
}
