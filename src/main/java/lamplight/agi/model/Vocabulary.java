package lamplight.agi.model;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The words that a game knows, each with the number of its group of synonyms, as in {@code WORDS.TOK}. */
public record Vocabulary(SortedMap<String, Integer> groups) {
    public static final int IGNORED = 0;
    public static final int ANY_WORD = 1;
    public static final int REST_OF_LINE = 9999;

    private static final int LETTERS = 26;
    private static final int MASK = 0x7F;
    private static final int LAST = 0x80;

    public static Vocabulary read(Bytes file) {
        SortedMap<String, Integer> groups = new TreeMap<>();
        StringBuilder word = new StringBuilder();
        int at = 2 * LETTERS;
        while (at + 4 <= file.length()) {
            word.setLength(Math.min(word.length(), file.u8(at++)));
            do {
                word.append((char) ((file.u8(at) & MASK) ^ MASK));
            } while (file.u8(at++) < LAST && at < file.length());
            if (at + 2 <= file.length()) {
                groups.putIfAbsent(word.toString(), file.bigEndian16(at));
            }
            at += 2;
        }
        return new Vocabulary(groups);
    }

    public byte[] write() {
        ByteWriter out = new ByteWriter().bytes(new byte[2 * LETTERS]);
        String previous = "";
        for (Map.Entry<String, Integer> entry : groups.entrySet()) {
            String word = entry.getKey();
            int shared = Math.min(
                    word.length() - 1, Math.max(0, Arrays.mismatch(previous.toCharArray(), word.toCharArray())));
            int letter = word.charAt(0) - 'a';
            if (!previous.startsWith(word.substring(0, 1)) && letter >= 0 && letter < LETTERS) {
                out.patch16(2 * letter, Short.reverseBytes((short) out.length()));
            }
            out.u8(shared);
            for (int i = shared; i < word.length(); i++) {
                out.u8((word.charAt(i) ^ MASK) | (i == word.length() - 1 ? LAST : 0));
            }
            out.u8(entry.getValue() >> 8, entry.getValue());
            previous = word;
        }
        return out.u8(0).toArray();
    }

    /** A word of a group, for showing. */
    public String wordFor(int group) {
        return groups.entrySet().stream()
                .filter(entry -> entry.getValue() == group)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("?");
    }
}
