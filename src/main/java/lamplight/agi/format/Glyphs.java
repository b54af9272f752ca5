package lamplight.agi.format;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Lamplight's own 8 by 8 letters. Each is drawn five dots wide, and widened to look at home on such a screen. */
public final class Glyphs {
    /** A character, and then its eight rows, each as a digit in base 32. */
    private static final String LETTERS = """
            !44444040 "aa000000 #aavavaa0 $4fke5u40 %op248j30 &cik8lid0 '44800000 (24888420 )84222480 *04lel400
            +044v4400 ,00000448 -000v0000 .00000440 /11248gg0 0ehjlphe0 14c4444e0 2eh1248v0 3u11e11u0 426aiv220
            5vgu11he0 668guhhe0 7v1248880 8ehhehhe0 9ehhf12c0 :04400440 ;04400448 <248g8420 =00v0v000 >84212480
            ?eh124040 @ehnlngf0 A4ahhvhh0 Buhhuhhu0 Cehggghe0 Dsihhhis0 Evgguggv0 Fvgguggg0 Gehgjhhf0 Hhhhvhhh0
            Ie44444e0 J3111hhe0 Khikokih0 Lggggggv0 Mhrllhhh0 Nhpljhhh0 Oehhhhhe0 Puhhuggg0 Qehhhlid0 Ruhhukih0
            Sehge1he0 Tv4444440 Uhhhhhhe0 Vhhhhha40 Whhhllrh0 Xhha4ahh0 Yhha44440 Zv1248gv0 [e88888e0 \\gg842110
            ]e22222e0 ^4ah00000 _0000000v `84200000 a00e1fhf0 bgguhhhu0 c00ehghe0 d11fhhhf0 e00ehvge0 f698u8880
            g00fhhf1u hgguhhhh0 i40c444e0 j10311hhe kgghisih0 l44444460 m00qllll0 n00uhhhh0 o00ehhhe0 p00uhhugg
            q00fhhf11 r00mpggg0 s00fge1u0 t88u88960 u00hhhhf0 v00hhha40 w00hllla0 x00ha4ah0 y00hhhf1u z00v248v0
            {344o4430 |44404440 }o44344o0 ~dm000000 ¡40444440 ¿4048ghe0 ¢4fkkkf40 £698u88v0 ¥hav4v440 ßcikihhm0
            æ00q5fkb0 Æfkknskn0 «05aka500 »0ka5ak00 °ciic0000 ·00040000 ±44v440v0 ÷040v0400 µ00hhhugg ½gi4b1230
            """;

    /** The top two rows of a letter that has an accent. */
    private static final Map<Character, String> ACCENTS =
            Map.of('\u0300', "84", '\u0301', "24", '\u0302', "4a", '\u0303', "dm", '\u0308', "a0", '\u030A', "44");

    private static final String UNKNOWN = "vhhhhhv0";
    private static final int CENTRE = 0x18;
    private static final int SIDES = 0b10001;

    private final Map<Character, String> drawn = new HashMap<>();
    private final Map<Character, Long> shapes = new HashMap<>();

    public Glyphs() {
        Arrays.stream(LETTERS.strip().split("\\s+"))
                .forEach(letter -> drawn.put(letter.charAt(0), letter.substring(1)));
    }

    /** Eight rows of eight bits, with the top left pixel as the highest. */
    public long shapeOf(char character) {
        return shapes.computeIfAbsent(character, this::make);
    }

    private long make(char character) {
        if (character <= ' ' || Character.isSpaceChar(character)) {
            return 0;
        }
        String name = String.valueOf(Character.getName(character));
        if (name.startsWith("BOX DRAWINGS")) {
            return boxLines(name);
        }
        return switch (character) {
            case '█' -> -1L;
            case '▀' -> 0xFFFFFFFF00000000L;
            case '▄' -> 0xFFFFFFFFL;
            case '▌' -> 0xF0F0F0F0F0F0F0F0L;
            case '▐' -> 0x0F0F0F0F0F0F0F0FL;
            case '■' -> 0x00003C3C3C3C0000L;
            case '░' -> 0x8822882288228822L;
            case '▒' -> 0xAA55AA55AA55AA55L;
            case '▓' -> 0x77DD77DD77DD77DDL;
            default -> widened(rowsOf(character));
        };
    }

    private String rowsOf(char character) {
        String parts = Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFKD);
        String plain = drawn.getOrDefault(character, drawn.getOrDefault(parts.charAt(0), UNKNOWN));
        if (parts.length() < 2 || drawn.containsKey(character)) {
            return plain;
        }
        String accent = ACCENTS.get(parts.charAt(1));
        if (accent == null) {
            return plain.substring(0, 7) + "4";
        }
        // A capital loses a row to make room.
        return Character.isUpperCase(character)
                ? accent + plain.charAt(0) + plain.substring(2, 5) + plain.substring(6)
                : accent + plain.substring(2);
    }

    private static long widened(String rows) {
        boolean isNarrow = rows.chars().allMatch(row -> (Character.digit(row, 32) & SIDES) == 0);
        long shape = 0;
        for (int i = 0; i < rows.length(); i++) {
            int dots = Character.digit(rows.charAt(i), 32);
            int row = (dots << 2) | ((dots & 0x10) << 3) | ((dots & 1) << 1);
            // A lone stroke in the middle is as thick as those at the sides.
            boolean isThin = dots == 8 || dots == 4 || dots == 2;
            // A serif grows with its stroke, or an I would look like a bracket.
            boolean isSerif = isNarrow && (dots & (dots << 1)) != 0;
            shape = (shape << 8) | row | (isThin || isSerif ? row << 1 : 0);
        }
        return shape;
    }

    private static long boxLines(String name) {
        boolean vertical = name.contains("VERTICAL");
        boolean horizontal = name.contains("HORIZONTAL");
        long shape = 0;
        for (int row = 0; row < 8; row++) {
            boolean upright = vertical || (row <= 4 && name.contains("UP")) || (row >= 3 && name.contains("DOWN"));
            int across = (horizontal || name.contains("LEFT") ? 0xF8 : 0)
                    | (horizontal || name.contains("RIGHT") ? 0x1F : 0);
            shape = (shape << 8) | (upright ? CENTRE : 0) | (row == 3 || row == 4 ? across : 0);
        }
        return shape;
    }
}
