package lamplight.playtest.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands that led somewhere. Routes share their beginnings. */
public final class Route {
    static final Route START = new Route(null, "");

    private final @Nullable Route before;
    private final String command;
    private final int length;

    private Route(@Nullable Route before, String command) {
        this.before = before;
        this.command = command;
        this.length = before == null ? 0 : before.length + 1;
    }

    Route then(String next) {
        return new Route(this, next);
    }

    public int length() {
        return length;
    }

    /** The latest command, or nothing at the start. */
    public String last() {
        return command;
    }

    public List<String> commands() {
        return commandsAfter(START);
    }

    /** Those that come after an earlier part of this route. */
    List<String> commandsAfter(Route earlier) {
        List<String> commands = new ArrayList<>(length - earlier.length);
        for (Route step = this; step.before != null && step.length > earlier.length; step = step.before) {
            commands.add(step.command);
        }
        Collections.reverse(commands);
        return commands;
    }
}
