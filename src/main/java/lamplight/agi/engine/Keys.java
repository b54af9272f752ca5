package lamplight.agi.engine;

import java.util.List;
import lamplight.agi.model.Bytes;

/** A key is its character's code in code page 437, or else its PC scan code times 256. */
public final class Keys {
    public static final int BACKSPACE = 8;
    public static final int ENTER = 13;
    public static final int ESCAPE = 27;
    public static final int HOME = scan(71);
    public static final int UP = scan(72);
    public static final int PAGE_UP = scan(73);
    public static final int LEFT = scan(75);
    public static final int STOP = scan(76);
    public static final int RIGHT = scan(77);
    public static final int END = scan(79);
    public static final int DOWN = scan(80);
    public static final int PAGE_DOWN = scan(81);

    /** In the order of the directions' numbers. */
    static final List<Integer> DIRECTIONS = List.of(STOP, UP, PAGE_UP, RIGHT, PAGE_DOWN, DOWN, END, LEFT, HOME);

    private Keys() {}

    public static int scan(int code) {
        return code << 8;
    }

    public static int of(char character) {
        return Bytes.encode(String.valueOf(character))[0] & 0xFF;
    }

    /** Whether a character is one that a game can be given. */
    public static boolean canType(char character) {
        return !Character.isISOControl(character) && (character == '?' || of(character) != '?');
    }

    static boolean isCharacter(int key) {
        return key < scan(1);
    }

    /** A line after a key has been typed at its end. */
    static String edit(String line, int key, int longest) {
        if (key == BACKSPACE) {
            return line.substring(0, Math.max(0, line.length() - 1));
        }
        return key >= ' ' && isCharacter(key) && line.length() < longest
                ? line + Bytes.decode(new byte[] {(byte) key})
                : line;
    }
}
