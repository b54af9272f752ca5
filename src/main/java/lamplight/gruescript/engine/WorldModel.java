package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.ModelBuilder;
import lamplight.language.model.Node;
import lamplight.language.model.StatePart;
import lamplight.language.model.Truth;

/** Models {@link World}: where things may be, which tags they may have, and what moving them does. */
final class WorldModel {
    /** What one account of the game has found out, and the next must know. */
    record Memory(ValueCodes codes, Map<Integer, Set<String>> directions) {}

    final GruescriptGame game;
    final World start;
    final ModelBuilder model;
    final Logic logic;
    final ValueCodes codes;
    final List<Integer> things;
    final List<Integer> rooms;
    final StatePart playersRoom;

    private final StatePart hand;
    private final Map<Integer, Set<String>> directions;

    WorldModel(GruescriptGame game, World start, ModelBuilder model, Memory memory) {
        this.game = game;
        this.start = start;
        this.model = model;
        this.logic = model.logic;
        this.codes = memory.codes();
        this.directions = memory.directions();
        this.things = start.matching(start::isThing);
        this.rooms = start.matching(start::isRoom);
        this.playersRoom = new GruescriptParts.PlayersRoom(start);
        this.hand = new GruescriptParts.Hand(start);
        rooms.forEach(room -> model.allow(playersRoom, room));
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
        codes.learn(part.in(start));
        return model.read(part);
    }

    void write(Node when, GruescriptParts.ValuePart part, Cases value) {
        codes.learn(part.in(start));
        model.set(when, part, value);
    }

    GruescriptParts.ValuePart variable(String name) {
        return new GruescriptParts.Variable(codes, name);
    }

    GruescriptParts.ValuePart property(int entity, String key) {
        return new GruescriptParts.Property(codes, start, entity, key);
    }

    GruescriptParts.ValuePart exit(int room, String direction) {
        return new GruescriptParts.Exit(codes, start, room, direction);
    }

    /** The directions in which a room may ever have an exit. */
    List<String> directionsFrom(int room) {
        return List.copyOf(knownDirections(room));
    }

    private Set<String> knownDirections(int room) {
        return directions.computeIfAbsent(
                room, unused -> new LinkedHashSet<>(start.entity(room).exits().keySet()));
    }

    void open(Node when, int room, String direction, Cases destination) {
        if (knownDirections(room).add(direction)) {
            model.repeat();
        }
        write(when, exit(room, direction), destination);
    }

    Cases placeOf(int thing) {
        return model.read(new GruescriptParts.ThingPlace(start, thing));
    }

    Cases roomOf(int thing, Cases playersRooms) {
        return logic.map(placeOf(thing), place -> place == World.CARRIED ? playersRooms : Cases.of(place));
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
        return start.isRoom(entity)
                ? Truth.TRUE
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
        List<Truth> lights = new ArrayList<>(List.of(isDark.not()));
        for (int thing : things) {
            Truth shines = has(thing, Tags.LIGHTSOURCE);
            if (!shines.yes().isNever()) {
                lights.add(logic.and(shines, logic.is(roomOf(thing, playersRooms), room)));
            }
        }
        return logic.anyOf(lights);
    }

    Truth canSee() {
        return logic.test(read(variable(Variables.CANTSEE)), WorldModel::isZero);
    }

    static Truth isZero(long code) {
        return code == ValueCodes.UNKNOWN ? Truth.eitherWay(Node.ALWAYS) : Truth.of(code == 0);
    }

    Truth seesRoom(Cases playersRooms) {
        return logic.and(canSee(), logic.test(playersRooms, room -> isLit((int) room, Cases.of(room))));
    }

    void move(Node when, int thing, Cases place) {
        model.set(when, new GruescriptParts.ThingPlace(start, thing), place);
        letGo(logic.all(when, logic.is(place, World.CARRIED).no()), thing);
    }

    void put(Node when, int thing, Cases place) {
        move(when, thing, place);
        tag(when, thing, Tags.WORN, false);
    }

    void give(Node when, int thing) {
        put(when, thing, Cases.of(World.CARRIED));
        hold(when, thing);
    }

    void hold(Node when, int thing) {
        model.set(when, hand, thing);
        model.set(when, new GruescriptParts.Holding(start, thing), 1);
    }

    void letGo(Node when, int thing) {
        model.set(logic.all(when, isHeld(thing).yes()), hand, World.NONE);
        model.set(when, new GruescriptParts.Holding(start, thing), 0);
    }

    void emptyHand(Node when) {
        model.set(when, hand, World.NONE);
    }

    void swap(Node when, int first, int second) {
        takePlaceOf(when, first, second);
        takePlaceOf(when, second, first);
    }

    private void takePlaceOf(Node when, int thing, int other) {
        move(when, thing, placeOf(other));
        hold(logic.all(when, isHeldByChoice(other).yes()), thing);
        tag(logic.all(when, logic.reading(placeOf(thing), placeOf(other), held())), thing, Tags.WORN, false);
    }
}
