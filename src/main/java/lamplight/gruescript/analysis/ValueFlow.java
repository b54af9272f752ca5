package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.analysis.Stores.Holder;
import lamplight.gruescript.engine.NativeVerbs;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.Casing;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Loop;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.TemplateParser;
import lamplight.gruescript.syntax.Value;
import lamplight.gruescript.syntax.Word;
import lamplight.language.pictures.ScriptValues;
import lamplight.language.pictures.Values;
import lamplight.language.script.Code;
import lamplight.text.Range;
import org.jspecify.annotations.Nullable;

/** Works out what a game's variables and properties can hold, whatever the order in which it is played. */
final class ValueFlow {
    private static final Values ZERO = Values.of("0");

    final ScriptValues scripts;
    final PrintedValues printed;
    final Values rooms = new Values.Choice(() -> entities(Kind.ROOM));
    final Values things = new Values.Choice(() -> entities(Kind.THING));

    /** What {@code $this} can be in a text that may be shown anywhere. */
    final Values anySubject = new Values.Choice(this::subjectsOfAllBlocks);

    private final Index index;
    private final Map<Holder, Values> held = new HashMap<>();
    private final Values objects = new Values.Choice(this::objectsOfVerbs);
    private @Nullable Stores stores;

    ValueFlow(Index index, List<Code> codes) {
        this.index = index;
        this.scripts = new ScriptValues(codes, new ValuesForScripts(index, this));
        this.printed = new PrintedValues(index, this);
    }

    /** What a text comes to at a place in a block. */
    Values of(String text, Block block, Range place) {
        boolean hasSubject = text.toLowerCase(Locale.ROOT).contains("$" + Variables.THIS);
        return printed.of(TemplateParser.valueOf(text), hasSubject ? subjectAt(block, place) : anySubject);
    }

    static Values cased(Values values, Casing casing) {
        return casing == Casing.AS_IS ? values : values.changed(word -> Values.of(casing.apply(word)));
    }

    Casing casingOf(Operand operand) {
        String written = operand instanceof Operand.Variable variable
                ? variable.name()
                : operand instanceof Operand.Property property ? Stores.nameIn(property.key()) : "";
        Kind kind = operand instanceof Operand.Variable ? Kind.VARIABLE : Kind.PROPERTY;
        return index.meant(kind, written).equals(written) ? Casing.AS_IS : Casing.of(written);
    }

    private Values of(Operand operand, Values subject) {
        return cased(uncased(operand, subject), casingOf(operand));
    }

    Values uncased(Operand operand, Values subject) {
        if (operand instanceof Operand.Literal literal) {
            return printed.of(literal.value(), subject);
        }
        if (operand instanceof Operand.Variable variable) {
            return variable(index.meant(Kind.VARIABLE, variable.name()), subject);
        }
        if (operand instanceof Operand.Property property) {
            String key = Stores.nameIn(property.key());
            Values owners = of(property.owner(), subject);
            return new Values.Choice(() -> (key.isEmpty()
                            ? index.usages(Kind.PROPERTY).stream()
                                    .map(usage -> usage.name)
                                    .filter(index::mayBeValue)
                            : Stream.of(index.meant(Kind.PROPERTY, key)))
                    .map(name -> property(owners, name))
                    .toList());
        }
        return Values.anyOf(rooms, ZERO);
    }

    private Values property(Values owners, String key) {
        Values stored = held(new Holder(Kind.PROPERTY, key));
        return switch (key) {
            case "loc" -> Values.anyOf(rooms, ZERO);
            case "name" -> Values.anyOf(stored, owners.changed(printed::screenName));
            case "display" -> Values.anyOf(stored, owners.changed(printed::shortDescription));
            default -> stored;
        };
    }

    Values variable(String name, Values subject) {
        Values stored = held(new Holder(Kind.VARIABLE, name));
        return switch (name) {
            case Variables.THIS -> Values.anyOf(subject, stored);
            case Variables.ROOM -> Values.anyOf(rooms, stored);
            case Variables.HELD, Variables.CONVERSATION -> Values.anyOf(things, ZERO, stored);
            case Variables.THING -> Values.anyOf(objects, ZERO, stored);
            case Variables.DIRECTION -> Values.anyOf(named(Kind.DIRECTION), ZERO, stored);
            case Variables.VERB -> Values.anyOf(verbs(), ZERO, stored);
            default -> stored;
        };
    }

    Values held(Holder holder) {
        return held.computeIfAbsent(holder, unused -> new Values.Choice(() -> storedIn(holder)));
    }

    private List<Values> storedIn(Holder holder) {
        List<Stores.Store> all = new ArrayList<>(stores().into(holder));
        if (index.mayBeValue(holder.name())) {
            all.addAll(stores().into(new Holder(holder.kind(), "")));
        }
        List<Values> values = new ArrayList<>();
        all.forEach(store -> values.add(valuesOf(store)));
        if (holder.kind() == Kind.VARIABLE && Variables.KEPT_BY_ENGINE.contains(holder.name())) {
            return values;
        }
        if (holder.kind() == Kind.PROPERTY || !index.has(Kind.VARIABLE, Use.DECLARES, holder.name())) {
            values.add(ZERO);
        }
        if (scripts.hasKey(holder.name())
                && scripts.uses("setVar", "assign", "write", "add", "count", "random", "pick", "vars", "props")) {
            values.add(scripts.any());
        }
        List<Values> steps = new ArrayList<>();
        for (Stores.Store store : all) {
            if (store instanceof Stores.Commanded command && command.call().opcode() == Command.ADD) {
                steps.add(of(command.call().arguments().get(1), anySubject));
            }
        }
        if (!steps.isEmpty()) {
            values.add(new Values.Counter(
                    Values.anyOf(held(holder), new Values.Words(stores().numbersTested(holder))),
                    new Values.Choice(() -> steps),
                    false));
        }
        return values;
    }

    Values valuesOf(Stores.Store store) {
        if (store instanceof Stores.Declared declared) {
            return declared.value().isZero() ? ZERO : printed.of(declared.value(), anySubject);
        }
        if (store instanceof Stores.Passed passed) {
            return of(
                    passed.argument(),
                    subjectAt(passed.block().block(), passed.argument().range()));
        }
        if (store instanceof Stores.Received received) {
            return scripts.hasKey(received.procedure()) ? scripts.any() : Values.of();
        }
        Stores.Commanded command = (Stores.Commanded) store;
        Instruction.Call call = command.call();
        Values subject = subjectAt(command.block().block(), call.range());
        return switch ((Command) call.opcode()) {
            case ASSIGN -> of(call.arguments().get(1), subject);
            case WRITE -> printed.of(call.text().value(), anySubject);
            case PICK -> entriesOf(call.listing().orElseThrow(), subject);
            case RANDOM ->
                between(
                        new Operand.Literal(Value.of(1), call.range()),
                        call.arguments().get(1),
                        subject);
            case COUNT -> new Values.Counter(ZERO, Values.of("1"), false);
            default -> Values.of();
        };
    }

    private Values between(Operand first, Operand last, Values subject) {
        if (first instanceof Operand.Literal from && last instanceof Operand.Literal to) {
            long one = from.value().number();
            long other = to.value().number();
            return new Values.Numbers(Math.min(one, other), Math.max(one, other));
        }
        return new Values.Counter(Values.anyOf(of(first, subject), of(last, subject)), Values.of("1", "-1"), false);
    }

    private Values entriesOf(Instruction.Listing list, Values subject) {
        List<Operand> arguments = list.arguments();
        return switch (list.lister()) {
            case ROOMS -> rooms;
            case TAGGED -> Values.anyOf(things, rooms);
            case DIRS -> named(Kind.DIRECTION);
            case NUMBERS -> between(arguments.get(0), arguments.get(1), subject);
            case THESE, FROM ->
                new Values.Choice(
                        () -> arguments.stream().map(each -> of(each, subject)).toList());
            case CARRIED, THINGS, HERE, INSCOPE, IN -> things;
        };
    }

    /** What {@code $this} is: an entry of the last iterator above, or else what the block was run for. */
    private Values subjectAt(Block block, Range place) {
        Values subject = block.head().map(this::subjectOf).orElse(objects);
        for (Instruction.Call call : block.calls()) {
            if (call.opcode() instanceof Loop && call.range().end() <= place.start()) {
                subject = entriesOf(call.listing().orElseThrow(), subject);
            }
        }
        return subject;
    }

    private Values subjectOf(Block.Head head) {
        return switch (head.kind()) {
            case PROC, VAR, ROOM -> anySubject;
            case THING, TAGDESC -> things;
            case VERB, SETVERB ->
                head.object()
                        .map(Word::text)
                        .filter(index::isThing)
                        .map(Values::of)
                        .orElse(objects);
            case GAME, RULE -> objects;
        };
    }

    private List<Values> subjectsOfAllBlocks() {
        List<Values> subjects = new ArrayList<>(List.of(objects));
        for (Declaration block : index.declarations) {
            for (Instruction.Call call : block.calls()) {
                if (call.opcode() instanceof Loop) {
                    subjects.add(entriesOf(call.listing().orElseThrow(), anySubject));
                }
            }
        }
        return subjects;
    }

    /** The things, and the topics of conversation. */
    private List<Values> objectsOfVerbs() {
        return List.of(
                things,
                new Values.Words(index.verbBlocks.stream()
                        .filter(block -> index.topicOf(block.name()).isPresent())
                        .map(Declaration::object)
                        .filter(topic -> !topic.isEmpty())
                        .toList()));
    }

    /** A game that makes names up as it plays can have made any that it computes. */
    private List<Values> entities(Kind kind) {
        List<Values> names =
                new ArrayList<>(List.of(new Values.Words((kind == Kind.ROOM ? index.rooms : index.things).keySet())));
        Command creates = kind == Kind.ROOM ? Command.CREATEROOM : Command.CREATE;
        if (scripts.uses(creates.word())) {
            names.add(scripts.any());
        }
        for (Declaration block : index.declarations) {
            for (Instruction instruction : block.block().instructions()) {
                if (instruction instanceof Instruction.Call call && call.opcode() == creates) {
                    names.add(of(call.arguments().get(0), subjectAt(block.block(), call.range())));
                }
            }
        }
        return names;
    }

    private Values verbs() {
        return new Values.Choice(() -> List.of(
                named(Kind.VERB),
                new Values.Words(NativeVerbs.ALWAYS),
                new Values.Words(index.hasConversation() ? NativeVerbs.IN_CONVERSATION : Set.of()),
                new Values.Words(
                        index.verbBlocks.stream().map(Declaration::name).toList())));
    }

    Values named(Kind kind) {
        return new Values.Choice(
                () -> List.of(new Values.Words(index.usages.of(kind).keySet())));
    }

    Stores stores() {
        if (stores == null) {
            stores = new Stores(index);
        }
        return stores;
    }
}
