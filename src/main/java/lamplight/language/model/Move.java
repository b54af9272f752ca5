package lamplight.language.model;

import java.util.List;

/** That the player can give a command, and gives it. */
public final class Move extends Node {
    private final String command;

    Move(String command, Node when) {
        super(1, List.of(when));
        this.command = command;
    }

    public String command() {
        return command;
    }
}
