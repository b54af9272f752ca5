package lamplight.language.play;

/** What giving a symbol a new name does to the steps of a play. Whatever does not name it stays as it is. */
public interface Renaming {
    Renaming NONE = new Renaming() {};

    default String command(String command) {
        return command;
    }

    default Tweak tweak(Tweak tweak) {
        return tweak;
    }

    /** One line of a saved game. */
    default String savedLine(String line) {
        return line;
    }

    default String room(String room) {
        return tweak(new Tweak.Teleport(room)) instanceof Tweak.Teleport renamed ? renamed.room() : room;
    }
}
