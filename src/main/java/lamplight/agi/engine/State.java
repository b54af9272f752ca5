package lamplight.agi.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lamplight.agi.format.Colours;
import lamplight.agi.format.Planes;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Resources;
import lamplight.agi.model.Var;

/** Everything that a saved game holds. */
final class State {
    static final int USUAL_HORIZON = 36;

    private static final int BYTE = 0xFF;
    private static final int STRINGS_IN_FORMAT_1 = 24;
    private static final int USUAL_PRIORITY_BASE = 48;

    private final byte[] vars = new byte[Resources.MOST];
    private final byte[] flags = new byte[Resources.MOST];
    private final byte[] itemRooms = new byte[Resources.MOST];
    private final String[] strings = new String[Resources.MOST];
    private final SortedMap<Integer, Sprite> sprites = new TreeMap<>();

    final Planes background = new Planes();
    final Layers layers = new Layers();

    /** The controller of each key that has one. */
    final Map<Integer, Integer> keys = new TreeMap<>();

    /** The logics that are loaded, each with where its scan starts. */
    final Map<Integer, Integer> loaded = new TreeMap<>();

    /** The block's left, top, right and bottom. */
    final byte[] block = new byte[4];

    String gameId = "";
    String cursor = "";
    boolean hasBlock;
    boolean playerSteers;
    boolean holdsKeys;
    boolean allowsMenu = true;
    boolean showsStatus;
    boolean acceptsInput;
    int horizon;
    int priorityBase = USUAL_PRIORITY_BASE;
    int pictureRow = 1;
    int inputRow = 22;
    int statusRow;
    int ink = Colours.WHITE;
    int paper = Colours.BLACK;

    /** The number of the palette file that is in use, or 0. */
    int palette;

    State(Inventory inventory) {
        Arrays.fill(strings, "");
        reset(inventory);
    }

    /** What a restart puts back. */
    void reset(Inventory inventory) {
        Arrays.fill(vars, (byte) 0);
        Arrays.fill(flags, (byte) 0);
        sprites.clear();
        placeItems(inventory);
        List.of(Flag.INIT_LOG, Flag.SOUND_ON, Flag.HAS_NOISE_CHANNEL).forEach(flag -> set(flag, true));
        Map.of(Var.MEMORY_LEFT, BYTE, Var.NUMBER_OF_VOICES, 3, Var.INPUT_LENGTH, 41, Var.MONITOR_TYPE, 3)
                .forEach(this::set);
        loaded.clear();
        loaded.put(0, 0);
        hasBlock = false;
        playerSteers = true;
        horizon = USUAL_HORIZON;
    }

    void placeItems(Inventory inventory) {
        IntStream.range(0, inventory.items().size())
                .forEach(item -> putItem(item, inventory.items().get(item).room()));
    }

    void clearError() {
        set(Var.ERROR_NUMBER, 0);
        set(Var.ERROR_PARAMETER, 0);
    }

    int room() {
        return get(Var.CURRENT_ROOM);
    }

    int var(int number) {
        return vars[number & BYTE] & BYTE;
    }

    void setVar(int number, int value) {
        vars[number & BYTE] = (byte) value;
    }

    boolean flag(int number) {
        return flags[number & BYTE] != 0;
    }

    void setFlag(int number, boolean on) {
        flags[number & BYTE] = (byte) (on ? 1 : 0);
    }

    int get(Var reserved) {
        return var(reserved.number());
    }

    void set(Var reserved, int value) {
        setVar(reserved.number(), value);
    }

    boolean is(Flag reserved) {
        return flag(reserved.number());
    }

    void set(Flag reserved, boolean on) {
        setFlag(reserved.number(), on);
    }

    int roomOf(int item) {
        return itemRooms[item] & BYTE;
    }

    void putItem(int item, int room) {
        itemRooms[item] = (byte) room;
    }

    String string(int number) {
        return number < strings.length ? strings[number] : "";
    }

    void setString(int number, String text) {
        strings[number] = text.substring(0, Math.min(text.length(), Screen.COLUMNS - 1));
    }

    Sprite sprite(int number) {
        return sprites.computeIfAbsent(number, Sprite::new);
    }

    Sprite ego() {
        return sprite(0);
    }

    /** Those that have ever been named, in order. */
    List<Sprite> sprites() {
        return List.copyOf(sprites.values());
    }

    int priorityAt(int y) {
        if (y < priorityBase) {
            return Planes.FARTHEST;
        }
        return Math.min(15, 5 + 10 * (y - priorityBase) / Math.max(1, Planes.HEIGHT - priorityBase));
    }

    boolean isInBlock(int x, int y) {
        return hasBlock
                && x > (block[0] & BYTE)
                && y > (block[1] & BYTE)
                && x < (block[2] & BYTE)
                && y < (block[3] & BYTE);
    }

    /** The switches, rows and colours, as numbers. */
    List<Integer> settings() {
        return SaveCodec.numbersOf(this::transferSettings);
    }

    void useSettings(List<Integer> settings) {
        SaveCodec.assign(settings, this::transferSettings);
    }

    /** Fills a new state. This happens in every cycle, for which a saved game would be too slow. */
    void copyFrom(State other) {
        System.arraycopy(other.vars, 0, vars, 0, vars.length);
        System.arraycopy(other.flags, 0, flags, 0, flags.length);
        System.arraycopy(other.itemRooms, 0, itemRooms, 0, itemRooms.length);
        System.arraycopy(other.strings, 0, strings, 0, strings.length);
        System.arraycopy(other.block, 0, block, 0, block.length);
        other.sprites.forEach((number, sprite) -> sprite(number).useFields(sprite.fields()));
        background.copyFrom(other.background);
        layers.copyFrom(other.layers);
        keys.putAll(other.keys);
        loaded.putAll(other.loaded);
        gameId = other.gameId;
        cursor = other.cursor;
        palette = other.palette;
        useSettings(other.settings());
    }

    void transfer(SaveCodec codec) {
        List.of(vars, flags, itemRooms, block).forEach(bytes -> codec.bytes(bytes, BYTE));
        codec.bytes(background.visual, 0xF);
        codec.bytes(background.priority, 0xF);
        transferStrings(codec, 0, STRINGS_IN_FORMAT_1);
        for (int number = 0; number < Resources.MOST; number++) {
            if (codec.flag(sprites.containsKey(number))) {
                sprite(number).transfer(codec);
            } else {
                sprites.remove(number);
            }
        }
        codec.map(keys);
        codec.map(loaded);
        cursor = codec.text(cursor);
        transferSettings(codec);
        if (codec.format() == 1) {
            Arrays.fill(strings, STRINGS_IN_FORMAT_1, strings.length, "");
            palette = 0;
            layers.forget();
        } else {
            transferStrings(codec, STRINGS_IN_FORMAT_1, strings.length);
            palette = codec.number(palette);
            layers.transfer(codec);
        }
    }

    private void transferStrings(SaveCodec codec, int from, int to) {
        for (int number = from; number < to; number++) {
            strings[number] = codec.text(strings[number]);
        }
    }

    private void transferSettings(SaveCodec codec) {
        hasBlock = codec.flag(hasBlock);
        playerSteers = codec.flag(playerSteers);
        holdsKeys = codec.flag(holdsKeys);
        allowsMenu = codec.flag(allowsMenu);
        showsStatus = codec.flag(showsStatus);
        acceptsInput = codec.flag(acceptsInput);
        horizon = codec.number(horizon);
        priorityBase = codec.number(priorityBase);
        pictureRow = codec.number(pictureRow);
        inputRow = codec.number(inputRow);
        statusRow = codec.number(statusRow);
        ink = codec.number(ink);
        paper = codec.number(paper);
    }
}
