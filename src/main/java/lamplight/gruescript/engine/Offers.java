package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamplight.gruescript.syntax.Value;

/** Runs the setverbs, and works out every command that is on offer. */
final class Offers {
    private final TurnContext context;
    private final GruescriptGame game;
    private final World world;
    private final Interpreter interpreter;
    private final Set<Offer> activated = new LinkedHashSet<>();
    private final List<Offer> offers = new ArrayList<>();

    Offers(TurnContext context, Interpreter interpreter) {
        this.context = context;
        this.game = context.game;
        this.world = context.world;
        this.interpreter = interpreter;
    }

    List<Offer> find() {
        Value outer = world.current;
        context.guarded(this::runSetverbs);
        world.current = outer;
        if (!world.over) {
            addConversation();
            addRoom();
            addInventory();
        }
        return offers;
    }

    private void runSetverbs() {
        List<Value> inScope = world.namesOf(world.thingsInScope());
        for (Script setverb : game.setverbs) {
            String verb = setverb.name();
            String object = setverb.object();
            Optional<Topic> topic = game.topicOf(verb);
            if (topic.isPresent()) {
                considerTopic(setverb, topic.get());
            } else if (object.isEmpty()) {
                for (Value thing : inScope) {
                    consider(setverb, Offer.Kind.ON_THING, verb, thing);
                }
            } else if (object.equals(Script.INTRANSITIVE)) {
                consider(setverb, new Offer(Offer.Kind.ACTION, verb, ""));
            } else {
                int thing = world.thingNamed(object);
                if (thing != World.NONE && world.isInScope(thing)) {
                    consider(setverb, Offer.Kind.ON_THING, verb, world.nameOf(thing));
                }
            }
        }
    }

    private void considerTopic(Script setverb, Topic topic) {
        int partner = world.partner();
        if (partner == World.NONE) {
            return;
        }
        String verb = topic.verbFor(world.nameOf(partner).text());
        if (!setverb.name().equals(verb) && !setverb.name().equals(topic.verb())) {
            return;
        }
        if (setverb.object().isEmpty()) {
            world.matching(world::isThing)
                    .forEach(thing -> consider(setverb, Offer.Kind.TOPIC, verb, world.nameOf(thing)));
        } else {
            consider(setverb, Offer.Kind.TOPIC, verb, Value.of(setverb.object()));
        }
    }

    private void consider(Script setverb, Offer.Kind kind, String verb, Value object) {
        world.current = object;
        consider(setverb, new Offer(kind, verb, object.text()));
    }

    private void consider(Script setverb, Offer offer) {
        if (!activated.contains(offer) && interpreter.run(setverb, context.tracing ? offer.command() : "")) {
            activated.add(offer);
        }
    }

    private void addConversation() {
        if (!game.hasConversation || world.partner() == World.NONE) {
            return;
        }
        for (Offer offer : activated) {
            if (offer.kind() == Offer.Kind.TOPIC) {
                offers.add(offer);
            }
        }
        String partner = world.nameOf(world.partner()).text();
        offers.add(new Offer(Offer.Kind.END_OF_CONVERSATION, Offer.END_CONVERSATION, partner));
    }

    private void addRoom() {
        Entity room = world.entity(world.room);
        for (String direction : room.exits().keySet()) {
            offers.add(new Offer(Offer.Kind.EXIT, Offer.GO, direction));
        }
        List<String> actions = actionsIn(room);
        for (String verb : actions) {
            offers.add(new Offer(Offer.Kind.ACTION, verb, ""));
        }
        if (world.seesRoom()) {
            listed(world).forEach(this::addVerbsOf);
        }
        if (game.hasWait && !actions.contains(NativeVerbs.WAIT)) {
            offers.add(new Offer(Offer.Kind.WAIT, NativeVerbs.WAIT, ""));
        }
    }

    private List<String> actionsIn(Entity room) {
        List<String> actions = new ArrayList<>(room.declared().verbs());
        for (Offer offer : activated) {
            if (offer.kind() == Offer.Kind.ACTION && !actions.contains(offer.verb())) {
                actions.add(offer.verb());
            }
        }
        return actions;
    }

    /** The things in the player's room: living, fixed, portable, and then those to be listed last. */
    static List<Integer> listed(World world) {
        List<Integer> things = world.thingsIn(world.room);
        things.sort(Comparator.comparingInt(thing -> rank(world, thing)));
        return things;
    }

    private static int rank(World world, int thing) {
        if (world.has(thing, Tags.LIST_LAST)) {
            return 3;
        }
        if (world.has(thing, Tags.ALIVE)) {
            return 0;
        }
        return world.has(thing, Tags.PORTABLE) ? 2 : 1;
    }

    private void addInventory() {
        if (world.held != World.NONE) {
            addVerbsOf(world.held);
        }
        for (int thing : world.inventory()) {
            if (thing != world.held && world.has(thing, Tags.WORN)) {
                addVerbsOf(thing);
            } else if (thing != world.held) {
                offers.add(new Offer(
                        Offer.Kind.HOLD, Offer.HOLD, world.nameOf(thing).text()));
            }
        }
    }

    private void addVerbsOf(int thing) {
        Entity entity = world.entity(thing);
        boolean carried = world.isCarried(thing);
        boolean worn = world.has(thing, Tags.WORN);
        List<String> verbs = new ArrayList<>();
        if (game.hasExamine) {
            verbs.add(NativeVerbs.EXAMINE);
        }
        verbs.addAll(entity.declared().verbs());
        verbs.addAll(carried ? entity.declared().carriedVerbs() : List.of());
        if (game.hasConversation && world.has(thing, Tags.CONVERSATION) && world.partner() != thing) {
            verbs.add(NativeVerbs.TALK);
        }
        for (Offer offer : activated) {
            if (offer.kind() == Offer.Kind.ON_THING && offer.object().equals(entity.name())) {
                verbs.add(offer.verb());
            }
        }
        if (carried ? !worn : world.has(thing, Tags.PORTABLE)) {
            verbs.add(carried ? NativeVerbs.DROP : NativeVerbs.TAKE);
        }
        if (worn || (world.has(thing, Tags.WEARABLE) && (carried || !world.has(thing, Tags.PORTABLE)))) {
            verbs.add(worn ? NativeVerbs.REMOVE : NativeVerbs.WEAR);
        }
        for (int i = 0; i < verbs.size(); i++) {
            if (verbs.indexOf(verbs.get(i)) == i) {
                offers.add(new Offer(Offer.Kind.ON_THING, verbs.get(i), entity.name()));
            }
        }
    }
}
