package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.analysis.Stores.Holder;
import lamplight.gruescript.analysis.Stores.Site;
import lamplight.gruescript.engine.NativeVerbs;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.Casing;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Loop;
import lamplight.gruescript.syntax.Opcode;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.TemplateParser;
import lamplight.gruescript.syntax.Word;
import lamplight.language.pictures.Bound;
import lamplight.language.pictures.Counter;
import lamplight.language.pictures.Counter.Step;
import lamplight.language.pictures.ScriptValues;
import lamplight.language.pictures.Solver;
import lamplight.language.pictures.Value.Numeric;
import lamplight.language.pictures.Values;
import lamplight.language.script.Code;
import lamplight.text.Range;
import org.jspecify.annotations.Nullable;

/** Works out what a game's variables and properties can hold, whatever the order in which it is played. */
final class ValueFlow {
    static final Values ZERO = Values.of(0);
    private static final Map<Opcode, String> OPERATORS =
            Map.of(Assertion.EQ, "==", Assertion.GT, ">", Assertion.LT, "<");

    private enum Group implements Solver.Key {
        ROOMS,
        THINGS,
        OBJECTS,
        SUBJECTS
    }

    private record Read(String variable) implements Solver.Key {}

    final Solver solver = new Solver();
    final ScriptValues scripts;
    final PrintedValues printed;

    private final Index index;
    private final ValuesForScripts forScripts;
    private @Nullable Stores stores;

    ValueFlow(Index index, List<Code> codes) {
        this.index = index;
        this.forScripts = new ValuesForScripts(this);
        this.scripts = new ScriptValues(codes, forScripts, solver);
        this.printed = new PrintedValues(index, this);
    }

    /** What a text comes to at a place in a block. */
    Values of(String text, Block block, Range place) {
        return printed.of(TemplateParser.valueOf(text), new Site(block, place));
    }

    Casing casingOf(Operand operand) {
        String written = operand instanceof Operand.Variable variable
                ? variable.name()
                : operand instanceof Operand.Property property ? Stores.nameIn(property.key()) : "";
        Kind kind = operand instanceof Operand.Variable ? Kind.VARIABLE : Kind.PROPERTY;
        return index.meant(kind, written).equals(written) ? Casing.AS_IS : Casing.of(written);
    }

    private Values of(Operand operand, Site site) {
        return PrintedValues.cased(uncased(operand, site), casingOf(operand));
    }

    Values uncased(Operand operand, Site site) {
        Values values;
        if (operand instanceof Operand.Literal literal) {
            return printed.of(literal.value(), site);
        } else if (operand instanceof Operand.Variable variable) {
            values = variable(index.meant(Kind.VARIABLE, variable.name()), site);
        } else if (operand instanceof Operand.Property property) {
            Values keys = of(property.key(), site);
            values = keys.mapPlain(
                    key -> property(() -> of(property.owner(), site), index.meant(Kind.PROPERTY, key.text())));
        } else {
            return rooms().or(ZERO);
        }
        return Bound.within(boundsOn(Stores.holderRead(operand), site), values, solver);
    }

    Values property(Supplier<Values> owners, String key) {
        return switch (key) {
            case "loc" -> rooms().or(ZERO);
            case "name" -> owners.get().mapPlain(owner -> printed.screenName(owner.text()));
            case "display" ->
                held(new Holder(Kind.PROPERTY, key))
                        .or(owners.get().mapPlain(owner -> printed.shortDescription(owner.text())));
            default -> held(new Holder(Kind.PROPERTY, key));
        };
    }

    Values variable(String name, Site site) {
        Holder holder = new Holder(Kind.VARIABLE, name);
        if (name.equals(Variables.THIS)) {
            return subjectAt(site).or(held(holder));
        }
        return solver.once(
                new Read(name),
                () -> held(holder)
                        .or(
                                switch (name) {
                                    case Variables.ROOM -> rooms();
                                    case Variables.HELD, Variables.CONVERSATION -> things().or(ZERO);
                                    case Variables.THING -> objects().or(ZERO);
                                    case Variables.DIRECTION ->
                                        named(Kind.DIRECTION).or(ZERO);
                                    case Variables.VERB -> verbs().or(ZERO);
                                    default -> Values.NONE;
                                }));
    }

    private Values held(Holder holder) {
        return solver.once(holder, () -> {
            List<Stores.Store> all = new ArrayList<>(stores().into(holder));
            if (index.mayBeValue(holder.name())) {
                all.addAll(stores().into(new Holder(holder.kind(), "")));
            }
            boolean startsAtZero = holder.kind() == Kind.PROPERTY
                    || !(index.has(Kind.VARIABLE, Use.DECLARES, holder.name())
                            || Variables.KEPT_BY_ENGINE.contains(holder.name()));
            Values starts = Values.anyOf(all.stream().map(this::valuesOf))
                    .or(forScripts.storedIn(holder))
                    .or(startsAtZero ? ZERO : Values.NONE);
            List<Step> steps = Stream.concat(
                            all.stream().flatMap(store -> stepOf(store, holder)),
                            forScripts.addedTo(holder).map(amounts -> new Step(amounts, List.of())))
                    .distinct()
                    .toList();
            return new Counter(starts, steps).values(solver);
        });
    }

    private Stream<Step> stepOf(Stores.Store store, Holder holder) {
        if (!(store instanceof Stores.Commanded command) || command.call().opcode() != Command.ADD) {
            return Stream.empty();
        }
        List<Bound> bounds = new ArrayList<>(boundsOn(holder, command.site()));
        for (Stores.Commanded reset : stores().resetsAfter(command, holder)) {
            boundsOn(holder, reset.site()).forEach(bound -> bounds.add(bound.negated()));
        }
        return Stream.of(new Step(of(command.call().arguments().get(1), command.site()), bounds));
    }

    /** One thing's property says nothing of another's, and the engine's variables change with no store in sight. */
    private List<Bound> boundsOn(Holder holder, Site site) {
        if (holder.kind() != Kind.VARIABLE || Variables.KEPT_BY_ENGINE.contains(holder.name())) {
            return List.of();
        }
        List<Bound> bounds = new ArrayList<>();
        for (Instruction.Call call : site.callsBefore()) {
            String operator = OPERATORS.get(call.opcode());
            if (Stores.mayChange(call, holder)) {
                bounds.clear();
            } else if (operator != null) {
                for (int side = 0; side < 2; side++) {
                    if (Stores.holderRead(call.arguments().get(side)).equals(holder)
                            && call.arguments().get(1 - side) instanceof Operand.Literal limit) {
                        String facing =
                                side == 0 || operator.equals("==") ? operator : operator.equals("<") ? ">" : "<";
                        bounds.add(new Bound(facing, printed.of(limit.value(), Site.ANYWHERE), !call.negated()));
                    }
                }
            }
        }
        return bounds;
    }

    Values valuesOf(Stores.Store store) {
        if (store instanceof Stores.Declared declared) {
            return printed.of(declared.value(), Site.ANYWHERE);
        }
        if (store instanceof Stores.Passed passed) {
            return of(passed.argument(), passed.site());
        }
        if (store instanceof Stores.Received received) {
            return forScripts.passedTo(received.procedure(), received.position());
        }
        Stores.Commanded command = (Stores.Commanded) store;
        Instruction.Call call = command.call();
        return switch ((Command) call.opcode()) {
            case ASSIGN -> of(call.arguments().get(1), command.site());
            case WRITE -> printed.of(call.text().value(), Site.ANYWHERE);
            case PICK -> entriesOf(call.listing().orElseThrow(), command.site());
            case RANDOM -> between(Values.of(1), of(call.arguments().get(1), command.site()));
            case COUNT -> countOf(entriesOf(call.listing().orElseThrow(), command.site()));
            default -> Values.NONE;
        };
    }

    private static Values countOf(Values entries) {
        return entries.isGuess() ? Values.COUNT : Values.range(0, entries.all().size());
    }

    static Values between(Values first, Values last) {
        Values ends = first.or(last).mapPlain(end -> Values.of(end.number()));
        DoubleSummaryStatistics numbers = ends.all().stream()
                .filter(Numeric.class::isInstance)
                .mapToDouble(end -> ((Numeric) end).number())
                .summaryStatistics();
        return ends.isGuess() || numbers.getCount() > Values.COUNT.all().size() / 2
                ? Values.COUNT
                : Values.range(numbers.getMin(), numbers.getMax());
    }

    private Values entriesOf(Instruction.Listing list, Site site) {
        List<Operand> arguments = list.arguments();
        return switch (list.lister()) {
            case ROOMS -> rooms();
            case TAGGED -> things().or(rooms());
            case DIRS -> named(Kind.DIRECTION);
            case NUMBERS -> between(of(arguments.get(0), site), of(arguments.get(1), site));
            case THESE, FROM -> Values.anyOf(arguments.stream().map(each -> of(each, site)));
            case CARRIED, THINGS, HERE, INSCOPE, IN -> things();
        };
    }

    /** What {@code $this} is: an entry of the last iterator above, or else what the block was run for. */
    private Values subjectAt(Site site) {
        Block block = site.block();
        if (block == null) {
            return solver.once(
                    Group.SUBJECTS,
                    () -> objects()
                            .or(Values.anyOf(index.declarations.stream()
                                    .flatMap(each -> each.calls().stream()
                                            .filter(call -> call.opcode() instanceof Loop)
                                            .map(call -> entriesOf(
                                                    call.listing().orElseThrow(),
                                                    new Site(each.block(), call.range())))))));
        }
        return site.callsBefore().stream()
                .filter(call -> call.opcode() instanceof Loop)
                .reduce((earlier, later) -> later)
                .map(loop -> entriesOf(loop.listing().orElseThrow(), new Site(block, loop.range())))
                .orElseGet(() -> block.head().map(this::subjectOf).orElseGet(this::objects));
    }

    private Values subjectOf(Block.Head head) {
        return switch (head.kind()) {
            case PROC, VAR, ROOM -> subjectAt(Site.ANYWHERE);
            case THING, TAGDESC -> things();
            case VERB, SETVERB ->
                head.object()
                        .map(Word::text)
                        .filter(index::isThing)
                        .map(Values::of)
                        .orElseGet(this::objects);
            case GAME, RULE -> objects();
        };
    }

    /** The things, and the topics of conversation. */
    private Values objects() {
        return solver.once(
                Group.OBJECTS,
                () -> things().or(Values.texts(index.verbBlocks.stream()
                        .filter(block -> index.topicOf(block.name()).isPresent())
                        .map(Declaration::object)
                        .filter(topic -> !topic.isEmpty())
                        .toList())));
    }

    Values rooms() {
        return solver.once(Group.ROOMS, () -> Values.texts(index.rooms.keySet()).or(createdBy(Command.CREATEROOM)));
    }

    Values things() {
        return solver.once(
                Group.THINGS, () -> Values.texts(index.things.keySet()).or(createdBy(Command.CREATE)));
    }

    private Values createdBy(Command creates) {
        Stream<Values> inSource = index.declarations.stream()
                .flatMap(block -> block.calls().stream()
                        .filter(call -> call.opcode() == creates)
                        .map(call -> of(call.arguments().get(0), new Site(block.block(), call.range()))));
        return Values.anyOf(
                Stream.concat(inSource, scripts.callsOf(creates.word()).stream().map(call -> scripts.of(call.get(0)))));
    }

    private Values verbs() {
        return named(Kind.VERB)
                .or(Values.texts(NativeVerbs.ALWAYS))
                .or(Values.texts(index.hasConversation() ? NativeVerbs.IN_CONVERSATION : Set.of()))
                .or(Values.texts(
                        index.verbBlocks.stream().map(Declaration::name).toList()));
    }

    Values named(Kind kind) {
        return Values.texts(index.usages.of(kind).keySet());
    }

    Stores stores() {
        if (stores == null) {
            stores = new Stores(index);
        }
        return stores;
    }
}
