package lamplight.agi.format;

import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Bytes;

/** Expands a version 3 picture, in which a colour takes only half a byte. */
final class PackedPicture {
    private static final int SET_COLOUR = 0xF0;
    private static final int SET_PRIORITY = 0xF2;
    private static final int END = 0xFF;

    private PackedPicture() {}

    static Bytes expand(Bytes packed) {
        ByteWriter out = new ByteWriter();
        int half = 0;
        int last = 0;
        while (last != END && half + 2 <= 2 * packed.length()) {
            boolean isColour = last == SET_COLOUR || last == SET_PRIORITY;
            last = isColour ? halfAt(packed, half) : (halfAt(packed, half) << 4) | halfAt(packed, half + 1);
            half += isColour ? 1 : 2;
            out.u8(last);
        }
        return new Bytes(packed.name(), out.toArray());
    }

    private static int halfAt(Bytes packed, int half) {
        int both = packed.u8(half / 2);
        return half % 2 == 0 ? both >> 4 : both & 0xF;
    }
}
