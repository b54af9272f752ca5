package lamplight.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.OptionalInt;

/** The ways in which a source file's characters may be stored. */
public enum Encoding {
    UTF_8("UTF-8", "UTF-8", false),
    UTF_8_BOM("UTF-8 with BOM", "UTF-8", true),
    UTF_16_LE("UTF-16 LE", "UTF-16LE", true),
    UTF_16_BE("UTF-16 BE", "UTF-16BE", true),
    UTF_16_LE_UNMARKED("UTF-16 LE without BOM", "UTF-16LE", false),
    UTF_16_BE_UNMARKED("UTF-16 BE without BOM", "UTF-16BE", false),
    UTF_32_LE("UTF-32 LE", "UTF-32LE", true),
    UTF_32_BE("UTF-32 BE", "UTF-32BE", true),
    WINDOWS_1252("Windows-1252", "windows-1252", false),
    CODE_PAGE_437("Code page 437", "IBM437", false);

    private final String label;
    private final String charsetName;
    private final boolean marked;

    Encoding(String label, String charsetName, boolean marked) {
        this.label = label;
        this.charsetName = charsetName;
        this.marked = marked;
    }

    public String label() {
        return label;
    }

    Charset charset() {
        return Charset.forName(charsetName);
    }

    byte[] byteOrderMark() {
        return marked ? "\uFEFF".getBytes(charset()) : new byte[0];
    }

    /** The offset of the first character that this encoding has no bytes for. */
    public OptionalInt firstUnwritable(String text) {
        CharsetEncoder encoder = charset().newEncoder();
        CharBuffer characters = CharBuffer.wrap(text);
        ByteBuffer scratch = ByteBuffer.allocate(8192);
        CoderResult result;
        do {
            result = encoder.encode(characters, scratch.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? OptionalInt.of(characters.position()) : OptionalInt.empty();
    }

    /** Fails rather than write a {@code ?}. */
    byte[] encode(String text) throws CharacterCodingException {
        ByteBuffer encoded = charset().newEncoder().encode(CharBuffer.wrap(marked ? '\uFEFF' + text : text));
        byte[] bytes = new byte[encoded.remaining()];
        encoded.get(bytes);
        return bytes;
    }
}
