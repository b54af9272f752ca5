package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import lamplight.gruescript.syntax.Value;
import lamplight.language.play.RandomNumbers;
import org.jspecify.annotations.Nullable;

/** Everything that changes during play. Things and rooms are known by number, in the order of the source. */
final class World {
    /** No thing or room. As a place, it is offstage. */
    static final int NONE = -1;

    static final int CARRIED = -2;
    static final int DESTROYED = -3;

    private NameIndex numbers;
    private boolean ownsNumbers;
    private Entity[] entities;
    private int[] places;
    private int count;

    /** For each entity, the bits of its tags. Tags may share a bit, so only one that is clear settles anything. */
    private long[] tagBits;

    /** The newest first. It is replaced rather than changed. */
    private List<Integer> inventory = List.of();

    final VariableStore variables;
    final RandomNumbers random;
    Value current = Value.ZERO;
    Optional<Value> status = Optional.empty();
    int room;
    int held = NONE;
    boolean over;

    /** What the play has told the author, and need not again. It is replaced rather than changed. */
    List<String> loggedOnce = List.of();

    World() {
        numbers = new NameIndex();
        entities = new Entity[0];
        places = new int[0];
        tagBits = new long[0];
        variables = new VariableStore();
        random = new RandomNumbers(0);
    }

    World(World other, RandomNumbers random) {
        numbers = other.ownsNumbers ? new NameIndex(other.numbers) : other.numbers;
        entities = other.entities.clone();
        places = other.places.clone();
        tagBits = other.tagBits.clone();
        count = other.count;
        inventory = other.inventory;
        variables = new VariableStore(other.variables);
        this.random = random;
        current = other.current;
        status = other.status;
        room = other.room;
        held = other.held;
        over = other.over;
        loggedOnce = other.loggedOnce;
    }

    World copy() {
        return new World(this, random.copy());
    }

    int count() {
        return count;
    }

    /** Where a thing and a room share a name, this is the thing, as in the official engine. */
    int numberOf(String name) {
        int thing = thingNamed(name);
        return thing == NONE ? roomNamed(name) : thing;
    }

    int thingNamed(String name) {
        return ifExists(numbers.numberOf(name, false));
    }

    int roomNamed(String name) {
        return ifExists(numbers.numberOf(name, true));
    }

    int ifExists(int number) {
        return number != NONE && exists(number) ? number : NONE;
    }

    boolean isShared(String name) {
        return numbers.isShared(name);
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

    List<Value> namesOf(List<Integer> found) {
        List<Value> names = new ArrayList<>(found.size());
        for (int number : found) {
            names.add(nameOf(number));
        }
        return names;
    }

    void replace(int number, Entity entity) {
        entities[number] = entity;
        long bits = 0;
        for (String tag : entity.tags()) {
            bits |= bitOf(tag);
        }
        tagBits[number] = bits;
    }

    private static long bitOf(String tag) {
        return 1L << (tag.hashCode() & (Long.SIZE - 1));
    }

    /** Adds a thing or a room, offstage, in place of any of the same kind and name. */
    int add(Entity entity) {
        int number = numbers.numberOf(entity.name(), entity.isRoom());
        if (number == NONE) {
            numbers = ownsNumbers ? numbers : new NameIndex(numbers);
            ownsNumbers = true;
            if (count == entities.length) {
                entities = Arrays.copyOf(entities, count + count / 8 + 8);
                places = Arrays.copyOf(places, entities.length);
                tagBits = Arrays.copyOf(tagBits, entities.length);
            }
            number = count++;
            numbers.add(entity.name(), entity.isRoom(), number);
        }
        replace(number, entity);
        move(number, NONE);
        return number;
    }

    boolean has(int number, String tag) {
        return (tagBits[number] & bitOf(tag)) != 0 && entities[number].has(tag);
    }

    void tag(int number, String tag, boolean present) {
        if (has(number, tag) != present) {
            replace(number, entities[number].withTag(tag, present));
        }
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

    /** Puts a thing in the hand, which also takes it off. */
    void give(int thing) {
        put(thing, CARRIED);
        held = thing;
    }

    /** Moves a thing, and takes it off. */
    void put(int thing, int place) {
        move(thing, place);
        tag(thing, Tags.WORN, false);
    }

    /** Makes the inventory these things, in this order. */
    void carryOnly(List<Integer> things) {
        inventory.forEach(thing -> move(thing, NONE));
        for (int i = things.size() - 1; i >= 0; i--) {
            move(things.get(i), CARRIED);
        }
    }

    /** A thing that leaves its place is taken off. Two that are both carried stay where they are in the list. */
    void swap(int first, int second) {
        if (first == second) {
            return;
        }
        if (held == second || (held != first && isCarried(second) && !isCarried(first))) {
            swap(second, first);
        } else if (held == first) {
            if (!isCarried(second)) {
                put(first, places[second]);
            }
            give(second);
        } else if (!isCarried(first)) {
            int place = places[first];
            put(first, places[second]);
            put(second, place);
        } else if (!isCarried(second)) {
            List<Integer> replaced = inventory.stream()
                    .map(thing -> thing == first ? second : thing)
                    .toList();
            put(first, places[second]);
            places[second] = CARRIED;
            inventory = replaced;
        }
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

    /** Those that have a tag, even if they have been destroyed. */
    List<Integer> tagged(String tag) {
        long bit = bitOf(tag);
        List<Integer> found = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            if ((tagBits[number] & bit) != 0 && entities[number].has(tag)) {
                found.add(number);
            }
        }
        return found;
    }

    List<Integer> thingsInScope() {
        List<Integer> found = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            if (isInScope(number)) {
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
        return () -> variables.put(name, outer);
    }

    Value variable(String name) {
        Value value = variableIfSet(name);
        return value == null ? Value.ZERO : value;
    }
}
