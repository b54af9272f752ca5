package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.play.Inspector;
import lamplight.language.play.Tweak;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.program.Cells;
import lamplight.scottkit.program.SourceMap;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** Shows a world by the names in its source, and changes it by them. */
final class ScottInspector implements Inspector {
    private static final String PLAYER = "Player";
    static final String ROOM_KEY = "room";
    static final String ITEM_KEY = "item ";
    private static final String CARRIED = "carried";
    private static final String NOWHERE = "nowhere";
    private static final List<String> FLAG_VALUES = List.of("clear", "set");

    /**
     * A number in the world that can be read and set.
     *
     * @param valueNames the names of its values, or none if it is a plain number
     */
    private record StateField(String group, String key, String name, ValueNames valueNames, int cell) {}

    /** Names for the numbers from {@code first} on. */
    private record ValueNames(int first, List<String> names) {
        static final ValueNames NUMBERS = new ValueNames(0, List.of());

        String nameOf(int value) {
            return value >= first && value - first < names.size() ? names.get(value - first) : String.valueOf(value);
        }

        int valueOf(String name) throws UnreadableException {
            if (names.contains(name)) {
                return first + names.indexOf(name);
            }
            if (names.isEmpty() && name.matches("-?[0-9]{1,9}")) {
                return Integer.parseInt(name);
            }
            throw new UnreadableException(Wording.quote(name)
                    + (names.isEmpty() ? " is not a whole number." : " is not one of the values that this can have."));
        }
    }

    private final ScottGame game;
    private final World world;

    ScottInspector(ScottGame game, World world) {
        this.game = game;
        this.world = world;
    }

    @Override
    public List<Fact> facts() {
        return fields().stream()
                .map(field -> new Fact(
                        field.group(),
                        field.key(),
                        field.name(),
                        field.valueNames().nameOf(world.get(field.cell())),
                        field.valueNames().names()))
                .toList();
    }

    @Override
    public List<String> rooms() {
        return game.sources.rooms().stream().skip(1).map(SourceMap.Entry::name).toList();
    }

    @Override
    public List<String> items() {
        return game.sources.items().stream()
                .map(SourceMap.Entry::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    void apply(Tweak tweak) throws UnreadableException {
        if (tweak instanceof Tweak.Teleport teleport) {
            assign(ROOM_KEY, teleport.room());
        } else if (tweak instanceof Tweak.Fetch fetch) {
            assign(ITEM_KEY + fetch.item(), CARRIED);
        } else if (tweak instanceof Tweak.Assign assign) {
            assign(assign.key(), assign.value());
        } else {
            throw new UnreadableException("ScottKit has no instructions that can be run by hand.");
        }
    }

    private void assign(String key, String value) throws UnreadableException {
        for (StateField field : fields()) {
            if (field.key().equals(key)) {
                world.set(field.cell(), field.valueNames().valueOf(value));
                return;
            }
        }
        throw new UnreadableException("This game has no " + key + ".");
    }

    private List<StateField> fields() {
        ValueNames rooms = new ValueNames(1, rooms());
        List<StateField> fields = new ArrayList<>();
        fields.add(new StateField(PLAYER, ROOM_KEY, "room", rooms, Cells.ROOM));
        fields.add(new StateField(PLAYER, "light", "light left", ValueNames.NUMBERS, Cells.LIGHT_LEFT));
        ValueNames places = new ValueNames(
                GameData.CARRIED,
                Stream.concat(Stream.of(CARRIED, NOWHERE), rooms.names().stream())
                        .toList());
        IntStream.range(0, world.cells.items).forEach(item -> {
            String name = game.sources.item(item).name();
            if (!name.isEmpty()) {
                fields.add(new StateField("Items", ITEM_KEY + name, name, places, world.cells.item(item)));
            }
        });
        flagsInUse().forEach(flag -> fields.add(flagField(flag)));
        fields.add(new StateField("Counters", "counter", "counter", ValueNames.NUMBERS, Cells.COUNTER));
        addStores(
                fields, "Counters", "counter ", Result.SELECT_COUNTER, ValueNames.NUMBERS, world.cells::storedCounter);
        if (game.data.argumentsOf(Result.SWAP_ROOM).findAny().isPresent()) {
            fields.add(new StateField("Stored rooms", "backup room", "backup room", rooms, Cells.BACKUP_ROOM));
        }
        addStores(fields, "Stored rooms", "stored room ", Result.SWAP_SPECIFIC_ROOM, rooms, world.cells::storedRoom);
        return fields;
    }

    private IntStream flagsInUse() {
        IntStream builtIn = IntStream.of(GameData.DARK_FLAG, GameData.LIGHT_OUT_FLAG);
        return IntStream.concat(
                        IntStream.concat(builtIn, game.data.argumentsOf(Result.SET_FLAG0)),
                        game.data.argumentsFor(Parameter.FLAG))
                .distinct()
                .sorted();
    }

    private StateField flagField(int flag) {
        String meaning =
                switch (flag) {
                    case GameData.DARK_FLAG -> " (dark)";
                    case GameData.LIGHT_OUT_FLAG -> " (light ran out)";
                    default -> "";
                };
        return new StateField(
                "Flags",
                "flag " + flag,
                "flag " + flag + meaning,
                new ValueNames(0, FLAG_VALUES),
                world.cells.flag(flag));
    }

    private void addStores(
            List<StateField> fields,
            String group,
            String prefix,
            Result user,
            ValueNames valueNames,
            IntUnaryOperator cells) {
        game.data
                .argumentsOf(user)
                .filter(store -> cells.applyAsInt(store) != Cells.NONE)
                .distinct()
                .sorted()
                .forEach(store -> fields.add(
                        new StateField(group, prefix + store, prefix + store, valueNames, cells.applyAsInt(store))));
    }
}
