package lamplight.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Works out how a file's bytes are encoded, and reads them. */
final class Decoder {
    /** UTF-32 comes first because its little-endian mark starts with UTF-16's. */
    private static final List<Encoding> MARKED =
            List.of(Encoding.UTF_32_LE, Encoding.UTF_32_BE, Encoding.UTF_16_LE, Encoding.UTF_16_BE, Encoding.UTF_8_BOM);

    private static final int SAMPLE_SIZE = 4096;
    private static final char CONTROL_Z = 0x1A;

    record Decoded(String text, Encoding encoding) {}

    private Decoder() {}

    static Decoded decode(byte[] bytes) throws NotTextException {
        Decoded decoded = decodeAsAnything(bytes);
        requireText(decoded.text());
        return decoded;
    }

    /** Such files come from DOS, which left whatever it liked after a ^Z. */
    static Decoded decode(byte[] bytes, Encoding fixed) throws NotTextException {
        if (MARKED.stream().anyMatch(marked -> startsWith(bytes, marked.byteOrderMark()))) {
            return decode(bytes);
        }
        String text = new String(bytes, fixed.charset());
        requireText(text.substring(0, (text + CONTROL_Z).indexOf(CONTROL_Z)));
        return new Decoded(text, fixed);
    }

    private static void requireText(String text) throws NotTextException {
        if (looksBinary(text)) {
            throw new NotTextException("is not a text file. If it comes from a word processor, save it as plain text.");
        }
        if (text.startsWith("{\\rtf")) {
            throw new NotTextException("is a rich text (RTF) document. Save it as plain text.");
        }
    }

    private static Decoded decodeAsAnything(byte[] bytes) throws NotTextException {
        Encoding encoding = MARKED.stream()
                .filter(candidate -> startsWith(bytes, candidate.byteOrderMark()))
                .findFirst()
                .orElseGet(() -> guessUnmarked(bytes));
        int start = encoding.byteOrderMark().length;
        ByteBuffer content = ByteBuffer.wrap(bytes, start, bytes.length - start);
        if (encoding == Encoding.UTF_8 || encoding == Encoding.UTF_8_BOM) {
            return decodeBytewise(content, encoding);
        }
        try {
            return new Decoded(encoding.charset().newDecoder().decode(content).toString(), encoding);
        } catch (CharacterCodingException e) {
            throw new NotTextException("starts like " + encoding.label() + " text, but is damaged or cut short.");
        }
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }

    /** Keywords are ASCII, so UTF-16 shows itself by a zero in every other byte. */
    private static Encoding guessUnmarked(byte[] bytes) {
        int sampled = Math.min(bytes.length, SAMPLE_SIZE);
        int[] zeros = new int[2];
        for (int i = 0; i < sampled; i++) {
            if (bytes[i] == 0) {
                zeros[i % 2]++;
            }
        }
        if (zeros[1] > sampled / 8 && zeros[0] <= zeros[1] / 8) {
            return Encoding.UTF_16_LE_UNMARKED;
        }
        if (zeros[0] > sampled / 8 && zeros[1] <= zeros[0] / 8) {
            return Encoding.UTF_16_BE_UNMARKED;
        }
        return Encoding.UTF_8;
    }

    /** Reads UTF-8 with any stray bytes as Windows-1252, or all as Windows-1252 if stray bytes are the rule. */
    private static Decoded decodeBytewise(ByteBuffer content, Encoding utf8) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        char[] windows1252 = windows1252Characters();
        CharBuffer text = CharBuffer.allocate(content.remaining());
        int strays = 0;
        while (decoder.decode(content, text, true).isError()) {
            text.put(windows1252[Byte.toUnsignedInt(content.get())]);
            strays++;
        }
        long wellFormed = text.flip().chars().filter(c -> c >= 0x80).count() - strays;
        if (strays <= wellFormed || utf8 == Encoding.UTF_8_BOM) {
            return new Decoded(text.toString(), utf8);
        }
        text.clear();
        content.rewind();
        while (content.hasRemaining()) {
            text.put(windows1252[Byte.toUnsignedInt(content.get())]);
        }
        return new Decoded(text.flip().toString(), Encoding.WINDOWS_1252);
    }

    /** The five bytes that the code page leaves undefined keep their value, as they do in Windows. */
    private static char[] windows1252Characters() {
        char[] characters = new char[256];
        for (int b = 0; b < characters.length; b++) {
            char decoded = new String(new byte[] {(byte) b}, Encoding.WINDOWS_1252.charset()).charAt(0);
            characters[b] = decoded == '\uFFFD' ? (char) b : decoded;
        }
        return characters;
    }

    /** Old disk systems padded a file's end with zeros, so only a zero before that counts. */
    private static boolean looksBinary(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == 0) {
            end--;
        }
        if (text.lastIndexOf(0, end - 1) >= 0 || (end == 0 && !text.isEmpty())) {
            return true;
        }
        long controls = text.chars()
                .limit(Math.min(end, SAMPLE_SIZE))
                .filter(c -> c < ' ' && !Characters.isSpace((char) c))
                .count();
        return controls > 2 + Math.min(end, SAMPLE_SIZE) / 50;
    }
}
