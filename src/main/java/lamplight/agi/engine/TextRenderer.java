package lamplight.agi.engine;

import java.util.List;
import java.util.Optional;
import lamplight.agi.format.Colours;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Var;

/** Puts text on the screen: anywhere, in a window, and on the status and input lines. */
final class TextRenderer {
    static final int CENTRED = -1;
    static final int USUAL_WIDTH = 30;

    private static final int MOST_LINES = 19;
    private static final int MARGIN_ACROSS = 10;
    private static final int MARGIN_DOWN = 5;

    /** {@code covered} is the whole screen as it was before. */
    private record Window(String words, Bytes covered, int left, int top, int width, int height) {}

    private final State state;
    private final Screen screen;
    private final SpriteRenderer spriteRenderer;
    private final Messages messages;

    /** What has been typed on the input line. */
    String typed = "";

    String lastTyped = "";

    int cursorRow;
    int cursorColumn;

    private List<Integer> statusShown = List.of();
    private Optional<Window> window = Optional.empty();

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
        window = Optional.of(new Window(text, new Bytes("the screen", screen.copy()), left, top, across, down));
        screen.frame(left, top, across, down, Colours.RED);
        for (int i = 0; i < lines.size(); i++) {
            screen.write(firstRow + i, firstColumn, lines.get(i), Colours.BLACK, Colours.WHITE);
        }
    }

    void closeWindow() {
        window.ifPresent(open -> {
            screen.restore(open.covered().toArray(), open.left(), open.top(), open.width(), open.height());
            int top = open.top() - state.pictureRow * Screen.CELL;
            spriteRenderer.show(new SpriteRenderer.Area(open.left() / 2, top, open.width() / 2, open.height()));
        });
        window = Optional.empty();
    }

    /** The words in the window that is up, if one is. */
    Optional<String> window() {
        return window.map(Window::words);
    }

    /** It draws nothing. */
    void useWindowOf(TextRenderer other) {
        window = other.window;
    }

    void copyFrom(TextRenderer other) {
        useWindowOf(other);
        typed = other.typed;
        lastTyped = other.lastTyped;
        cursorRow = other.cursorRow;
        cursorColumn = other.cursorColumn;
        statusShown = other.statusShown;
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
