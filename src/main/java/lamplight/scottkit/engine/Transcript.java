package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import lamplight.language.play.Output;
import lamplight.scottkit.program.Messages;
import lamplight.text.Span;

/** Gathers what one turn prints and asks for. */
final class Transcript {
    private final List<Output> output = new ArrayList<>();
    private Optional<Span> source = Optional.empty();
    private boolean roomWanted;
    private String lastDescription = "";

    /** Notes the source of what is printed next. */
    void from(Optional<Span> place) {
        source = place;
    }

    void print(String words) {
        output.add(new Output.Text(Messages.withQuotes(words), source));
    }

    void println(String words) {
        print(words + '\n');
    }

    void add(Output event) {
        output.add(event);
    }

    void clearScreen() {
        output.add(new Output.ClearScreen());
        lastDescription = "";
    }

    /** Describes the room, unless this turn has just done so in the same words. */
    void describe(Output.RoomDescription room) {
        if (!room.plainText().equals(lastDescription)) {
            output.add(room);
            lastDescription = room.plainText();
        }
    }

    /** Asks for the room to be described just before the prompt. */
    void wantRoom() {
        roomWanted = true;
    }

    boolean isRoomWanted() {
        return roomWanted;
    }

    List<Output> finish() {
        return Collections.unmodifiableList(output);
    }
}
