package lamplight.gruescript.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import lamplight.language.Keyword;

/** The table of the standard messages and captions, which {@code localise} replaces. */
public enum Phrase implements Keyword {
    TALKING_TO("Talking to:"),
    ASK_ABOUT("Ask about:"),
    TELL_ABOUT("Tell about:"),
    SAY("Say:"),
    ITS_DARK("It's dark."),
    YOU_CAN_ALSO_SEE("{You} can also see:"),
    YOU_CAN_ALSO_SEE_SCROLLER("{You} can also see"),
    YOURE_HOLDING("{Youre} holding:"),
    YOURE_CARRYING("{Youre} carrying:"),
    YOURE_WEARING("{Youre} wearing:"),
    TAKEN("Taken."),
    YOU_CANT_CARRY_ANY_MORE("{You} can't carry any more."),
    DROPPED("Dropped."),
    EXITS("Exits:"),
    ACTIONS("Actions:"),
    YOU_CANT_SEE("{You} can't see!"),
    ITS_TOO_DARK_TO_SEE_CLEARLY("It's too dark to see clearly."),
    YOU_SEE_NOTHING_SPECIAL_ABOUT_THAT("{You} see nothing special about {the $this}."),
    OK_YOURE_WEARING_IT("OK, {youre} wearing {obj $this}."),
    OK_YOUVE_TAKEN_IT_OFF("OK, {youve} taken {obj $this} off."),
    TIME_PASSES("Time passes..."),
    YOU_START_TALKING_TO("{You} start talking to {the $this}."),
    YOU_STOP_TALKING_TO("{You} stop talking to {the $this}."),
    YOU_ARE_DEAD("{You_are} dead"),
    AND("and"),
    OR("or"),
    SAVE_BUTTON("save game"),
    RESTORE_BUTTON("restore game"),
    RESTART_BUTTON("restart game"),
    UNDO("undo"),
    CANT_UNDO("Can't undo, sorry"),
    UNDONE("Undone \"{$this}\""),
    RESTART_PROMPT("Really restart this game?"),
    RESTART_CONFIRM("Restart"),
    RESTART_CANCEL("Continue"),
    SAVE_PROMPT("Save game as:"),
    SAVE_CONFIRM("Save"),
    SAVE_CANCEL("Cancel"),
    OPTIONS("options"),
    CREDITS("credits"),
    FONT("font"),
    FONT_SIZE("font size"),
    PRINT_ROOM_TITLE_IN_SCROLLER("Print room title in scroller:"),
    LIST_OBJECTS_IN_SCROLLER("List objects in scroller:"),
    OPTIONS_TITLE("Display options"),
    OPTIONS_ALWAYS("Always"),
    OPTIONS_LANDSCAPE_ONLY("Landscape only"),
    OPTIONS_NEVER("Never"),
    OPTIONS_DONE("done"),
    INTRO_BY("By"),
    INTRO_FOR_INSTRUCTIONS_CLICK("For instructions, click:"),
    INTRO_INSTRUCTIONS_BUTTON("instructions"),
    INSTRUCTIONS("Everything that can be done is a button. The exits lead to other places, and the buttons beside a "
            + "thing act on it. Press something carried to hold it: what is held can bring out new buttons elsewhere. "
            + "If things go badly, there is undo."),
    MENU("menu"),
    LOOK("look"),
    MORE("more"),
    START("Start"),
    WELCOME_BACK("Welcome back. Continue where you left off?"),
    START_AGAIN("Start again"),
    SAVED("The game is saved."),
    NO_SAVED_GAMES("There are no saved games yet."),
    TRANSCRIPT("download transcript"),
    TRANSCRIPT_ADVICE("Send the file to the game's author. If none was downloaded, copy this text instead."),
    DOWNLOAD("Download"),
    DOWNLOAD_ADVICE(
            "Keep the file, and load it from the list of saved games. If none was downloaded, copy this text into a file instead."),
    FILE_ADVICE("A browser may forget its saved games. Only a downloaded file is sure to be kept."),
    LOAD_FILE("Load a file"),
    REPLACE_PROMPT("Replace the saved game of this name?"),
    REPLACE_CONFIRM("Replace"),
    DELETE_PROMPT("Delete this for good?"),
    DELETE_CONFIRM("Delete"),
    OTHER_PLAYS("Other plays"),
    TURN_NUMBER("Turn"),
    RESTART_ADVICE("This play will stay among the saved games."),
    NOT_SAVED("This browser would not keep the saved game."),
    NOT_KEPT("This browser is not keeping your progress. Download it before you leave the page."),
    GIVE_UP_PROMPT("This browser cannot keep your present play. It will be lost unless you download it first."),
    GIVE_UP_CONFIRM("Leave this play");

    public static final Map<String, Phrase> BY_WORD = Keyword.bySpelling(List.of(values()));

    private final String english;

    Phrase(String english) {
        this.english = english;
    }

    public String english() {
        return english;
    }

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String arguments() {
        return "";
    }

    @Override
    public String help() {
        return "Replaces `" + english + "`";
    }
}
