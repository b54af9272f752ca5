package lamplight.gruescript.syntax;

import static lamplight.gruescript.syntax.Parameter.TEXT;

import java.util.List;

/** The table of the keywords that start a block. */
public enum BlockKind implements Signature {
    GAME("Gives the game its title. Its settings follow, and the instructions that run at the start.", TEXT),
    ROOM(
            "Declares a room and its description. Its exits, tags, properties and verbs follow.",
            Parameter.NEW_ROOM,
            TEXT),
    THING("Declares a thing, and the short description by which it is listed.", Parameter.NEW_THING, TEXT),
    VERB(
            "Answers a button. The blocks for the thing are tried, then those for any thing, until one succeeds.",
            Parameter.VERB,
            Parameter.OBJECT),
    SETVERB(
            "Offers the verb while the assertions below hold: for one thing, for each thing in scope, or, with `intransitive`, for none.",
            Parameter.VERB,
            Parameter.OBJECT),
    RULE("Runs after every turn, as far as its assertions hold."),
    PROC(
            "Declares instructions for `run` and `try` to call. Blocks of one name are tried until one succeeds.",
            Parameter.PROCEDURE,
            Parameter.ARGUMENTS),
    VAR("Gives a variable its first value. Without this it starts as 0.", Parameter.VARIABLE, TEXT),
    TAGDESC(
            "Shows the text, or else the tag's name, in brackets after each thing that has the tag.",
            Parameter.TAG,
            TEXT);

    private final String help;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Parameter> parameters;

    BlockKind(String help, Parameter... parameters) {
        this.help = help;
        this.parameters = List.of(parameters);
    }

    public boolean holdsInstructions() {
        return this == GAME || this == VERB || this == SETVERB || this == RULE || this == PROC;
    }

    public boolean isOneLine() {
        return this == VAR || this == TAGDESC;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public String help() {
        return help;
    }
}
