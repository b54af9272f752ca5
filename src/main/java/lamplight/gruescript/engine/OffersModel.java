package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;

/** Models {@link Offers}: each command that may ever be on offer, and when. */
final class OffersModel {
    /** A command, and a branch on which it is on offer. */
    record Offered(Offer offer, Branch branch) {}

    private final WorldModel world;
    private final GruescriptGame game;
    private final Logic logic;
    private final VariableScope scope;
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
        return near.takenWhen(
                logic.all(near.when(), world.isInScope(thing, near.rooms()).yes()));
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
            add(Offer.Kind.ACTION, verb, "", succeeds(setverb, anywhere, ""));
        } else {
            for (int thing : world.things) {
                if (object.isEmpty() || object.equals(nameOf(thing))) {
                    offerOn(thing, verb, succeeds(setverb, inScopeOf(thing), nameOf(thing)));
                }
            }
        }
    }

    private void considerTopic(Script setverb, Topic topic, int partner) {
        String verb = topic.verbFor(nameOf(partner));
        if (setverb.head().name().equals(verb) || setverb.head().name().equals(topic.verb())) {
            Branch talking = talkingTo(partner);
            List<String> subjects = setverb.object().isEmpty()
                    ? world.things.stream().map(this::nameOf).toList()
                    : List.of(setverb.object());
            for (String subject : subjects) {
                add(Offer.Kind.TOPIC, verb, subject, succeeds(setverb, talking, subject));
            }
        }
    }

    /** The branch on which it does. Nothing that it assigns is known by the time that the command is given. */
    private Branch succeeds(Script setverb, Branch from, String object) {
        Branch passed = scope.inSetverb(() -> {
            InterpreterModel interpreter = new InterpreterModel(world, scope, true);
            if (object.isEmpty()) {
                return interpreter.run(setverb, from).passed();
            }
            Branch inner = scope.shadow(from, Variables.THIS, world.literal(Value.of(object)));
            return scope.restore(interpreter.run(setverb, inner), from).passed();
        });
        return passed.forgettingVariables();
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
            add(
                    Offer.Kind.ON_THING,
                    NativeVerbs.TAKE,
                    nameOf(thing),
                    lying.takenWhen(logic.all(lying.when(), isPortable.yes())));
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
        offerOn(thing, verb, near.takenWhen(logic.all(near.when(), when)));
    }

    /** A thing's verbs are on offer while it lies in view, or is held or worn. */
    private void offerOn(int thing, String verb, Branch branch) {
        if (branch.isNeverTaken()) {
            return;
        }
        Node isWorn = logic.all(
                world.isCarried(thing).yes(), world.has(thing, Tags.WORN).yes());
        Node isAtHand = logic.any(world.isHeldByChoice(thing).yes(), isWorn);
        add(Offer.Kind.ON_THING, verb, nameOf(thing), branch.takenWhen(logic.all(branch.when(), isAtHand)));
        lyingInView(thing, branch).forEach(lying -> add(Offer.Kind.ON_THING, verb, nameOf(thing), lying));
    }

    /** The room where the thing starts has a branch of its own, because whatever guards it is there too. */
    private List<Branch> lyingInView(int thing, Branch branch) {
        int home = world.start.placeOf(thing);
        List<Node> elsewhere = branch.rooms().all().stream()
                .filter(room -> room.value() != home)
                .map(room -> isSeenIn(room, thing))
                .toList();
        Node isAtHome = isSeenIn(new Cases.Case(home, branch.rooms().when(home)), thing);
        return List.of(
                branch.knownToBeIn(home).takenWhen(logic.all(branch.when(), isAtHome)),
                branch.takenWhen(logic.all(branch.when(), logic.any(elsewhere))));
    }

    private Node isSeenIn(Cases.Case room, int thing) {
        Node isThere = logic.all(room.when(), world.placeOf(thing).when(room.value()));
        return isThere.isNever()
                ? isThere
                : logic.all(isThere, world.seesRoom(Cases.of(room.value())).yes());
    }
}
