package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import lamplight.gruescript.syntax.Value;
import lamplight.language.play.RandomNumbers;
import org.jspecify.annotations.Nullable;

/** Everything that changes during play. Things and rooms are known by number, in the order of the source. */
final class World {
    /** No thing or room. As a place, it is offstage. */
    static final int NONE = -1;

    static final int CARRIED = -2;
    static final int DESTROYED = -3;

    private Map<String, Integer> numbers;
    private boolean ownsNumbers;
    private Entity[] entities;
    private int[] places;
    private int count;

    /** The newest first. It is replaced rather than changed. */
    private List<Integer> inventory = List.of();

    final Map<String, Value> variables;
    final RandomNumbers random;
    Value current = Value.ZERO;
    Optional<Value> status = Optional.empty();
    int room;
    int held = NONE;
    boolean over;

    World() {
        numbers = new HashMap<>();
        entities = new Entity[0];
        places = new int[0];
        variables = new HashMap<>();
        random = new RandomNumbers(0);
    }

    World(World other, RandomNumbers random) {
        numbers = other.ownsNumbers ? new HashMap<>(other.numbers) : other.numbers;
        entities = other.entities.clone();
        places = other.places.clone();
        count = other.count;
        inventory = other.inventory;
        variables = new HashMap<>(other.variables);
        this.random = random;
        current = other.current;
        status = other.status;
        room = other.room;
        held = other.held;
        over = other.over;
    }

    World copy() {
        return new World(this, random.copy());
    }

    int count() {
        return count;
    }

    int numberOf(String name) {
        Integer number = numbers.get(name);
        return number == null || places[number] == DESTROYED ? NONE : number;
    }

    int thingNamed(String name) {
        int number = numberOf(name);
        return number != NONE && isThing(number) ? number : NONE;
    }

    int roomNamed(String name) {
        int number = numberOf(name);
        return number != NONE && isRoom(number) ? number : NONE;
    }

    boolean exists(int number) {
        return places[number] != DESTROYED;
    }

    boolean isThing(int number) {
        return exists(number) && !entities[number].isRoom();
    }

    boolean isRoom(int number) {
        return exists(number) && entities[number].isRoom();
    }

    Entity entity(int number) {
        return entities[number];
    }

    /** Whether it is untouched since one world was copied from the other, which is much quicker than comparing. */
    @SuppressWarnings("ReferenceEquality")
    boolean sharesEntityWith(World other, int number) {
        return entities[number] == other.entities[number];
    }

    Value nameOf(int number) {
        return number < 0 ? Value.ZERO : entities[number].declared().name();
    }

    void replace(int number, Entity entity) {
        entities[number] = entity;
    }

    /** Adds a thing or a room, offstage, in place of any of the same name. */
    int add(Entity entity) {
        Integer number = numbers.get(entity.name());
        if (number == null) {
            numbers = ownsNumbers ? numbers : new HashMap<>(numbers);
            ownsNumbers = true;
            if (count == entities.length) {
                entities = Arrays.copyOf(entities, count + count / 8 + 8);
                places = Arrays.copyOf(places, entities.length);
            }
            number = count++;
            numbers.put(entity.name(), number);
        }
        entities[number] = entity;
        move(number, NONE);
        return number;
    }

    boolean has(int number, String tag) {
        return entities[number].has(tag);
    }

    void tag(int number, String tag, boolean present) {
        entities[number] = entities[number].withTag(tag, present);
    }

    int placeOf(int thing) {
        return places[thing];
    }

    /** The room that a thing is in, even if it is carried there. */
    int roomOf(int thing) {
        return places[thing] == CARRIED ? room : places[thing];
    }

    boolean isCarried(int thing) {
        return places[thing] == CARRIED;
    }

    boolean isInScope(int thing) {
        return roomOf(thing) == room;
    }

    void move(int thing, int place) {
        if (isCarried(thing) != (place == CARRIED)) {
            List<Integer> changed = new ArrayList<>(inventory);
            if (place == CARRIED) {
                changed.add(0, thing);
            } else {
                changed.remove(Integer.valueOf(thing));
            }
            inventory = changed;
        }
        places[thing] = place;
        if (held == thing && place != CARRIED) {
            held = NONE;
        }
    }

    void give(int thing) {
        move(thing, CARRIED);
        held = thing;
    }

    /** Lays a thing down, or takes it offstage, which also takes it off. */
    void put(int thing, int place) {
        move(thing, place);
        tag(thing, Tags.WORN, false);
    }

    void swap(int first, int second) {
        int place = places[first];
        places[first] = places[second];
        places[second] = place;
        IntUnaryOperator other = thing -> thing == first ? second : thing == second ? first : thing;
        inventory = inventory.stream().map(other::applyAsInt).toList();
        held = other.applyAsInt(held);
    }

    List<Integer> inventory() {
        return inventory;
    }

    List<Integer> matching(IntPredicate test) {
        List<Integer> found = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            if (test.test(number)) {
                found.add(number);
            }
        }
        return found;
    }

    List<Integer> thingsIn(int place) {
        List<Integer> found = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            if (places[number] == place) {
                found.add(number);
            }
        }
        return found;
    }

    boolean isLit(int someRoom) {
        if (!has(someRoom, Tags.DARK)) {
            return true;
        }
        return !matching(thing -> roomOf(thing) == someRoom && has(thing, Tags.LIGHTSOURCE))
                .isEmpty();
    }

    boolean canSee() {
        return variable(Variables.CANTSEE).isZero();
    }

    boolean seesRoom() {
        return canSee() && isLit(room);
    }

    /** Who the player is talking to. */
    int partner() {
        return thingNamed(variable(Variables.CONVERSATION).text());
    }

    /** A variable that has been set comes first, so that an argument may be called {@code room} or {@code held}. */
    @Nullable
    Value variableIfSet(String name) {
        if (name.equals(Variables.THIS)) {
            return current;
        }
        Value value = variables.get(name);
        if (value != null) {
            return value;
        }
        return switch (name) {
            case Variables.ROOM -> nameOf(room);
            case Variables.HELD -> nameOf(held);
            default -> null;
        };
    }

    /** Gives a variable a value for a while, and returns what puts the old one back. */
    Runnable shadow(String name, Value value) {
        if (name.equals(Variables.THIS)) {
            Value outer = current;
            current = value;
            return () -> current = outer;
        }
        Value outer = variables.put(name, value);
        return outer == null ? () -> variables.remove(name) : () -> variables.put(name, outer);
    }

    Value variable(String name) {
        Value value = variableIfSet(name);
        return value == null ? Value.ZERO : value;
    }
}
