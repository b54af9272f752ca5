package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import lamplight.gruescript.syntax.Value;
import org.jspecify.annotations.Nullable;

/** A world's variables. Each name has a slot, and copies share the names until one of them needs another. */
final class VariableStore {
    private NameTable slots;
    private List<String> namesBySlot;
    private boolean ownsNames;
    private @Nullable Value[] values;
    private int size;

    VariableStore() {
        slots = new NameTable();
        namesBySlot = new ArrayList<>();
        values = new Value[0];
    }

    VariableStore(VariableStore other) {
        slots = other.slots;
        namesBySlot = other.namesBySlot;
        values = other.values.clone();
        size = other.size;
        if (other.ownsNames) {
            copyNames();
        }
    }

    /** How many are set. */
    int size() {
        return size;
    }

    @Nullable
    Value get(String name) {
        return inSlot(slots.numberOf(name));
    }

    @Nullable
    Value inSlot(int slot) {
        return slot == World.NONE ? null : values[slot];
    }

    /** Sets a variable, or with null unsets it, and returns what it held. */
    @Nullable
    Value put(String name, @Nullable Value value) {
        int slot = slotFor(name);
        Value old = values[slot];
        values[slot] = value;
        if ((old == null) != (value == null)) {
            size += old == null ? 1 : -1;
        }
        return old;
    }

    /** The slot that a variable has here and in all later copies. Giving it one does not set it. */
    int slotFor(String name) {
        int slot = slots.numberOf(name);
        return slot == World.NONE ? addSlot(name) : slot;
    }

    private int addSlot(String name) {
        if (!ownsNames) {
            copyNames();
            ownsNames = true;
        }
        int slot = namesBySlot.size();
        slots.add(name, slot);
        namesBySlot.add(name);
        if (slot == values.length) {
            values = Arrays.copyOf(values, slot + slot / 8 + 8);
        }
        return slot;
    }

    private void copyNames() {
        slots = new NameTable(slots);
        namesBySlot = new ArrayList<>(namesBySlot);
    }

    /** The names of those that are set, sorted. */
    List<String> names() {
        return namesChangedSince(new VariableStore());
    }

    /** The names of those that are set here, and were unset or different there. They are sorted. */
    List<String> namesChangedSince(VariableStore earlier) {
        List<String> names = new ArrayList<>();
        for (int slot = 0; slot < namesBySlot.size(); slot++) {
            Value value = values[slot];
            if (value != null && !value.equals(earlier.get(namesBySlot.get(slot)))) {
                names.add(namesBySlot.get(slot));
            }
        }
        Collections.sort(names);
        return names;
    }
}
