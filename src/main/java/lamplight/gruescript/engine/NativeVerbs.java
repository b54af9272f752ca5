package lamplight.gruescript.engine;

import java.util.Set;
import lamplight.gruescript.syntax.Phrase;
import lamplight.gruescript.syntax.Value;
import lamplight.text.Wording;

/** What the built-in verbs do when no block has succeeded. */
public final class NativeVerbs {
    static final String TAKE = "take";
    static final String DROP = "drop";
    static final String EXAMINE = "examine";
    static final String WEAR = "wear";
    static final String REMOVE = "remove";
    static final String WAIT = "wait";
    static final String TALK = "talk";

    /** The verbs that work without a block in any game. */
    public static final Set<String> ALWAYS = Set.of(Offer.GO, TAKE, DROP, EXAMINE, WEAR, REMOVE, WAIT);

    /** Those that do so in a game with conversations, topics aside. */
    public static final Set<String> IN_CONVERSATION = Set.of(TALK, Offer.END_CONVERSATION);

    private final TurnContext context;
    private final World world;

    NativeVerbs(TurnContext context) {
        this.context = context;
        this.world = context.world;
    }

    void perform(Offer offer) {
        int thing = offer.kind() == Offer.Kind.EXIT ? World.NONE : world.thingNamed(offer.object());
        context.at(world.entity(thing == World.NONE ? world.room : thing)
                .declared()
                .source());
        context.remark(() -> "No block succeeded, so " + Wording.quote(offer.verb()) + " does only what is built in.");
        if (offer.kind() == Offer.Kind.EXIT) {
            go(offer.object());
        } else if (offer.kind() == Offer.Kind.TOPIC) {
            context.say("There is no reply.");
        } else if (offer.verb().equals(WAIT)) {
            context.say(Phrase.TIME_PASSES);
        } else if (thing != World.NONE) {
            actOn(thing, offer.verb());
        }
    }

    private void go(String direction) {
        Entity room = world.entity(world.room);
        String destination = room.exits().get(direction);
        if (destination != null) {
            context.at(room.declared().sourceOf(direction));
            world.room = context.evaluator.room(Value.of(destination));
            context.say("OK");
        }
    }

    private void actOn(int thing, String verb) {
        switch (verb) {
            case TAKE -> take(thing);
            case DROP -> {
                world.put(thing, world.room);
                context.say(Phrase.DROPPED);
            }
            case EXAMINE -> examine(thing);
            case WEAR -> {
                world.tag(thing, Tags.WORN, true);
                world.held = World.NONE;
                context.say(Phrase.OK_YOURE_WEARING_IT);
            }
            case REMOVE -> remove(thing);
            case TALK -> {
                if (context.game.hasConversation && world.has(thing, Tags.CONVERSATION)) {
                    converse(world.nameOf(thing), thing, "start_conversation", Phrase.YOU_START_TALKING_TO);
                }
            }
            case Offer.END_CONVERSATION -> {
                if (context.game.hasConversation) {
                    converse(Value.ZERO, thing, "end_conversation", Phrase.YOU_STOP_TALKING_TO);
                }
            }
            default -> {}
        }
    }

    private void take(int thing) {
        long limit = world.variable(Variables.MAXINV).number();
        if (limit > 0 && world.inventory().size() >= limit && !world.isCarried(thing)) {
            context.say(Phrase.YOU_CANT_CARRY_ANY_MORE);
        } else {
            world.give(thing);
            context.say(Phrase.TAKEN);
        }
    }

    private void examine(int thing) {
        if (!world.canSee()) {
            context.say(Phrase.YOU_CANT_SEE);
        } else if (!world.isLit(world.room)) {
            context.say(Phrase.ITS_TOO_DARK_TO_SEE_CLEARLY);
        } else {
            sayProperty(thing, Entity.DESC, Phrase.YOU_SEE_NOTHING_SPECIAL_ABOUT_THAT);
        }
    }

    private void remove(int thing) {
        world.tag(thing, Tags.WORN, false);
        if (world.isCarried(thing)) {
            world.give(thing);
        }
        context.say(Phrase.OK_YOUVE_TAKEN_IT_OFF);
    }

    private void converse(Value partner, int thing, String property, Phrase otherwise) {
        world.variables.put(Variables.CONVERSATION, partner);
        sayProperty(thing, property, otherwise);
    }

    private void sayProperty(int thing, String property, Phrase otherwise) {
        Entity entity = world.entity(thing);
        if (entity.property(property).isZero()) {
            context.say(otherwise);
        } else {
            context.at(entity.declared().sourceOf(property));
            context.say(context.expander.expand(entity.property(property)));
        }
    }
}
