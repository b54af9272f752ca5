package lamplight.gruescript.engine;

import java.util.Set;
import lamplight.gruescript.syntax.Phrase;
import lamplight.gruescript.syntax.Value;

/** What the built-in verbs do when no block has succeeded, for the engine and the model both. */
public final class NativeVerbs<V> {
    public static final String TAKE = "take";
    public static final String DROP = "drop";
    public static final String EXAMINE = "examine";
    public static final String WEAR = "wear";
    public static final String REMOVE = "remove";
    public static final String WAIT = "wait";
    public static final String TALK = "talk";

    /** The verbs that work without a block in any game. */
    public static final Set<String> ALWAYS = Set.of(Offer.GO, TAKE, DROP, EXAMINE, WEAR, REMOVE, WAIT);

    /** Those that do so in a game with conversations, topics aside. */
    public static final Set<String> IN_CONVERSATION = Set.of(TALK, Offer.END_CONVERSATION);

    private static final Value OK = Value.of("OK");
    private static final Value NO_REPLY = Value.of("There is no reply.");

    private final WorldAccess world;
    private final ValueAccess<V> values;
    private final TurnAccess<V> turn;
    private final boolean hasConversation;

    public NativeVerbs(Primitives<V, ?> primitives, boolean hasConversation) {
        this.world = primitives.world();
        this.values = primitives.values();
        this.turn = primitives.turn();
        this.hasConversation = hasConversation;
    }

    public void perform(Offer offer) {
        if (offer.kind() == Offer.Kind.EXIT) {
            go(turn.destination(world.room(), offer.object()));
        } else if (offer.kind() == Offer.Kind.TOPIC) {
            turn.say(NO_REPLY);
        } else if (offer.verb().equals(WAIT)) {
            turn.say(Phrase.TIME_PASSES);
        } else {
            V name = values.literal(Value.of(offer.object()));
            int thing = values.lookUp(EntityKind.THING, name);
            if (thing != World.NONE) {
                actOn(thing, name, offer.verb());
            }
        }
    }

    private void go(int destination) {
        if (destination != World.NONE) {
            world.goTo(destination);
            turn.say(OK);
        }
    }

    private void actOn(int thing, V name, String verb) {
        switch (verb) {
            case TAKE -> take(thing);
            case DROP -> {
                world.put(thing, world.room());
                turn.say(Phrase.DROPPED);
            }
            case EXAMINE -> examine(thing);
            case WEAR -> {
                world.hold(World.NONE);
                world.tag(thing, Tags.WORN, true);
                turn.say(Phrase.OK_YOURE_WEARING_IT);
            }
            case REMOVE -> remove(thing);
            case TALK -> {
                if (hasConversation && world.has(thing, Tags.CONVERSATION)) {
                    values.setVariable(Variables.CONVERSATION, name);
                    turn.sayProperty(thing, "start_conversation", Phrase.YOU_START_TALKING_TO);
                }
            }
            case Offer.END_CONVERSATION -> {
                if (hasConversation) {
                    values.setVariable(Variables.CONVERSATION, values.literal(Value.ZERO));
                    turn.sayProperty(thing, "end_conversation", Phrase.YOU_STOP_TALKING_TO);
                }
            }
            default -> {}
        }
    }

    private void take(int thing) {
        if (world.hasRoomFor(thing)) {
            world.give(thing);
            turn.say(Phrase.TAKEN);
        } else {
            turn.say(Phrase.YOU_CANT_CARRY_ANY_MORE);
        }
    }

    private void examine(int thing) {
        if (world.seesRoom()) {
            turn.sayProperty(thing, Entity.DESC, Phrase.YOU_SEE_NOTHING_SPECIAL_ABOUT_THAT);
        } else {
            turn.say(world.canSee() ? Phrase.ITS_TOO_DARK_TO_SEE_CLEARLY : Phrase.YOU_CANT_SEE);
        }
    }

    private void remove(int thing) {
        world.tag(thing, Tags.WORN, false);
        if (world.isCarried(thing)) {
            world.hold(thing);
        }
        turn.say(Phrase.OK_YOUVE_TAKEN_IT_OFF);
    }
}
