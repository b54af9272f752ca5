package lamplight.gruescript.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lamplight.gruescript.engine.Entity;
import lamplight.gruescript.engine.GruescriptGame;
import lamplight.gruescript.engine.NativeVerbs;
import lamplight.gruescript.engine.Offer;
import lamplight.gruescript.engine.Script;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.engine.Topic;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.engine.World;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;

/** Each command that may ever be on offer, and when. */
final class OffersModel {
    /** A command, and a branch on which it is on offer. */
    record Offered(Offer offer, Branch branch) {}

    private final WorldModel world;
    private final GruescriptGame game;
    private final Logic logic;
    private final VariableScope scope;
    private final List<Offered> offered = new ArrayList<>();

    /** For each command, when a setverb has offered it, after which no other is run for it. */
    private final Map<Offer, Node> activated = new HashMap<>();

    OffersModel(WorldModel world, VariableScope scope) {
        this.world = world;
        this.game = world.game;
        this.logic = world.logic;
        this.scope = scope;
    }

    List<Offered> find() {
        game.setverbs.forEach(this::runSetverb);
        world.model.giveUp(Truth.of(scope.doSetverbsReadWhatTheyWrite()).yes());
        world.known.rooms.forEach(this::addRoom);
        world.known.things.forEach(this::addVerbsOf);
        if (game.hasWait) {
            add(Offer.Kind.WAIT, NativeVerbs.WAIT, "", new Branch(Node.ALWAYS, world.anywhere()));
        }
        for (int partner : partners()) {
            add(Offer.Kind.END_OF_CONVERSATION, Offer.END_CONVERSATION, nameOf(partner), talkingTo(partner));
        }
        return offered;
    }

    private String nameOf(int thing) {
        return world.known.names.nameOf(thing).text();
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
        return near.and(logic, world.isInScope(thing, near.rooms()).yes());
    }

    /** The things to which the player may ever be talking. */
    List<Integer> partners() {
        return world.known.things.stream()
                .filter(thing -> game.hasConversation && !isPartner(thing).yes().isNever())
                .toList();
    }

    Truth isPartner(int thing) {
        long name = world.known.codes.learn(world.known.names.nameOf(thing));
        return logic.test(
                world.read(world.variable(Variables.CONVERSATION)),
                partner -> partner == ValueCodes.UNKNOWN ? Truth.eitherWay(Node.ALWAYS) : Truth.of(partner == name));
    }

    private Branch talkingTo(int partner) {
        Branch near = inScopeOf(partner);
        return near.and(logic, isPartner(partner).yes());
    }

    private void runSetverb(Script setverb) {
        String verb = setverb.head().name();
        String object = setverb.object();
        Optional<Topic> topic = game.topicOf(verb);
        if (topic.isPresent()) {
            partners().forEach(partner -> considerTopic(setverb, topic.get(), partner));
        } else if (object.equals(Script.INTRANSITIVE)) {
            Branch anywhere = new Branch(Node.ALWAYS, world.anywhere());
            add(Offer.Kind.ACTION, verb, "", succeeds(setverb, new Offer(Offer.Kind.ACTION, verb, ""), anywhere));
        } else {
            for (int thing : object.isEmpty() ? world.known.things : List.of(world.known.named(object, false))) {
                if (thing != World.NONE) {
                    Offer offer = new Offer(Offer.Kind.ON_THING, verb, nameOf(thing));
                    offerOn(thing, verb, succeeds(setverb, offer, inScopeOf(thing)));
                }
            }
        }
    }

    private void considerTopic(Script setverb, Topic topic, int partner) {
        String verb = topic.verbFor(nameOf(partner));
        if (!setverb.name().equals(verb) && !setverb.name().equals(topic.verb())) {
            return;
        }
        Branch talking = talkingTo(partner);
        if (!setverb.object().isEmpty()) {
            offerTopic(setverb, verb, setverb.object(), talking);
            return;
        }
        for (int thing : world.known.things) {
            offerTopic(
                    setverb,
                    verb,
                    nameOf(thing),
                    talking.and(logic, world.exists(thing).yes()));
        }
    }

    private void offerTopic(Script setverb, String verb, String subject, Branch from) {
        add(Offer.Kind.TOPIC, verb, subject, succeeds(setverb, new Offer(Offer.Kind.TOPIC, verb, subject), from));
    }

    /** The branch on which it does. Nothing that it assigns is known by the time that the command is given. */
    private Branch succeeds(Script setverb, Offer offer, Branch from) {
        Node earlier = activated.getOrDefault(offer, Node.NEVER);
        Branch tried = from.and(logic, logic.reading(List.of(earlier)));
        Branch start = offer.object().isEmpty()
                ? tried
                : tried.assigning(Variables.THIS, world.literal(Value.of(offer.object())));
        int throwsBefore = scope.throwsBySetverbs();
        Branch passed = scope.inSetverb(() -> new InterpreterModel(world, scope, new Choice(true))
                .run(setverb, start)
                .passed());
        activated.put(offer, logic.any(earlier, passed.when()));
        Branch offering = new Branch(passed.when(), passed.rooms());
        // The dice are thrown before the prompt, so how they fell is part of the state.
        return scope.throwsBySetverbs() == throwsBefore
                ? offering
                : offering.and(logic, world.model.readUnfollowed(new GruescriptParts.OnOffer(offer.command())));
    }

    private void addRoom(int room) {
        Branch in = in(room);
        for (String direction : world.directionsFrom(room)) {
            add(
                    Offer.Kind.EXIT,
                    Offer.GO,
                    direction,
                    in.and(logic, world.hasExit(room, direction).yes()));
        }
        world.known.names.entity(room).declared().verbs().forEach(verb -> add(Offer.Kind.ACTION, verb, "", in));
    }

    private void addVerbsOf(int thing) {
        Entity.Declaration declared = world.known.names.entity(thing).declared();
        Truth isCarried = world.isCarried(thing);
        Truth isWorn = world.has(thing, Tags.WORN);
        Truth isPortable = world.has(thing, Tags.PORTABLE);
        Node canBeWorn = logic.all(world.has(thing, Tags.WEARABLE).yes(), logic.any(isCarried.yes(), isPortable.no()));
        offerOn(thing, NativeVerbs.EXAMINE, Truth.of(game.hasExamine).yes());
        declared.verbs().forEach(verb -> offerOn(thing, verb, Node.ALWAYS));
        declared.carriedVerbs().forEach(verb -> offerOn(thing, verb, isCarried.yes()));
        if (game.hasConversation) {
            offerOn(
                    thing,
                    NativeVerbs.TALK,
                    logic.all(
                            world.has(thing, Tags.CONVERSATION).yes(),
                            isPartner(thing).no()));
        }
        offerOn(thing, NativeVerbs.REMOVE, isWorn.yes());
        offerOn(thing, NativeVerbs.WEAR, logic.all(isWorn.no(), canBeWorn));

        Branch near = near(thing);
        for (Branch lying : lyingInView(thing, near)) {
            add(Offer.Kind.ON_THING, NativeVerbs.TAKE, nameOf(thing), lying.and(logic, isPortable.yes()));
        }
        Node isLoose = logic.all(isCarried.yes(), isWorn.no());
        add(Offer.Kind.HOLD, Offer.HOLD, nameOf(thing), near.takenWhen(isLoose));
        add(
                Offer.Kind.ON_THING,
                NativeVerbs.DROP,
                nameOf(thing),
                near.takenWhen(logic.all(isLoose, world.isHeldByChoice(thing).yes())));
    }

    private void offerOn(int thing, String verb, Node when) {
        Branch near = near(thing);
        offerOn(thing, verb, near.and(logic, when));
    }

    /** A thing's verbs are on offer while it lies in view, or is held or worn. */
    private void offerOn(int thing, String verb, Branch branch) {
        if (branch.isNeverTaken()) {
            return;
        }
        Node isWorn = logic.all(
                world.isCarried(thing).yes(), world.has(thing, Tags.WORN).yes());
        Node isAtHand = logic.any(world.isHeldByChoice(thing).yes(), isWorn);
        add(Offer.Kind.ON_THING, verb, nameOf(thing), branch.and(logic, isAtHand));
        lyingInView(thing, branch).forEach(lying -> add(Offer.Kind.ON_THING, verb, nameOf(thing), lying));
    }

    /** The room where the thing starts has a branch of its own, because whatever guards it is there too. */
    private List<Branch> lyingInView(int thing, Branch branch) {
        int home = world.known.names.placeOf(thing);
        List<Node> elsewhere = world.placeOf(thing).all().stream()
                .filter(place -> place.value() >= 0 && place.value() != home)
                .map(place -> isSeenIn(place, branch))
                .toList();
        Node isAtHome = isSeenIn(new Cases.Case(home, world.placeOf(thing).when(home)), branch);
        return List.of(
                branch.knownToBeIn(home).takenWhen(logic.all(branch.when(), isAtHome)),
                branch.and(logic, logic.any(elsewhere)));
    }

    private Node isSeenIn(Cases.Case room, Branch branch) {
        Node isThere = logic.all(branch.rooms().when(room.value()), room.when());
        if (isThere.isNever()) {
            return isThere;
        }
        Truth canSee = logic.test(world.read(world.variable(Variables.CANTSEE)), ValueCodes::isZero);
        return logic.all(
                isThere,
                canSee.yes(),
                world.isLitWherePlayerIs(Cases.of(room.value())).yes());
    }
}
