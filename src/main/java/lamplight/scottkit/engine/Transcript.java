package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lamplight.language.play.Output;

/** Gathers what one turn prints and asks for. */
final class Transcript {
    private final List<Output> output = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private boolean roomWanted;

    /** The format cannot hold a double quote, so games write a backquote for it. */
    static String withQuotes(String stored) {
        return stored.replace('`', '"');
    }

    void print(String words) {
        text.append(withQuotes(words));
    }

    void println(String words) {
        print(words);
        text.append('\n');
    }

    void add(Output event) {
        flush();
        output.add(event);
    }

    /** However often a turn asks, the room is described once, just before the prompt. */
    void wantRoom() {
        roomWanted = true;
    }

    boolean isRoomWanted() {
        return roomWanted;
    }

    List<Output> finish() {
        flush();
        return Collections.unmodifiableList(output);
    }

    private void flush() {
        if (!text.isEmpty()) {
            output.add(new Output.Text(text.toString()));
            text.setLength(0);
        }
    }
}
