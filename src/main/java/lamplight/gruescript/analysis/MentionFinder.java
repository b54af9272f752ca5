package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.engine.Topic;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Entry;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.Lister;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Parameter;
import lamplight.gruescript.syntax.Prose;
import lamplight.gruescript.syntax.Signature;
import lamplight.gruescript.syntax.Template;
import lamplight.gruescript.syntax.Value;
import lamplight.gruescript.syntax.Word;
import lamplight.text.Range;

/** Finds the names in a block. What a verb's first line names depends on the game, and is left to {@link VerbHeads}. */
final class MentionFinder {
    static final Set<String> PROSE_PROPERTIES = Set.of("name", "display", "desc", "def", "indef");
    private static final Set<Command> MOVERS = EnumSet.of(
            Command.BRING, Command.GIVE, Command.CARRY, Command.WEAR, Command.PUT, Command.PUTNEAR, Command.SWAP);

    private final List<Mention> mentions = new ArrayList<>();
    private final Set<DynamicEffect> dynamicEffects = EnumSet.noneOf(DynamicEffect.class);
    private final boolean choosesTopics;

    MentionFinder(Block block) {
        choosesTopics = block.is(BlockKind.SETVERB)
                && block.head()
                        .filter(head -> head.object().isEmpty())
                        .flatMap(head -> Topic.of(head.name()))
                        .isPresent();
        block.head().ifPresent(this::head);
        block.entries().forEach(this::entry);
        block.calls().forEach(this::call);
        if (choosesTopics && mentions.stream().noneMatch(mention -> mention.use() == Use.GATHERS)) {
            dynamicEffects.addAll(Set.of(DynamicEffect.LISTS_THINGS, DynamicEffect.MOVES_ANYTHING));
        }
    }

    /** For an instruction that is in no block. */
    MentionFinder(Instruction.Call call) {
        choosesTopics = false;
        call(call);
    }

    List<Mention> mentions() {
        return List.copyOf(mentions);
    }

    Set<DynamicEffect> dynamicEffects() {
        return Set.copyOf(dynamicEffects);
    }

    private void add(Kind kind, Use use, Word word) {
        mentions.add(new Mention(kind, use, word.text(), word.range()));
    }

    private void head(Block.Head head) {
        List<Word> words = head.words();
        switch (head.kind()) {
            case ROOM -> add(Kind.ROOM, Use.DECLARES, words.get(0));
            case THING -> add(Kind.THING, Use.DECLARES, words.get(0));
            case TAGDESC -> add(Kind.TAG, Use.DECLARES, words.get(0));
            case VAR -> add(Kind.VARIABLE, Use.DECLARES, words.get(0));
            case PROC -> {
                add(Kind.PROCEDURE, Use.DECLARES, words.get(0));
                words.stream().skip(1).forEach(argument -> add(Kind.VARIABLE, Use.SETS, argument));
            }
            default -> {}
        }
        prose(head.text(), head.kind() == BlockKind.VAR ? Optional.of(Use.SETS) : Optional.empty());
    }

    private void entry(Entry entry) {
        List<Word> words = entry.words();
        switch (entry.attribute()) {
            case DIR -> {
                add(Kind.DIRECTION, Use.SETS, words.get(0));
                add(Kind.ROOM, Use.NAMES, words.get(1));
            }
            case LOC -> add(Kind.ROOM, Use.NAMES, words.get(0));
            case TAGS -> words.forEach(tag -> add(Kind.TAG, Use.SETS, tag));
            case VERBS, CVERBS -> words.forEach(verb -> add(Kind.VERB, Use.NAMES, verb));
            case PROP -> add(Kind.PROPERTY, Use.SETS, words.get(0));
            default -> {}
        }
        boolean holdsValue = entry.attribute() == Attribute.PROP && !PROSE_PROPERTIES.contains(entry.word(0));
        prose(entry.text(), holdsValue ? Optional.of(Use.SETS) : Optional.empty());
    }

    private void call(Instruction.Call call) {
        arguments(call.opcode(), call.arguments(), false);
        call.listing().ifPresent(listing -> {
            if (listing.lister() == Lister.ROOMS || listing.lister() == Lister.THINGS) {
                dynamicEffects.add(
                        listing.lister() == Lister.ROOMS ? DynamicEffect.LISTS_ROOMS : DynamicEffect.LISTS_THINGS);
            }
            arguments(listing.lister(), listing.arguments(), call.opcode() == Assertion.CONTAINS);
        });
        boolean holdsValue = (call.opcode() == Command.WRITE || call.opcode() == Assertion.IS) && !aimsAtProse(call);
        prose(
                call.text(),
                Optional.of(call.opcode() == Command.WRITE ? Use.SETS : Use.TESTS)
                        .filter(use -> holdsValue));
        call.message().ifPresent(message -> prose(message, Optional.empty()));
        if (call.opcode() == Command.ASSIGN) {
            assignment(call);
        } else if (call.opcode() == Command.TAG
                && call.arguments().get(1) instanceof Operand.Literal tag
                && tag.text().equals(Tags.PORTABLE)) {
            dynamicEffects.add(DynamicEffect.MAKES_PORTABLE);
        }
    }

    private void assignment(Instruction.Call call) {
        if (call.arguments().get(0) instanceof Operand.Literal first
                && first.value().isNumber()) {
            // This is the wrong way round, and is reported. What it was meant to set is not reported too.
            Range meant = call.arguments().get(1).range();
            mentions.replaceAll(mention -> mention.range().end() == meant.end()
                    ? new Mention(
                            mention.kind() == Kind.VALUE ? Kind.VARIABLE : mention.kind(),
                            Use.SETS,
                            mention.name(),
                            mention.range())
                    : mention);
        } else if (aimsAtProse(call)) {
            Range value = call.arguments().get(1).range();
            mentions.removeIf(
                    mention -> mention.kind() == Kind.VALUE && mention.range().equals(value));
        } else if (call.arguments().get(0) instanceof Operand.Literal target
                && target.text().equals(Variables.ROOM)) {
            dynamicEffects.add(DynamicEffect.GOES_ANYWHERE);
        }
    }

    private static boolean aimsAtProse(Instruction.Call call) {
        return call.arguments().get(0) instanceof Operand.Property property
                && property.key() instanceof Operand.Literal key
                && PROSE_PROPERTIES.contains(key.text());
    }

    private void arguments(Signature keyword, List<Operand> operands, boolean areCompared) {
        for (int i = 0; i < operands.size(); i++) {
            Parameter parameter = keyword.parameterAt(i).orElseThrow();
            Use use = areCompared && parameter == Parameter.VALUES ? Use.TESTS : useOf(keyword, parameter, i);
            Operand operand = operands.get(i);
            if (keyword == Command.LOG) {
                if (operand instanceof Operand.Variable) {
                    reference(operand, Use.TESTS);
                }
            } else if (operand instanceof Operand.Literal) {
                name(operand, kindOf(parameter), use);
            } else {
                boolean isTarget = parameter == Parameter.VARIABLE && operand instanceof Operand.Property;
                reference(operand, isTarget ? use : Use.TESTS);
                if ((use == Use.SETS || use == Use.CREATES) && !isTarget) {
                    noteDynamicEffect(parameter);
                } else if (!isTarget) {
                    noteComputedRead(parameter);
                }
            }
        }
    }

    private Use useOf(Signature keyword, Parameter parameter, int position) {
        boolean isCommand = keyword instanceof Command;
        return switch (parameter) {
            case NEW_THING, NEW_ROOM -> Use.CREATES;
            case THING ->
                isCommand && MOVERS.contains(keyword) && (position == 0 || keyword == Command.SWAP)
                        ? Use.SETS
                        : Use.NAMES;
            case ROOM -> {
                if (keyword == Command.GOTO || (keyword == Command.OPEN && position > 0)) {
                    yield Use.SETS;
                }
                yield keyword == Command.PUT || keyword == Lister.IN ? Use.GATHERS : Use.NAMES;
            }
            case TAG, TAGS -> {
                if (keyword == Command.TAG || keyword == Command.TAGROOM) {
                    yield Use.SETS;
                }
                yield isCommand ? Use.CLEARS : keyword == Lister.TAGGED || choosesTopics ? Use.GATHERS : Use.TESTS;
            }
            case VARIABLE -> isCommand && keyword != Command.FREEZE ? Use.SETS : Use.TESTS;
            case DIRECTION -> keyword == Command.OPEN ? Use.SETS : Use.NAMES;
            case VALUES -> Use.SETS;
            case VALUE -> isCommand ? Use.SETS : Use.TESTS;
            default -> Use.NAMES;
        };
    }

    private static Kind kindOf(Parameter parameter) {
        return switch (parameter) {
            case THING, NEW_THING -> Kind.THING;
            case ROOM, NEW_ROOM -> Kind.ROOM;
            case ENTITY -> Kind.ENTITY;
            case TAG, TAGS -> Kind.TAG;
            case VARIABLE -> Kind.VARIABLE;
            case PROCEDURE -> Kind.PROCEDURE;
            case DIRECTION -> Kind.DIRECTION;
            default -> Kind.VALUE;
        };
    }

    private void noteDynamicEffect(Parameter parameter) {
        switch (parameter) {
            case NEW_THING, NEW_ROOM -> dynamicEffects.add(DynamicEffect.CREATES_ANYTHING);
            case THING -> dynamicEffects.add(DynamicEffect.MOVES_ANYTHING);
            case TAG -> dynamicEffects.add(DynamicEffect.SETS_ANY_TAG);
            case VARIABLE -> dynamicEffects.add(DynamicEffect.SETS_ANY_VARIABLE);
            case DIRECTION -> dynamicEffects.add(DynamicEffect.OPENS_ANY_DIRECTION);
            case ROOM -> dynamicEffects.add(DynamicEffect.GOES_ANYWHERE);
            default -> {}
        }
    }

    private void noteComputedRead(Parameter parameter) {
        switch (parameter) {
            case TAG, TAGS -> dynamicEffects.add(DynamicEffect.READS_ANY_TAG);
            case VARIABLE -> dynamicEffects.add(DynamicEffect.READS_ANY_VARIABLE);
            default -> {}
        }
    }

    private void name(Operand operand, Kind kind, Use use) {
        if (!(operand instanceof Operand.Literal literal)) {
            reference(operand, Use.TESTS);
        } else if (literal.value().template() != null) {
            braces(literal.value());
        } else if (!literal.value().isZero()
                && !(kind == Kind.VALUE && literal.value().isNumber())) {
            add(kind, use, new Word(literal.text(), literal.range()));
        }
    }

    private void reference(Operand operand, Use use) {
        if (operand instanceof Operand.Variable variable) {
            add(Kind.VARIABLE, Use.TESTS, new Word(variable.name(), variable.nameRange()));
        } else if (operand instanceof Operand.Property property) {
            name(property.owner(), Kind.ENTITY, Use.NAMES);
            name(property.key(), Kind.PROPERTY, use);
            if (!(property.key() instanceof Operand.Literal)) {
                dynamicEffects.add(
                        use == Use.SETS ? DynamicEffect.SETS_ANY_PROPERTY : DynamicEffect.READS_ANY_PROPERTY);
            }
            if (property.key() instanceof Operand.Literal key && key.text().equals("loc")) {
                dynamicEffects.add(DynamicEffect.GOES_TO_THINGS);
            }
        } else if (operand instanceof Operand.Exit exit) {
            name(exit.room(), Kind.ROOM, Use.NAMES);
            name(exit.direction(), Kind.DIRECTION, Use.NAMES);
        }
    }

    /** A text of one word may be a name, if it is a value rather than something to read. */
    private void prose(Prose prose, Optional<Use> asValue) {
        Value value = prose.value();
        braces(value);
        if (Keywords.isName(value.text()) && !value.isNumber()) {
            asValue.ifPresent(use -> add(Kind.VALUE, use, new Word(value.text(), prose.range())));
        }
    }

    private void braces(Value value) {
        Template template = value.template();
        for (Template.Part part : template == null ? List.<Template.Part>of() : template.parts()) {
            if (part instanceof Template.Expression expression) {
                name(expression.principal(), Kind.VALUE, Use.NAMES);
            }
        }
    }
}
