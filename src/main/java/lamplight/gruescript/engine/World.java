package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import lamplight.gruescript.syntax.Value;
import lamplight.language.play.RandomNumbers;
import org.jspecify.annotations.Nullable;

/** Everything that changes during play. Things and rooms are known by number, in the order of the source. */
public final class World implements WorldAccess {
    /** No thing or room. As a place, it is offstage. */
    public static final int NONE = -1;

    public static final int CARRIED = -2;
    public static final int DESTROYED = -3;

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

    public int count() {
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

    /** The one of that name, even if it has been destroyed. */
    public int everNamed(String name, boolean isRoom) {
        return numbers.numberOf(name, isRoom);
    }

    /** Whether the game has a variable of its own by this name. */
    public boolean hasVariable(String name) {
        return variables.get(name) != null;
    }

    public List<String> variableNames() {
        return variables.names();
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

    public boolean isRoom(int number) {
        return exists(number) && entities[number].isRoom();
    }

    public Entity entity(int number) {
        return entities[number];
    }

    /** Whether it is untouched since one world was copied from the other, which is much quicker than comparing. */
    @SuppressWarnings("ReferenceEquality")
    boolean sharesEntityWith(World other, int number) {
        return entities[number] == other.entities[number];
    }

    public Value nameOf(int number) {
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

    @Override
    public boolean has(int number, String tag) {
        return (tagBits[number] & bitOf(tag)) != 0 && entities[number].has(tag);
    }

    @Override
    public void tag(int number, String tag, boolean present) {
        if (has(number, tag) != present) {
            replace(number, entities[number].withTag(tag, present));
        }
    }

    @Override
    public int placeOf(int thing) {
        return places[thing];
    }

    @Override
    public boolean isAt(int thing, int place) {
        return places[thing] == place;
    }

    @Override
    public boolean isHere(int thing) {
        return places[thing] == room;
    }

    @Override
    public boolean isInScope(int thing) {
        return places[thing] == CARRIED || places[thing] == room;
    }

    @Override
    public int room() {
        return room;
    }

    @Override
    public boolean isPlayerIn(int someRoom) {
        return room == someRoom;
    }

    @Override
    public void goTo(int destination) {
        room = destination;
    }

    @Override
    public void setExit(int from, String direction, int destination) {
        if (destination == NONE) {
            changeExits(from, exits -> exits.remove(direction));
        } else {
            changeExits(from, exits -> exits.put(direction, nameOf(destination).text()));
        }
    }

    void changeExits(int from, Consumer<Map<String, String>> change) {
        Map<String, String> exits = new LinkedHashMap<>(entities[from].exits());
        change.accept(exits);
        replace(from, entities[from].withExits(exits));
    }

    public int held() {
        return held;
    }

    @Override
    public boolean holds(int thing) {
        return held == thing;
    }

    @Override
    public void hold(int thing) {
        held = thing;
    }

    @Override
    public void letGo(int thing) {
        held = held == thing ? NONE : held;
    }

    @Override
    public boolean hasRoomFor(int thing) {
        long limit = variable(Variables.MAXINV).number();
        return limit <= 0 || inventory.size() < limit || isCarried(thing);
    }

    @Override
    public void move(int thing, int place) {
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

    /** Makes the inventory these things, in this order. */
    void carryOnly(List<Integer> things) {
        inventory.forEach(thing -> move(thing, NONE));
        for (int i = things.size() - 1; i >= 0; i--) {
            move(things.get(i), CARRIED);
        }
    }

    /** A thing that comes into the hand from outside is the newest carried. Otherwise the inventory keeps its order. */
    @Override
    public void exchange(int first, int second) {
        int place = places[second];
        if (held == second || (place == CARRIED && !isCarried(first))) {
            exchange(second, first);
        } else if (held == first) {
            move(first, place);
            move(second, CARRIED);
            held = second;
        } else {
            if (isCarried(first) && place != CARRIED) {
                inventory = inventory.stream()
                        .map(thing -> thing == first ? second : thing)
                        .toList();
            }
            places[second] = places[first];
            places[first] = place;
        }
    }

    public List<Integer> inventory() {
        return inventory;
    }

    public List<Integer> matching(IntPredicate test) {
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

    /** The names of the things that have a tag, and then of the rooms. */
    List<Value> tagged(String tag) {
        long bit = bitOf(tag);
        List<Value> found = new ArrayList<>();
        int things = 0;
        for (int number = 0; number < count; number++) {
            if ((tagBits[number] & bit) != 0 && entities[number].has(tag) && exists(number)) {
                found.add(entities[number].isRoom() ? found.size() : things++, nameOf(number));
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

    @Override
    public boolean isLit(int someRoom) {
        if (!has(someRoom, Tags.DARK)) {
            return true;
        }
        return !matching(thing -> roomOf(thing) == someRoom && has(thing, Tags.LIGHTSOURCE))
                .isEmpty();
    }

    @Override
    public boolean canSee() {
        return variable(Variables.CANTSEE).isZero();
    }

    @Override
    public boolean seesRoom() {
        return canSee() && isLit(room);
    }

    /** Who the player is talking to. */
    int partner() {
        return thingNamed(variable(Variables.CONVERSATION).text());
    }

    /** A variable that has been set comes first, so that an argument may be called {@code room} or {@code held}. */
    @Nullable
    public Value variableIfSet(String name) {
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

    /** Stores a value under a name as it stands, even one such as {@code room}. */
    void setVariable(String name, Value value) {
        if (name.equals(Variables.THIS)) {
            current = value;
        } else {
            variables.put(name, value);
        }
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

    public Value variable(String name) {
        Value value = variableIfSet(name);
        return value == null ? Value.ZERO : value;
    }
}
