package lamplight.agi.model;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;

/** Some of a game's data. It never changes, and reading past its end is a {@link AgiException} that names it. */
public final class Bytes {
    private static final byte[] KEY = "Avis Durgan".getBytes(StandardCharsets.US_ASCII);
    private static final Charset CODE_PAGE = Charset.forName("IBM437");

    private final String name;
    private final byte[] data;

    public Bytes(String name, byte[] data) {
        this.name = name;
        this.data = data.clone();
    }

    public static byte[] encode(String text) {
        return text.getBytes(CODE_PAGE);
    }

    public static String decode(byte[] text) {
        return new String(text, CODE_PAGE);
    }

    public String name() {
        return name;
    }

    public int length() {
        return data.length;
    }

    public int u8(int at) {
        if (at < 0 || at >= data.length) {
            throw damage();
        }
        return data[at] & 0xFF;
    }

    public int u16(int at) {
        return u8(at) | (u8(at + 1) << 8);
    }

    public int bigEndian16(int at) {
        return (u8(at) << 8) | u8(at + 1);
    }

    /** The text from an offset up to a zero or the end. */
    public String text(int at) {
        int end = at;
        while (end < data.length && u8(end) != 0) {
            end++;
        }
        return decode(slice(name, at, end - at).data);
    }

    public Bytes slice(String newName, int at, int length) {
        if (at < 0 || length < 0 || at + length > data.length) {
            throw new Bytes(newName, new byte[0]).damage();
        }
        return new Bytes(newName, Arrays.copyOfRange(data, at, at + length));
    }

    /** The same, with Sierra's cipher applied from an offset on. Applying it twice undoes it. */
    public Bytes ciphered(int from) {
        Bytes changed = new Bytes(name, data);
        for (int at = from; at < data.length; at++) {
            changed.data[at] ^= KEY[(at - from) % KEY.length];
        }
        return changed;
    }

    public byte[] toArray() {
        return data.clone();
    }

    /** The name is only for messages, and does not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes bytes && Arrays.equals(data, bytes.data);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(data);
    }

    public AgiException damage() {
        return new AgiException(Wording.capitalise(name) + " is damaged or cut short.");
    }
}
