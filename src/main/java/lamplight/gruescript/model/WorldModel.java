package lamplight.gruescript.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lamplight.gruescript.engine.Entity;
import lamplight.gruescript.engine.EntityKind;
import lamplight.gruescript.engine.GruescriptGame;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.engine.World;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.ModelBuilder;
import lamplight.language.model.Node;
import lamplight.language.model.StatePart;
import lamplight.language.model.Truth;
import org.jspecify.annotations.Nullable;

/** Where things may be, which tags and values they may have, and what changing them does, in one account of a game. */
final class WorldModel {
    final GruescriptGame game;
    final Knowledge known;
    final ModelBuilder model;
    final Logic logic;
    final Arithmetic arithmetic;
    final StatePart playersRoom;

    private final World start;
    private final ValueCodes codes;
    private final StatePart hand;
    private final Cases anyRoom;
    private final Map<Long, Truth> litRooms = new HashMap<>();
    private @Nullable List<Integer> lights;
    private @Nullable List<Node> carried;

    WorldModel(GruescriptGame game, Knowledge known, ModelBuilder model) {
        this.game = game;
        this.known = known;
        this.model = model;
        this.logic = model.logic;
        this.arithmetic = new Arithmetic(model);
        this.start = known.names;
        this.codes = known.codes;
        this.playersRoom = new GruescriptParts.PlayersRoom(start);
        this.hand = new GruescriptParts.Hand(start);
        this.anyRoom = logic.cases(known.rooms.stream()
                .map(room -> new Cases.Case(room, Node.ALWAYS))
                .toList());
        known.rooms.forEach(room -> model.allow(playersRoom, room));
    }

    /** For where the player may have been moved in ways that were not followed. */
    Cases anyRoom() {
        return anyRoom;
    }

    /** Makes what a node reads relevant to everything. The player's room always is, so it goes through that. */
    void mattersToAll(Node node) {
        if (!node.isNever()) {
            model.set(
                    logic.all(anywhere().when(start.room()), logic.reading(List.of(node))), playersRoom, start.room());
        }
    }

    List<Integer> all(EntityKind kind) {
        return switch (kind) {
            case THING -> known.things;
            case ROOM -> known.rooms;
            case EITHER ->
                Stream.concat(known.things.stream(), known.rooms.stream()).toList();
        };
    }

    /** What a name may be the name of, and {@link World#NONE} for when it is nothing's. */
    Cases lookUp(EntityKind kind, long name) {
        if (name == ValueCodes.UNKNOWN) {
            List<Cases.Case> any = new ArrayList<>(List.of(new Cases.Case(World.NONE, Node.ALWAYS)));
            all(kind)
                    .forEach(entity -> any.add(new Cases.Case(
                            entity, logic.reading(List.of(exists(entity).yes())))));
            return logic.cases(any);
        }
        if (ValueCodes.isNumber(name)) {
            return Cases.of(World.NONE);
        }
        int thing = kind == EntityKind.ROOM ? World.NONE : known.named(textOf(name), false);
        Cases room = Cases.of(kind == EntityKind.THING ? World.NONE : known.named(textOf(name), true));
        return thing == World.NONE
                ? room
                : logic.either(
                        exists(thing).yes(), Cases.of(thing), exists(thing).no(), room);
    }

    String textOf(long code) {
        return codes.value(code).text();
    }

    Cases unknown(Node reading) {
        return logic.cases(List.of(new Cases.Case(ValueCodes.UNKNOWN, reading)));
    }

    Cases anywhere() {
        return model.read(playersRoom);
    }

    Cases literal(Value value) {
        return Cases.of(codes.learn(value));
    }

    /** The names of things or rooms, and 0 for none. */
    Cases names(Cases numbers) {
        return logic.map(numbers, number -> literal(start.nameOf((int) number)));
    }

    Cases read(GruescriptParts.ValuePart part) {
        learnStartsOf(part);
        return model.read(part);
    }

    void write(Node when, GruescriptParts.ValuePart part, Cases value) {
        learnStartsOf(part);
        known.mayPrint(value);
        model.set(when, part, value);
    }

    private void learnStartsOf(GruescriptParts.ValuePart part) {
        known.starts.forEach(each -> codes.learn(part.in(each)));
    }

    /** Braces in a table's values could do anything. */
    Cases readTable(int entity) {
        GruescriptParts.Table table = new GruescriptParts.Table(start, entity);
        model.giveUp(
                Truth.of(known.starts.stream().anyMatch(table::hasBracesIn)).yes());
        return unknown(model.readUnfollowed(table));
    }

    void writeTable(Node when, int entity, Cases value) {
        known.mayPrint(value);
        model.giveUp(logic.all(when, logic.any(value.conditions(codes::hasBraces))));
        model.set(logic.all(when, logic.reading(value)), new GruescriptParts.Table(start, entity), 0);
    }

    boolean isPlace(int owner, String key) {
        return key.equals(Entity.LOC) && !start.entity(owner).isRoom();
    }

    GruescriptParts.ValuePart variable(String name) {
        return new GruescriptParts.Variable(codes, name);
    }

    GruescriptParts.ValuePart property(int entity, String key) {
        return new GruescriptParts.Property(codes, start, entity, key);
    }

    private GruescriptParts.ValuePart exit(int room, String direction) {
        return new GruescriptParts.Exit(codes, start, room, direction);
    }

    /** The directions in which a room may ever have an exit. */
    List<String> directionsFrom(int room) {
        return List.copyOf(known.directionsFrom(room));
    }

    Cases exitFrom(int room, String direction) {
        return known.directionsFrom(room).contains(direction) ? read(exit(room, direction)) : Cases.of(0);
    }

    Truth hasExit(int room, String direction) {
        return logic.is(exitFrom(room, direction), 0).not();
    }

    void open(Node when, int room, String direction, Cases destination) {
        if (known.directionsFrom(room).add(direction)) {
            model.repeat();
        }
        write(when, exit(room, direction), destination);
    }

    Cases placeOf(int thing) {
        return model.read(new GruescriptParts.ThingPlace(start, thing));
    }

    /** The only room in which a thing can be met, if there is just one. */
    OptionalInt onlyRoomOf(int thing) {
        List<Long> places = placeOf(thing).all().stream()
                .map(Cases.Case::value)
                .filter(place -> place >= 0 || place == World.CARRIED)
                .toList();
        return places.size() == 1 && places.get(0) >= 0
                ? OptionalInt.of(places.get(0).intValue())
                : OptionalInt.empty();
    }

    Truth exists(int entity) {
        return start.entity(entity).isRoom()
                ? Truth.of(start.isRoom(entity))
                : logic.is(placeOf(entity), World.DESTROYED).not();
    }

    Truth isCarried(int thing) {
        return logic.is(placeOf(thing), World.CARRIED);
    }

    Truth isHere(int thing, Cases playersRooms) {
        return logic.equal(placeOf(thing), playersRooms);
    }

    Truth isInScope(int thing, Cases playersRooms) {
        return logic.or(isCarried(thing), isHere(thing, playersRooms));
    }

    Cases held() {
        return model.read(hand);
    }

    Truth isHeld(int thing) {
        Truth inHand = logic.is(held(), thing);
        return new Truth(logic.all(inHand.yes(), isCarried(thing).yes()), inHand.no());
    }

    /** The same, for where the player would want it to be so. */
    Truth isHeldByChoice(int thing) {
        Cases holding = model.read(new GruescriptParts.Holding(start, thing));
        return new Truth(
                logic.all(holding.when(1), isCarried(thing).yes()),
                isHeld(thing).no());
    }

    Truth has(int entity, String tag) {
        return logic.is(model.read(new GruescriptParts.Tag(start, entity, tag)), 1);
    }

    void tag(Node when, int entity, String tag, boolean present) {
        model.set(when, new GruescriptParts.Tag(start, entity, tag), present ? 1 : 0);
    }

    Truth isLit(int room, Cases playersRooms) {
        Truth isDark = has(room, Tags.DARK);
        if (isDark.yes().isNever()) {
            return Truth.TRUE;
        }
        if (lights == null) {
            lights = known.things.stream()
                    .filter(thing -> !has(thing, Tags.LIGHTSOURCE).yes().isNever())
                    .toList();
        }
        List<Truth> ways = new ArrayList<>(List.of(isDark.not()));
        for (int thing : lights) {
            Truth isBrought = logic.and(isCarried(thing), logic.is(playersRooms, room));
            ways.add(logic.and(has(thing, Tags.LIGHTSOURCE), logic.or(logic.is(placeOf(thing), room), isBrought)));
        }
        return logic.anyOf(ways);
    }

    Truth isLitWherePlayerIs(Cases playersRooms) {
        return logic.test(
                playersRooms, room -> litRooms.computeIfAbsent(room, unused -> isLit((int) room, Cases.of(room))));
    }

    Truth hasRoomForMore(Cases limits) {
        if (carried == null) {
            carried = known.things.stream()
                    .map(thing -> isCarried(thing).yes())
                    .filter(node -> !node.isNever())
                    .toList();
        }
        int most = carried.size();
        boolean mayBind = !limits.conditions(limit -> limit > 0 && (ValueCodes.isVague(limit) || limit < most))
                .isEmpty();
        return mayBind ? Truth.eitherWay(logic.all(logic.reading(limits), logic.reading(carried))) : Truth.TRUE;
    }

    void move(Node when, int thing, Cases place) {
        model.set(when, new GruescriptParts.ThingPlace(start, thing), place);
        letGo(logic.all(when, logic.is(place, World.CARRIED).no()), thing);
    }

    void hold(Node when, int thing) {
        model.set(when, hand, thing);
        if (thing != World.NONE) {
            model.set(when, new GruescriptParts.Holding(start, thing), 1);
        }
    }

    /** A thing that is worn cannot be taken back in hand at will, so all that changes the hand matters to it. */
    void mayHoldWhatIsWorn(int thing) {
        Node isStillHeld = logic.all(isHeldByChoice(thing).yes(), logic.reading(held()));
        model.set(isStillHeld, new GruescriptParts.Holding(start, thing), 1);
    }

    void letGo(Node when, int thing) {
        model.set(logic.all(when, isHeld(thing).yes()), hand, World.NONE);
        model.set(when, new GruescriptParts.Holding(start, thing), 0);
    }

    void takePlaceOf(Node when, int thing, int other) {
        move(when, thing, placeOf(other));
        hold(logic.all(when, isHeldByChoice(other).yes()), thing);
        model.set(logic.all(when, isHeld(other).yes()), new GruescriptParts.InventoryOrder(), 0);
    }
}
