package lamplight.scottkit.data;

/** What a keyword takes after it. */
public enum Parameter {
    ROOM("a room"),
    ITEM("an item"),
    FLAG("a flag's number"),
    NUMBER("a number"),
    TEXT("some text in quotes"),
    WORD("a word"),
    DIRECTION("a direction"),
    NAME("a name"),
    FILE("a file name");

    private final String description;

    Parameter(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
