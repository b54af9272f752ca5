package lamplight.agi.model;

/** The table of the flags that mean something to the interpreter. */
public enum Flag implements Reserved {
    ON_WATER(0, "All of ego's baseline is on control value 3."),
    EGO_HIDDEN(1, "None of ego can be seen."),
    HAVE_INPUT(2, "The player has entered a line."),
    HIT_SPECIAL(3, "Ego's baseline touches control value 2."),
    HAVE_MATCH(4, "A `said` has matched the line, so no other will."),
    INIT_LOG(5, "This is the first scan in the room."),
    RESTART_IN_PROGRESS(6, "This is the first scan after a restart."),
    NO_SCRIPT(7, "Unused."),
    ENABLE_DOUBLE_CLICK(8, "For a joystick, and unused."),
    SOUND_ON(9, "Sounds are played."),
    ENABLE_TRACE(10, "Unused."),
    HAS_NOISE_CHANNEL(11, "Always on at the start."),
    RESTORE_IN_PROGRESS(12, "This is the first scan after a restore."),
    ENABLE_OBJ_SELECT(13, "The inventory lets the player pick an item."),
    ENABLE_MENU(14, "`menu.input` works."),
    LEAVE_WINDOW(15, "The next window stays up, and the game goes on."),
    NO_PROMPT_RESTART(16, "`restart.game` does not ask.");

    private final int number;
    private final String help;

    Flag(int number, String help) {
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
