package lamplight.agi.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Bytes;

/** Expands a resource that a version 3 game stores compressed. */
final class Lzw {
    private static final int RESET = 256;
    private static final int END = 257;
    private static final int FIRST_ENTRY = 258;
    private static final int NARROWEST = 9;
    private static final int WIDEST = 11;

    private final Bytes packed;
    private final List<byte[]> entries = new ArrayList<>();
    private int bitsRead;

    private Lzw(Bytes packed) {
        this.packed = packed;
    }

    static Bytes expand(Bytes packed, int length) {
        return new Bytes(packed.name(), new Lzw(packed).read(length)).slice(packed.name(), 0, length);
    }

    private byte[] read(int length) {
        ByteWriter out = new ByteWriter();
        byte[] previous = {};
        while (out.length() < length) {
            int code = nextCode();
            if (code == END) {
                break;
            }
            if (code == RESET) {
                entries.clear();
                previous = new byte[0];
            } else {
                byte[] current = stringOf(code, previous);
                if (previous.length > 0) {
                    entries.add(extended(previous, current[0]));
                }
                out.bytes(current);
                previous = current;
            }
        }
        return out.toArray();
    }

    private int nextCode() {
        int bitsNeeded = Integer.SIZE - Integer.numberOfLeadingZeros(FIRST_ENTRY + entries.size());
        int width = Math.max(NARROWEST, Math.min(WIDEST, bitsNeeded));
        int code = 0;
        for (int bit = 0; bit < width; bit++, bitsRead++) {
            code |= ((packed.u8(bitsRead / Byte.SIZE) >> (bitsRead % Byte.SIZE)) & 1) << bit;
        }
        return code;
    }

    private byte[] stringOf(int code, byte[] previous) {
        if (code < RESET) {
            return new byte[] {(byte) code};
        }
        int entry = code - FIRST_ENTRY;
        if (entry < entries.size()) {
            return entries.get(entry);
        }
        if (entry > entries.size() || previous.length == 0) {
            throw packed.damage();
        }
        // The code is that of the entry which it is about to make.
        return extended(previous, previous[0]);
    }

    private static byte[] extended(byte[] string, byte last) {
        byte[] longer = Arrays.copyOf(string, string.length + 1);
        longer[string.length] = last;
        return longer;
    }
}
