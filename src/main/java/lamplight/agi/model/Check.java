package lamplight.agi.model;

import java.util.List;
import java.util.Optional;

/** The table of tests. */
public enum Check implements Operation {
    EQUALN(1, "vn", "The var holds the number. Also written `x == 5`."),
    EQUALV(2, "vv", "The vars are equal. Also written `x == y`."),
    LESSN(3, "vn", "The var is below the number. Also written `x < 5`."),
    LESSV(4, "vv", "The first var is below the second. Also written `x < y`."),
    GREATERN(5, "vn", "The var is above the number. Also written `x > 5`."),
    GREATERV(6, "vv", "The first var is above the second. Also written `x > y`."),
    ISSET(7, "f", "The flag is on. A flag's name alone means the same."),
    ISSET_V(8, "v", "The flag whose number is in the var is on."),
    HAS(9, "i", "The player is carrying the item."),
    OBJ_IN_ROOM(10, "iv", "The item is in the room whose number is in the var."),
    POSN(11, "onnnn", "The object's bottom left corner is in a box: x1, y1, x2, y2."),
    CONTROLLER(12, "c", "The controller's key or menu entry was used in this cycle."),
    HAVE_KEY(13, "", "A key has been pressed."),
    SAID(14, "l", "The player typed these words. `anyword` fits any one, and `rol` all the rest."),
    COMPARE_STRINGS(15, "ss", "The strings are alike, but for case, spaces and punctuation."),
    OBJ_IN_BOX(16, "onnnn", "All of the object's baseline is in the box."),
    CENTER_POSN(17, "onnnn", "The middle of the object's baseline is in the box."),
    RIGHT_POSN(18, "onnnn", "The right end of the object's baseline is in the box.");

    public static final List<Check> ALL = List.of(values());

    private final int code;
    private final String letters;
    private final String help;

    Check(int code, String letters, String help) {
        this.code = code;
        this.letters = letters;
        this.help = help;
    }

    public static Optional<Check> withCode(int code) {
        return code >= 1 && code <= ALL.size() ? Optional.of(ALL.get(code - 1)) : Optional.empty();
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String letters() {
        return letters;
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public List<String> aliases() {
        return this == SAID ? List.of("said1", "said3") : this == ISSET_V ? List.of("issetv") : List.of();
    }
}
