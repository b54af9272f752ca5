package lamplight.agi.engine;

import java.util.List;
import java.util.Optional;
import lamplight.agi.format.Colours;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Var;

/** Puts text on the screen: anywhere, in a window, and on the status and input lines. */
final class TextRenderer {
    static final int CENTRED = -1;
    static final int USUAL_WIDTH = 30;

    private static final int MOST_LINES = 19;
    private static final int MARGIN_ACROSS = 10;
    private static final int MARGIN_DOWN = 5;

    private final State state;
    private final Screen screen;
    private final SpriteRenderer spriteRenderer;
    private final Messages messages;

    /** What has been typed on the input line. */
    String typed = "";

    String lastTyped = "";

    /** The words in the window that is up, if one is. */
    Optional<String> window = Optional.empty();

    int cursorRow;
    int cursorColumn;

    private List<Integer> statusShown = List.of();
    private Runnable removeWindow = () -> {};

    TextRenderer(State state, Screen screen, SpriteRenderer spriteRenderer, Messages messages) {
        this.state = state;
        this.screen = screen;
        this.spriteRenderer = spriteRenderer;
        this.messages = messages;
    }

    /** Over a picture, the only backgrounds are black and white. */
    int paperFor(int colour) {
        return spriteRenderer.textMode || colour == Colours.BLACK ? colour : Colours.WHITE;
    }

    void write(int row, int column, String text) {
        screen.write(
                row,
                column,
                text,
                spriteRenderer.textMode || state.paper == Colours.BLACK ? state.ink : Colours.BLACK,
                paperFor(state.paper));
        cursorRow = row;
        cursorColumn = column + text.length();
    }

    void display(int row, int column, String text) {
        // A line that exactly fills the row is not broken.
        List<String> lines = Messages.wrap(text, Screen.COLUMNS + (text.length() == Screen.COLUMNS ? 1 : 0));
        for (int i = 0; i < lines.size(); i++) {
            write(row + i, i == 0 ? column : 0, lines.get(i));
        }
    }

    void openWindow(String text, int row, int column, int width) {
        closeWindow();
        List<String> lines = Messages.wrap(text, width == 0 ? USUAL_WIDTH : width).stream()
                .limit(MOST_LINES)
                .toList();
        int longest = lines.stream().mapToInt(String::length).max().orElse(0);
        int firstRow = state.pictureRow + (row == CENTRED ? 1 + (MOST_LINES - lines.size()) / 2 : row);
        int firstColumn = column == CENTRED ? (Screen.COLUMNS - longest) / 2 : column;
        int left = firstColumn * Screen.CELL - MARGIN_ACROSS;
        int top = firstRow * Screen.CELL - MARGIN_DOWN;
        int across = longest * Screen.CELL + 2 * MARGIN_ACROSS;
        int down = lines.size() * Screen.CELL + 2 * MARGIN_DOWN;
        byte[] before = screen.copy();
        removeWindow = () -> {
            screen.restore(before, left, top, across, down);
            spriteRenderer.show(
                    new SpriteRenderer.Area(left / 2, top - state.pictureRow * Screen.CELL, across / 2, down));
        };
        screen.frame(left, top, across, down, Colours.RED);
        for (int i = 0; i < lines.size(); i++) {
            screen.write(firstRow + i, firstColumn, lines.get(i), Colours.BLACK, Colours.WHITE);
        }
        window = Optional.of(text);
    }

    void closeWindow() {
        if (window.isPresent()) {
            removeWindow.run();
            window = Optional.empty();
        }
    }

    void showStatusIfChanged() {
        List<Integer> status = List.of(state.get(Var.SCORE), state.get(Var.MAX_SCORE), state.is(Flag.SOUND_ON) ? 1 : 0);
        if (!status.equals(statusShown)) {
            statusShown = status;
            showStatus();
        }
    }

    void showStatus() {
        if (state.showsStatus && !spriteRenderer.textMode) {
            screen.fillRows(state.statusRow, state.statusRow, Colours.WHITE);
            screen.write(
                    state.statusRow,
                    1,
                    "Score:" + state.get(Var.SCORE) + " of " + state.get(Var.MAX_SCORE),
                    Colours.BLACK,
                    Colours.WHITE);
            screen.write(
                    state.statusRow,
                    30,
                    state.is(Flag.SOUND_ON) ? "Sound:on" : "Sound:off",
                    Colours.BLACK,
                    Colours.WHITE);
        }
    }

    private String prompt() {
        return messages.expand(state.string(0), 0);
    }

    int longestInput() {
        return Math.min(state.get(Var.INPUT_LENGTH), Screen.COLUMNS - prompt().length() - state.cursor.length());
    }

    void showInput() {
        if (state.acceptsInput && !spriteRenderer.textMode) {
            screen.fillRows(state.inputRow, state.inputRow, paperFor(state.paper));
            write(state.inputRow, 0, prompt() + typed + state.cursor);
        }
    }

    /** Draws the whole screen again, with the picture on it. */
    void showGraphics() {
        window = Optional.empty();
        spriteRenderer.textMode = false;
        screen.fillRows(0, Screen.ROWS, Colours.BLACK);
        spriteRenderer.showAll();
        showStatus();
        showInput();
    }
}
