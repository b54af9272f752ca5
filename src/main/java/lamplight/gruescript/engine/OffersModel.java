package lamplight.gruescript.engine;

import java.util.Optional;
import java.util.ArrayList;
import java.util.OptionalInt;
import lamplight.gruescript.syntax.Attribute;
import java.util.List;
import lamplight.language.model.Truth;
import java.util.Map;
import lamplight.language.model.Logic;
import lamplight.gruescript.syntax.Value;
import java.util.HashMap;
import lamplight.language.model.Node;
import lamplight.language.model.Cases;
import java.util.LinkedHashMap;
import static java.util.Objects.requireNonNull;

/** Models {@link Offers}: each command that may ever be on offer, and when. */
final class OffersModel {
    /** A command, and a branch on which it is on offer. */
    record Offered(Offer offer, Branch branch) {}

    private final WorldModel world;
    private final GruescriptGame game;
    private final Logic logic;
    private final VariableScope scope;
    private final Map<Integer, Map<String, List<Node>>> activatedOnThings = new HashMap<>();
    private final List<Offered> offered = new ArrayList<>();

    OffersModel(WorldModel world, VariableScope scope) {
        this.world = world;
        this.game = world.game;
        this.logic = world.logic;
        this.scope = scope;
    }

    List<Offered> find() {
        game.setverbs.forEach(this::runSetverb);
        world.rooms.forEach(this::addRoom);
        world.things.forEach(this::addVerbsOf);
        if (game.hasWait) {
            add(Offer.Kind.WAIT, NativeVerbs.WAIT, "", new Branch(Node.ALWAYS, world.anywhere()));
        }
        for (int partner : partners()) {
            add(Offer.Kind.END_OF_CONVERSATION, Offer.END_CONVERSATION, nameOf(partner), talkingTo(partner));
        }
        return offered;
    }

    private String nameOf(int thing) {
        return world.start.nameOf(thing).text();
    }

    private void add(Offer.Kind kind, String verb, String object, Branch branch) {
        if (!branch.isNeverTaken()) {
            offered.add(new Offered(new Offer(kind, verb, object), branch));
        }
    }

    /** A branch on which the player has come to a thing, if it never leaves its room. */
    private Branch near(int thing) {
        OptionalInt room = world.onlyRoomOf(thing);
        return room.isPresent() ? in(room.getAsInt()) : new Branch(Node.ALWAYS, world.anywhere());
    }

    private Branch in(int room) {
        return new Branch(world.anywhere().when(room), Cases.of(room));
    }

    private Branch inScopeOf(int thing) {
        Branch near = near(thing);
        return near.takenWhen(logic.all(near.when(), world.isInScope(thing, near.rooms()).yes()));
    }

    /** The things to which the player may ever be talking. */
    List<Integer> partners() {
        return world.things.stream()
                .filter(thing -> game.hasConversation && !isPartner(thing).yes().isNever())
                .toList();
    }

    Truth isPartner(int thing) {
        long name = world.codes.learn(world.start.nameOf(thing));
        return logic.test(
                world.read(world.variable(Variables.CONVERSATION)),
                partner -> partner == ValueCodes.UNKNOWN ? Truth.eitherWay(Node.ALWAYS) : Truth.of(partner == name));
    }

    private Branch talkingTo(int partner) {
        Branch near = inScopeOf(partner);
        return near.takenWhen(logic.all(near.when(), isPartner(partner).yes()));
    }

    private void runSetverb(Script setverb) {
        String verb = setverb.head().name();
        String object = setverb.object();
        Optional<Topic> topic = game.topicOf(verb);
        if (topic.isPresent()) {
            partners().forEach(partner -> considerTopic(setverb, topic.get(), partner));
        } else if (object.equals(Script.INTRANSITIVE)) {
            Branch anywhere = new Branch(Node.ALWAYS, world.anywhere());
            add(Offer.Kind.ACTION, verb, "", anywhere.takenWhen(succeeds(setverb, anywhere, "")));
        } else {
            for (int thing : world.things) {
                if (object.isEmpty() || object.equals(nameOf(thing))) {
                    offerOn(thing, verb, succeeds(setverb, inScopeOf(thing), nameOf(thing)));
                }
            }
        }
    }

    private void offerOn(int thing, String verb, Node when) {
        activatedOnThings
                .computeIfAbsent(thing, unused -> new LinkedHashMap<>())
                .computeIfAbsent(verb, unused -> new ArrayList<>())
                .add(when);
    }

    private void considerTopic(Script setverb, Topic topic, int partner) {
        String verb = topic.verbFor(nameOf(partner));
        if (setverb.head().name().equals(verb) || setverb.head().name().equals(topic.verb())) {
            Branch talking = talkingTo(partner);
            List<String> subjects = setverb.object().isEmpty()
                    ? world.things.stream().map(this::nameOf).toList()
                    : List.of(setverb.object());
            for (String subject : subjects) {
                add(Offer.Kind.TOPIC, verb, subject, talking.takenWhen(succeeds(setverb, talking, subject)));
            }
        }
    }

    private Node succeeds(Script setverb, Branch from, String object) {
        return scope.inSetverb(() -> {
            InterpreterModel interpreter = new InterpreterModel(world, scope, true);
            if (object.isEmpty()) {
                return interpreter.run(setverb, from).passed().when();
            }
            Branch inner = scope.shadow(from, Variables.THIS, world.literal(Value.of(object)));
            return scope.restore(interpreter.run(setverb, inner), from).passed().when();
        });
    }

    private void addRoom(int room) {
        Branch in = in(room);
        for (String direction : world.directionsFrom(room)) {
            Node isOpen = logic.is(world.read(world.exit(room, direction)), 0).no();
            add(Offer.Kind.EXIT, Offer.GO, direction, in.takenWhen(logic.all(in.when(), isOpen)));
        }
        world.start.entity(room).declared().verbs().forEach(verb -> add(Offer.Kind.ACTION, verb, "", in));
    }

    private void addVerbsOf(int thing) {
        Entity.Declaration declared = world.start.entity(thing).declared();
        Truth isCarried = world.isCarried(thing);
        Truth isWorn = world.has(thing, Tags.WORN);
        Truth isPortable = world.has(thing, Tags.PORTABLE);
        Node canBeWorn = logic.all(world.has(thing, Tags.WEARABLE).yes(), logic.any(isCarried.yes(), isPortable.no()));
        offerOn(thing, NativeVerbs.EXAMINE, Truth.of(game.hasExamine).yes());
        declared.verbs().forEach(verb -> offerOn(thing, verb, Node.ALWAYS));
        declared.carriedVerbs().forEach(verb -> offerOn(thing, verb, isCarried.yes()));
        if (game.hasConversation) {
            offerOn(thing, NativeVerbs.TALK, logic.all(world.has(thing, Tags.CONVERSATION).yes(), isPartner(thing).no()));
        }
        offerOn(thing, NativeVerbs.DROP, logic.all(isCarried.yes(), isWorn.no()));
        offerOn(thing, NativeVerbs.REMOVE, isWorn.yes());
        offerOn(thing, NativeVerbs.WEAR, logic.all(isWorn.no(), canBeWorn));

        Branch near = near(thing);
        Node isSeen = logic.all(near.when(), isSeenLying(thing, near.rooms()));
        Node isAtHand = logic.any(world.isHeldByChoice(thing).yes(), logic.all(isCarried.yes(), isWorn.yes()));
        requireNonNull(activatedOnThings.get(thing)).forEach((verb, conditions) -> {
            Node isOffered = logic.all(logic.any(isSeen, isAtHand), logic.any(conditions));
            add(Offer.Kind.ON_THING, verb, nameOf(thing), near.takenWhen(isOffered));
        });
        add(Offer.Kind.ON_THING, NativeVerbs.TAKE, nameOf(thing), near.takenWhen(logic.all(isSeen, isPortable.yes())));
        add(Offer.Kind.HOLD, Offer.HOLD, nameOf(thing), near.takenWhen(logic.all(isCarried.yes(), isWorn.no())));
    }

    private Node isSeenLying(int thing, Cases playersRooms) {
        Cases place = world.placeOf(thing);
        return logic.any(playersRooms.all().stream()
                .filter(room -> place.has(room.value()))
                .map(room -> logic.all(
                        room.when(), place.when(room.value()), world.seesRoom(Cases.of(room.value())).yes()))
                .toList());
    }
}
