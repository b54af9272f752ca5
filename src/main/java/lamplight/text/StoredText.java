package lamplight.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.CharacterCodingException;
import java.util.Arrays;

/** A file's text, with all that is needed to write it back as it was: its encoding and its line endings. */
public final class StoredText {
    private final byte[] bytes;
    private final String withOwnEndings;
    private final String text;
    private final Encoding encoding;

    private StoredText(byte[] bytes, String withOwnEndings, Encoding encoding) {
        this.bytes = bytes;
        this.withOwnEndings = withOwnEndings;
        this.text = LineEndings.normalise(withoutPadding(withOwnEndings));
        this.encoding = encoding;
    }

    public static StoredText of(String text) {
        return new StoredText(text.getBytes(UTF_8), text, Encoding.UTF_8);
    }

    public static StoredText decode(byte[] bytes) throws NotTextException {
        Decoder.Decoded decoded = Decoder.decode(bytes);
        return new StoredText(bytes.clone(), decoded.text(), decoded.encoding());
    }

    /** For a kind of file that is always in one encoding, unless a byte order mark says otherwise. */
    public static StoredText decode(byte[] bytes, Encoding fixed) throws NotTextException {
        Decoder.Decoded decoded = Decoder.decode(bytes, fixed);
        return new StoredText(bytes.clone(), decoded.text(), decoded.encoding());
    }

    private static String withoutPadding(String text) {
        int padding = text.indexOf(0);
        return padding < 0 ? text : text.substring(0, padding);
    }

    /** The text, with every line ending in {@code \n}. */
    public String text() {
        return text;
    }

    public Encoding encoding() {
        return encoding;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public boolean hasBytes(byte[] others) {
        return Arrays.equals(bytes, others);
    }

    /** The file as it should be stored once it holds the given text. */
    public StoredText edited(String newText, Encoding newEncoding) throws CharacterCodingException {
        if (newText.equals(text) && newEncoding == encoding) {
            return this;
        }
        String restored = LineEndings.restore(newText, withoutPadding(withOwnEndings));
        return new StoredText(newEncoding.encode(restored), restored, newEncoding);
    }
}
