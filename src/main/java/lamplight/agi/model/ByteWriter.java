package lamplight.agi.model;

import java.util.Arrays;

/** Builds some of a game's data. */
public final class ByteWriter {
    private byte[] data = new byte[64];
    private int length;

    public int length() {
        return length;
    }

    /** Adds the low byte of each number. */
    public ByteWriter u8(int... values) {
        for (int value : values) {
            if (length == data.length) {
                data = Arrays.copyOf(data, 2 * length);
            }
            data[length++] = (byte) value;
        }
        return this;
    }

    public ByteWriter u16(int value) {
        return u8(value, value >> 8);
    }

    public ByteWriter bytes(byte[] more) {
        for (byte each : more) {
            u8(each);
        }
        return this;
    }

    /** Adds a text and the zero that ends it. */
    public ByteWriter text(String text) {
        return bytes(Bytes.encode(text)).u8(0);
    }

    public void patch16(int at, int value) {
        data[at] = (byte) value;
        data[at + 1] = (byte) (value >> 8);
    }

    public byte[] toArray() {
        return Arrays.copyOf(data, length);
    }
}
