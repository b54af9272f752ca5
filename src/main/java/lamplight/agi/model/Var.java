package lamplight.agi.model;

/** The table of the vars that mean something to the interpreter. */
public enum Var implements Reserved {
    CURRENT_ROOM(0, "The room that the player is in."),
    PREVIOUS_ROOM(1, "The room before this one."),
    EDGE_EGO_HIT(2, "The edge that ego has reached: `top`, `right`, `bottom`, `left`, or 0."),
    SCORE(3, "The score on the status line."),
    OBJ_HIT_EDGE(4, "Which other object has reached an edge."),
    EDGE_OBJ_HIT(5, "Which edge that object has reached."),
    EGO_DIR(6, "Which way ego is going."),
    MAX_SCORE(7, "The best score on the status line."),
    MEMORY_LEFT(8, "Always 255."),
    UNKNOWN_WORD(9, "Which typed word, from 1, is not in the vocabulary."),
    ANIMATION_INTERVAL(10, "How many twentieths of a second a cycle takes."),
    ELAPSED_SECONDS(11, "The clock's seconds."),
    ELAPSED_MINUTES(12, "The clock's minutes."),
    ELAPSED_HOURS(13, "The clock's hours."),
    ELAPSED_DAYS(14, "The clock's days."),
    DOUBLE_CLICK_DELAY(15, "For a joystick, and unused."),
    CURRENT_EGO(16, "The view that ego had on entering the room."),
    ERROR_NUMBER(17, "Not 0 once a fault has stopped the game."),
    ERROR_PARAMETER(18, "The logic in which that fault was."),
    LAST_CHAR(19, "The character that was typed in this cycle."),
    MACHINE_TYPE(20, "Always 0, for a PC."),
    PRINT_TIMEOUT(21, "How many half seconds the next window stays up, unless it is 0."),
    NUMBER_OF_VOICES(22, "Always 3."),
    ATTENUATION(23, "How much quieter sounds are, from 0 to 15."),
    INPUT_LENGTH(24, "The most that can be typed on the input line."),
    SELECTED_OBJECT(25, "The item picked from the inventory, or 255."),
    MONITOR_TYPE(26, "Always 3, for EGA.");

    private final int number;
    private final String help;

    Var(int number, String help) {
        this.number = number;
        this.help = help;
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public String help() {
        return help;
    }
}
