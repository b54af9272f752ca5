package lamplight.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
    CODE_PAGE_437("Code page 437", "IBM437", false),
    CODE_PAGE_850("Code page 850", "IBM850", false),
    CODE_PAGE_852("Code page 852", "IBM852", false),
    CODE_PAGE_855("Code page 855", "IBM855", false),
    CODE_PAGE_857("Code page 857", "IBM857", false),
    CODE_PAGE_858("Code page 858", "IBM00858", false),
    CODE_PAGE_860("Code page 860", "IBM860", false),
    CODE_PAGE_861("Code page 861", "IBM861", false),
    CODE_PAGE_863("Code page 863", "IBM863", false),
    CODE_PAGE_869("Code page 869", "IBM869", false);

    private final String label;
    private final String charsetName;
    private final boolean marked;

    Encoding(String label, String charsetName, boolean marked) {
        this.label = label;
        this.charsetName = charsetName;
        this.marked = marked;
    }

    /** That of DOS with a number, or Windows-1252. */
    public static Optional<Encoding> ofCodePage(String number) {
        return Stream.of(values())
                .filter(each -> each.label.matches("(Code page |Windows-)" + Pattern.quote(number)))
                .findFirst();
    }

    /** Whether it is only for the files of a project that asks for it. */
    public boolean isRare() {
        return compareTo(CODE_PAGE_437) > 0;
    }

    public String label() {
        return label;
    }

    public Charset charset() {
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
