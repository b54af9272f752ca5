package lamplight.gruescript.model;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.gruescript.engine.Entity;
import lamplight.gruescript.engine.GruescriptSession;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.engine.World;
import lamplight.gruescript.syntax.Casing;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.Counts;
import lamplight.language.model.Hashes;
import lamplight.language.model.ModelledState;
import lamplight.language.model.PlacePart;
import lamplight.language.model.RoomPart;
import lamplight.language.model.StatePart;
import lamplight.language.model.UnfollowedPart;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;

/** The parts of a world, for its model. Those that need names for things have the world that the model starts from. */
final class GruescriptParts {
    private static final Set<String> ECHOES =
            Set.of(Variables.VERB, Variables.THING, Variables.DIRECTION, Variables.THIS);

    private GruescriptParts() {}

    private static World worldOf(ModelledState state) {
        return ((GruescriptSession) state).world();
    }

    /** A room's name as it is written, and a thing's as it would be said. */
    private static String called(World start, long number) {
        if (number >= start.count()) {
            return "something that was made during play";
        }
        Entity entity = start.entity((int) number);
        if (entity.isRoom()) {
            return entity.name();
        }
        return (entity.has(Tags.PROPER_NAME) ? "" : "the ") + entity.name().replace('_', ' ');
    }

    record PlayersRoom(World start) implements RoomPart {
        @Override
        public long valueIn(ModelledState state) {
            return worldOf(state).room();
        }

        @Override
        public String nameOfRoom(long room) {
            return called(start, room);
        }
    }

    record ThingPlace(World start, int thing) implements PlacePart {
        @Override
        public long valueIn(ModelledState state) {
            return worldOf(state).placeOf(thing);
        }

        @Override
        public boolean meansCarried(long place) {
            return place == World.CARRIED;
        }

        @Override
        public boolean meansGone(long place) {
            return place == World.NONE || place == World.DESTROYED;
        }

        @Override
        public String describe(long place) {
            return place == World.DESTROYED ? name() + " is destroyed" : PlacePart.super.describe(place);
        }

        @Override
        public String describeLoss(long place) {
            return place == World.DESTROYED ? "nothing can destroy " + name() : PlacePart.super.describeLoss(place);
        }

        @Override
        public String name() {
            return called(start, thing);
        }

        @Override
        public String nameOfRoom(long room) {
            return called(start, room);
        }
    }

    /** Which thing is held. */
    record Hand(World start) implements StatePart {
        @Override
        public Role role() {
            return Role.FLEETING;
        }

        @Override
        public long valueIn(ModelledState state) {
            return worldOf(state).held();
        }

        @Override
        public String name() {
            return "the player's hand";
        }

        @Override
        public String describe(long thing) {
            return "the player holds " + (thing == World.NONE ? "nothing" : called(start, thing));
        }

        @Override
        public String describeLoss(long thing) {
            return "the player can never hold " + (thing == World.NONE ? "nothing" : called(start, thing));
        }
    }

    /**
     * Whether one thing is held. Where that only lets the player do something, what else might be held does not matter,
     * because taking a thing in hand takes no time.
     */
    record Holding(World start, int thing) implements StatePart {
        @Override
        public Role role() {
            return Role.FLEETING;
        }

        @Override
        public long valueIn(ModelledState state) {
            return worldOf(state).held() == thing ? 1 : 0;
        }

        @Override
        public String name() {
            return called(start, thing);
        }

        @Override
        public String describe(long value) {
            return name() + (value == 1 ? " is held" : " is not held");
        }

        @Override
        public String describeLoss(long value) {
            return "the player can never hold " + name();
        }
    }

    record Tag(World start, int entity, String tag) implements StatePart {
        @Override
        public long valueIn(ModelledState state) {
            return worldOf(state).has(entity, tag) ? 1 : 0;
        }

        @Override
        public String name() {
            return called(start, entity);
        }

        @Override
        public String describe(long value) {
            return name() + (value == 1 ? " has the tag " : " lacks the tag ") + Wording.quote(tag);
        }

        @Override
        public String describeLoss(long value) {
            return value == 1
                    ? "nothing can give " + name() + " the tag " + Wording.quote(tag)
                    : "nothing can take the tag " + Wording.quote(tag) + " from " + name();
        }
    }

    /** A part that holds a number or a text. */
    interface ValuePart extends StatePart {
        ValueCodes codes();

        Value in(World world);

        @Override
        default long valueIn(ModelledState state) {
            return codes().meet(in(worldOf(state)));
        }

        @Override
        default long modelled(long value) {
            return codes().modelled(value);
        }

        @Override
        default String describe(long value) {
            return name() + " is " + codes().describe(value);
        }

        @Override
        default String describeLoss(long value) {
            return "nothing can make " + name() + " " + codes().describe(value);
        }
    }

    private static Value orUnset(String name, @Nullable Value value) {
        if (value != null) {
            return value;
        }
        return Casing.of(name) == Casing.AS_IS ? Value.ZERO : ValueCodes.UNSET;
    }

    record Variable(ValueCodes codes, String variable) implements ValuePart {
        @Override
        public Value in(World world) {
            return orUnset(variable, world.variableIfSet(variable));
        }

        @Override
        public Role role() {
            return ECHOES.contains(variable) ? Role.FLEETING : Role.OTHER;
        }

        @Override
        public String name() {
            return "$" + variable;
        }
    }

    record Property(ValueCodes codes, World start, int entity, String key) implements ValuePart {
        @Override
        public Value in(World world) {
            return orUnset(key, world.entity(entity).properties().get(key));
        }

        @Override
        public String name() {
            return start.entity(entity).name() + "." + key;
        }
    }

    record Exit(ValueCodes codes, World start, int room, String direction) implements ValuePart {
        @Override
        public Value in(World world) {
            String destination = world.entity(room).exits().get(direction);
            return destination == null ? Value.ZERO : Value.of(destination);
        }

        @Override
        public String name() {
            return "the way " + direction + " from " + called(start, room);
        }

        @Override
        public String describe(long value) {
            return name() + (value == 0 ? " is shut" : " leads to " + codes.describe(value));
        }

        @Override
        public String describeLoss(long value) {
            return value == 0
                    ? "nothing can shut " + name()
                    : "nothing can open " + name() + " to " + codes.describe(value);
        }
    }

    /** The properties of a thing whose keys are numbers that the model does not tell apart. */
    record Table(World start, int entity) implements UnfollowedPart {
        static boolean hasKey(String key) {
            Value value = Value.of(key);
            return value.isNumber() && Counts.modelled(value.number()) != value.number();
        }

        private Stream<Map.Entry<String, Value>> entriesIn(World world) {
            return world.entity(entity).properties().entrySet().stream().filter(entry -> hasKey(entry.getKey()));
        }

        boolean hasBracesIn(World world) {
            return entriesIn(world).anyMatch(entry -> entry.getValue().template() != null);
        }

        @Override
        public long valueIn(ModelledState state) {
            return entriesIn(worldOf(state))
                    .mapToLong(entry -> Hashes.add(Hashes.of(entry.getKey()), ValueCodes.of(entry.getValue())))
                    .sum();
        }

        @Override
        public String name() {
            return "a property of " + called(start, entity);
        }
    }

    /** Directions that the author has invented come in the order in which they were opened. */
    record ExitOrder(World start, int room) implements UnfollowedPart {
        @Override
        public long valueIn(ModelledState state) {
            return Hashes.of(
                    String.join(" ", worldOf(state).entity(room).exits().keySet()));
        }

        @Override
        public String name() {
            return "the order of the ways from " + called(start, room);
        }
    }

    /** Whether a command whose setverb throws dice is on offer. */
    record OnOffer(String command) implements UnfollowedPart {
        @Override
        public long valueIn(ModelledState state) {
            return ((GruescriptSession) state).offers(command) ? 1 : 0;
        }

        @Override
        public String name() {
            return "the chance to " + command;
        }
    }

    record InventoryOrder() implements UnfollowedPart {
        @Override
        public long valueIn(ModelledState state) {
            long value = 0;
            for (int thing : worldOf(state).inventory()) {
                value = Hashes.add(value, thing);
            }
            return value;
        }

        @Override
        public String name() {
            return "what is carried or its order";
        }
    }
}
