package lamplight.gruescript.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import lamplight.language.Keyword;

/** The parts of the play panel that a game can colour. */
public enum ColourArea implements Keyword {
    PAGE_BACKGROUND,
    STATUSBAR_BACKGROUND,
    STATUSBAR_TEXT,
    MAIN_BACKGROUND,
    MAIN_TEXT,
    MAIN_PROMPT,
    MAIN_TEXT_OLD,
    MAIN_PROMPT_OLD,
    INSTRUCTIONS_BUTTON,
    INSTRUCTIONS_BUTTON_TEXT,
    CONVERSATION_BACKGROUND,
    CONVERSATION_TEXT,
    CONVERSATION_BUTTON,
    CONVERSATION_BUTTON_TEXT,
    ROOM_BACKGROUND,
    ROOM_TEXT,
    ROOM_BUTTON,
    ROOM_BUTTON_TEXT,
    EXAMINE_BUTTON,
    EXAMINE_BUTTON_TEXT,
    INVENTORY_BACKGROUND,
    INVENTORY_TEXT,
    INVENTORY_BUTTON,
    INVENTORY_BUTTON_TEXT,
    INVENTORY_INACTIVE_TEXT,
    SAVE_BACKGROUND,
    SAVE_BUTTON,
    SAVE_BUTTON_TEXT;

    public static final Map<String, ColourArea> BY_WORD = Keyword.bySpelling(List.of(values()));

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
        String area =
                switch (word().substring(0, word().indexOf('_'))) {
                    case "page" -> "the page around the game";
                    case "statusbar" -> "the status bar";
                    case "main" -> "the scroller";
                    case "instructions" -> "the offer of instructions";
                    case "conversation" -> "the conversation pane";
                    case "room" -> "the room pane";
                    case "examine" -> "a thing's name, when it examines the thing";
                    case "inventory" -> "the inventory";
                    default -> "the row with save, restore, restart and undo";
                };
        return "Colours the " + word().substring(word().indexOf('_') + 1).replace('_', ' ') + " of " + area + ".";
    }
}
