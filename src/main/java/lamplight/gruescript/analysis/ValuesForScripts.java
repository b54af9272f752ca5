package lamplight.gruescript.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Stores.Holder;
import lamplight.gruescript.analysis.Stores.Site;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Casing;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.TemplateParser;
import lamplight.language.pictures.GameValues;
import lamplight.language.pictures.Value.Foreign;
import lamplight.language.pictures.Value.Plain;
import lamplight.language.pictures.Values;
import lamplight.language.script.Term;

/** What a Gruescript game can hand to its JavaScript, and what that hands back. */
final class ValuesForScripts implements GameValues {
    private static final Values THING = Values.of(new Foreign("Game.thing"));
    private static final Values ROOM = Values.of(new Foreign("Game.room"));

    private final ValueFlow flow;

    ValuesForScripts(ValueFlow flow) {
        this.flow = flow;
    }

    @Override
    public Values rooms() {
        return flow.rooms();
    }

    @Override
    public Values names() {
        return flow.rooms().or(flow.things());
    }

    @Override
    public Optional<Values> member(String owner, Values keys) {
        return Optional.ofNullable(
                switch (owner) {
                    case "Game", "Game.thing", "Game.room" -> keys.mapPlain(key -> field(owner + "." + key.text()));
                    case "Game.vars" -> keys.mapPlain(key -> flow.variable(key.text(), Site.ANYWHERE));
                    case "Game.things" -> THING;
                    case "Game.rooms" -> ROOM;
                    case "Game.props" -> keys.mapPlain(key -> flow.property(flow::things, key.text()));
                    case "Game.room.directions" -> flow.rooms();
                    default -> null;
                });
    }

    private Values field(String path) {
        return switch (path) {
            case "Game.held", "Game.thing.name" -> flow.things();
            case "Game.room.name" -> flow.rooms();
            case "Game.inventory" -> Values.listOf(flow.things());
            case "Game.thing.tags", "Game.room.tags" -> Values.listOf(flow.named(Kind.TAG));
            case "Game.thing.props", "Game.room.props" -> Values.of(new Foreign("Game.props"));
            default -> Values.of(new Foreign(path));
        };
    }

    @Override
    public Values keysOf(String owner) {
        return switch (owner) {
            case "Game.things" -> flow.things();
            case "Game.rooms" -> flow.rooms();
            case "Game.room.directions" -> flow.named(Kind.DIRECTION);
            default -> Values.UNKNOWN;
        };
    }

    @Override
    public Optional<Values> answerTo(String call, Values argument) {
        return Optional.ofNullable(
                switch (call) {
                    case "getVar", "getVariableValue" -> argument.mapPlain(name -> read(name.text()));
                    case "location_of" -> flow.rooms();
                    case "get_tags" -> Values.listOf(flow.named(Kind.TAG));
                    case "get_things_in_scope" -> Values.listOf(flow.things());
                    case "held_thing" -> THING;
                    case "hero_location" -> ROOM;
                    case "getThingOrRoom" -> THING.or(ROOM);
                    case "name" -> flow.property(() -> argument.isGuess() ? flow.things() : argument, "name");
                    case "capitalise" -> PrintedValues.cased(argument, Casing.CAPITALISED);
                    case "expandBraces" -> argument;
                    case "has_tag", "hasTag", "worn", "in_scope", "is_lit", "can_see" -> Values.TRUTHS;
                    default -> Keywords.OPCODES.get(call) instanceof Assertion ? Values.TRUTHS : null;
                });
    }

    private Values read(String name) {
        Holder holder = holderNamed(name);
        return holder.kind() == Kind.VARIABLE
                ? flow.variable(holder.name(), Site.ANYWHERE)
                : flow.property(flow::things, holder.name());
    }

    private static Holder holderNamed(String name) {
        int dot = name.lastIndexOf('.');
        return new Holder(
                dot < 0 ? Kind.VARIABLE : Kind.PROPERTY, name.substring(dot + 1).replace("$", ""));
    }

    @Override
    public Optional<Values> filledIn(String text) {
        return Optional.of(text)
                .filter(written -> written.contains("{"))
                .map(TemplateParser::valueOf)
                .filter(value -> value.template() != null)
                .map(value -> flow.printed.of(value, Site.ANYWHERE));
    }

    Values storedIn(Holder holder) {
        String owner = holder.kind() == Kind.VARIABLE ? "Game.vars" : "Game.props";
        return Values.anyOf(Stream.of(
                        flow.scripts.assignedTo(owner, holder.name()).stream().map(Supplier::get),
                        handed(holder, "setVar", "assign", "write"),
                        handed(holder, "random").map(sides -> ValueFlow.between(Values.of(1), sides)),
                        handed(holder, "count").map(list -> Values.COUNT),
                        handed(holder, "pick").map(list -> Values.UNKNOWN.or(names())))
                .flatMap(each -> each));
    }

    Stream<Values> addedTo(Holder holder) {
        return handed(holder, "add");
    }

    /** The second argument of each of some calls whose first names a holder. */
    private Stream<Values> handed(Holder holder, String... calls) {
        return Stream.of(calls)
                .flatMap(call -> flow.scripts.callsOf(call).stream())
                .filter(arguments -> arguments.size() > 1 && mayName(arguments.get(0), holder))
                .map(arguments -> flow.scripts.of(arguments.get(1)));
    }

    private boolean mayName(Term name, Holder holder) {
        return flow.scripts.of(name).spelt().all().stream()
                .anyMatch(each ->
                        each instanceof Plain plain && holderNamed(plain.text()).equals(holder));
    }

    Values passedTo(String procedure, int position) {
        Stream<Values> listed = callsFor(procedure, "runProc")
                .filter(arguments -> arguments.size() > 1)
                .map(arguments -> flow.scripts.entriesOf(flow.scripts.of(arguments.get(1)), position));
        Stream<Values> direct = callsFor(procedure, "run")
                .filter(arguments -> arguments.size() > position + 1)
                .map(arguments -> flow.scripts.of(arguments.get(position + 1)));
        return Values.anyOf(Stream.concat(listed, direct));
    }

    private Stream<List<Term>> callsFor(String procedure, String call) {
        return flow.scripts.callsOf(call).stream()
                .filter(arguments ->
                        !arguments.get(0).isQuoted() || arguments.get(0).text.equals(procedure));
    }
}
