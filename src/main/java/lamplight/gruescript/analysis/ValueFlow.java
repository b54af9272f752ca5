package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.analysis.Stores.Holder;
import lamplight.gruescript.engine.NativeVerbs;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.Casing;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Form;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Loop;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Template;
import lamplight.gruescript.syntax.TemplateParser;
import lamplight.gruescript.syntax.Value;
import lamplight.gruescript.syntax.Word;
import lamplight.language.pictures.GameValues;
import lamplight.language.pictures.ScriptValues;
import lamplight.language.pictures.Values;
import lamplight.language.script.Code;
import lamplight.text.Range;
import org.jspecify.annotations.Nullable;

/** Works out what a game's variables, properties and braces can come to, whatever the order in which it is played. */
final class ValueFlow implements GameValues {
    private static final Pattern VARIABLE_READ =
            Pattern.compile("(?:getVar\\('|getVariableValue\\('|Game\\.vars\\.)(\\w+)(?:'\\))?");
    private static final Values ZERO = Values.of("0");
    private static final Values ARTICLES = Values.of("", "a ", "an ", "some ", "the ", "your ", "my ");

    /** A text, and what {@code $this} is where it stands. */
    private record Shown(String text, Values subject) {}

    private final Index index;
    private final ScriptValues scripts;
    private final Map<Holder, Values> held = new HashMap<>();
    private final Map<Shown, Values> shown = new HashMap<>();
    private final Values rooms = new Values.Choice(() -> entities(Kind.ROOM));
    private final Values things = new Values.Choice(() -> entities(Kind.THING));
    private final Values objects = new Values.Choice(this::objectsOfVerbs);
    private final Values anySubject = new Values.Choice(this::subjectsOfAllBlocks);
    private @Nullable Stores stores;

    ValueFlow(Index index, List<Code> codes) {
        this.index = index;
        this.scripts = new ScriptValues(codes, this);
    }

    ScriptValues scripts() {
        return scripts;
    }

    /** What a text comes to at a place in a block. */
    Values of(String text, Block block, Range place) {
        boolean hasSubject = text.toLowerCase(Locale.ROOT).contains("$" + Variables.THIS);
        return of(TemplateParser.valueOf(text), hasSubject ? subjectAt(block, place) : anySubject);
    }

    @Override
    public Values rooms() {
        return rooms;
    }

    @Override
    public Values names() {
        List<Values> names = new ArrayList<>(List.of(rooms, things));
        if (scripts.uses("name", "the_thing", "a_thing")) {
            names.add(things.changed(this::screenName));
        }
        if (scripts.uses("tags", "get_tags")) {
            names.add(named(Kind.TAG));
        }
        if (scripts.uses("directions")) {
            names.add(named(Kind.DIRECTION));
        }
        return new Values.Choice(() -> names);
    }

    @Override
    public Optional<Values> storedAs(String word) {
        List<Values> stored = new ArrayList<>();
        if (index.isVariable(word) && scripts.uses("getVar", "getVariableValue", "vars")) {
            stored.add(variable(word, anySubject));
        }
        if (index.has(Kind.PROPERTY, Use.SETS, word) && scripts.uses("getVariableValue", "props")) {
            stored.add(held(new Holder(Kind.PROPERTY, word)));
        }
        return stored.isEmpty() ? Optional.empty() : Optional.of(new Values.Choice(() -> stored));
    }

    @Override
    public Optional<Values> answerTo(String expression) {
        Matcher read = VARIABLE_READ.matcher(expression);
        return read.matches() ? Optional.of(variable(read.group(1), anySubject)) : Optional.empty();
    }

    @Override
    public Optional<Values> filledIn(String text) {
        return Optional.of(TemplateParser.valueOf(text))
                .filter(value -> value.template() != null)
                .map(value -> of(value, anySubject));
    }

    private Values of(Value value, Values subject) {
        Template template = value.template();
        if (template == null) {
            return Values.of(value.text());
        }
        return shown.computeIfAbsent(
                new Shown(value.text(), subject),
                unused -> new Values.Joined(
                        template.parts().stream().map(part -> of(part, subject)).toList()));
    }

    private Values of(Template.Part part, Values subject) {
        if (part instanceof Template.Words words) {
            return Values.of(words.html());
        }
        if (part instanceof Template.Player player) {
            return Values.of(player.form().words(true), player.form().words(false))
                    .changed(words -> Values.of(player.casing().apply(words)));
        }
        return part instanceof Template.Expression expression
                ? new Values.Choice(() -> List.of(printed(expression, subject)))
                : Values.of();
    }

    /** A thing is printed by its screen name. */
    private Values printed(Template.Expression expression, Values subject) {
        Optional<Form> form = expression.form();
        if (form.isPresent() && form.get().isPronoun()) {
            return new Values.Words(Arrays.stream(Form.Gender.values())
                    .map(gender -> expression.casing().apply(form.get().pronoun(gender)))
                    .toList());
        }
        Casing casing = casingOf(expression.principal());
        Values names = uncased(expression.principal(), subject)
                .changed(word -> cased(index.isThing(word) ? screenName(word) : Values.of(word), casing));
        return form.isEmpty() ? names : new Values.Joined(List.of(cased(ARTICLES, expression.casing()), names));
    }

    private Values screenName(String thing) {
        List<Values> names = new ArrayList<>();
        Declaration declared = index.things.get(thing);
        if (declared != null) {
            declared.entries(Attribute.NAME)
                    .forEach(entry -> names.add(of(entry.text().value(), anySubject)));
            declared.entries(Attribute.PROP).stream()
                    .filter(entry -> entry.word(0).equals("name"))
                    .forEach(entry -> names.add(of(entry.text().value(), anySubject)));
        }
        if (names.isEmpty()) {
            names.add(Values.of(thing.replace('_', ' ')));
        }
        for (Stores.Store store : stores().into(new Holder(Kind.PROPERTY, "name"))) {
            if (store instanceof Stores.Commanded) {
                names.add(valuesOf(store));
            }
        }
        return new Values.Choice(() -> names);
    }

    private static Values cased(Values values, Casing casing) {
        return casing == Casing.AS_IS ? values : values.changed(word -> Values.of(casing.apply(word)));
    }

    private Casing casingOf(Operand operand) {
        String written = operand instanceof Operand.Variable variable
                ? variable.name()
                : operand instanceof Operand.Property property ? Stores.nameIn(property.key()) : "";
        Kind kind = operand instanceof Operand.Variable ? Kind.VARIABLE : Kind.PROPERTY;
        return index.meant(kind, written).equals(written) ? Casing.AS_IS : Casing.of(written);
    }

    private Values of(Operand operand, Values subject) {
        return cased(uncased(operand, subject), casingOf(operand));
    }

    private Values uncased(Operand operand, Values subject) {
        if (operand instanceof Operand.Literal literal) {
            return of(literal.value(), subject);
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
            case "name" -> Values.anyOf(stored, owners.changed(this::screenName));
            case "display" -> Values.anyOf(stored, owners.changed(this::shortDescription));
            default -> stored;
        };
    }

    private Values shortDescription(String thing) {
        Declaration declared = index.things.get(thing);
        return declared == null || declared.head().text().value().text().isEmpty()
                ? Values.of(thing.replace('_', ' '))
                : of(declared.head().text().value(), things);
    }

    private Values variable(String name, Values subject) {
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

    private Values held(Holder holder) {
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
        values.add(ZERO);
        if (scripts.hasKey(holder.name())
                && scripts.uses("setVar", "assign", "write", "random", "pick", "vars", "props")) {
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

    private Values valuesOf(Stores.Store store) {
        if (store instanceof Stores.Declared declared) {
            return of(declared.value(), anySubject);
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
            case WRITE -> of(call.text().value(), anySubject);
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

    private Values named(Kind kind) {
        return new Values.Choice(
                () -> List.of(new Values.Words(index.usages.of(kind).keySet())));
    }

    private Stores stores() {
        if (stores == null) {
            stores = new Stores(index);
        }
        return stores;
    }
}
