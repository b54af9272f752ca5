package lamplight.gruescript.syntax;

/** What a keyword takes after it. */
public enum Parameter {
    THING("THING", "a thing"),
    ROOM("ROOM", "a room"),
    ENTITY("THING|ROOM", "a thing or a room"),
    NEW_THING("NAME", "a name"),
    NEW_ROOM("NAME", "a name"),
    TAG("TAG", "a tag"),
    VARIABLE("VARIABLE", "a variable"),
    PROPERTY("PROPERTY", "a property's name"),
    PROCEDURE("PROCEDURE", "a procedure"),
    DIRECTION("DIRECTION", "a direction"),
    VERB("VERB", "a verb"),
    OBJECT("[THING]", "a thing"),
    VALUE("VALUE", "a value"),
    NUMBER("NUMBER", "a number"),
    LIST("LIST", "a list, such as \"here\" or \"tagged food\""),
    SWITCH("on|off", "\"on\" or \"off\""),
    PERSON("1|2", "1 or 2"),
    AREA("AREA", "a colour area"),
    COLOUR("COLOUR", "a colour, without a #"),
    PHRASE("KEY", "a localisation key"),
    CASE("CASE", "a pronoun's case"),
    TAGS("TAG…", "tags"),
    VERBS("VERB…", "verbs"),
    ARGUMENTS("ARGUMENT…", "names"),
    VALUES("VALUE…", "values"),
    TEXT("TEXT", "some text"),
    CODE("CODE", "some JavaScript");

    private final String placeholder;
    private final String description;

    Parameter(String placeholder, String description) {
        this.placeholder = placeholder;
        this.description = description;
    }

    public String placeholder() {
        return placeholder;
    }

    public String description() {
        return description;
    }

    /** Whether it takes any number of words. */
    public boolean repeats() {
        return this == TAGS || this == VERBS || this == ARGUMENTS || this == VALUES;
    }

    /** Whether it takes the rest of the line as it stands. */
    public boolean isProse() {
        return this == TEXT || this == CODE;
    }

    boolean isOptional() {
        return repeats() || this == TEXT || this == OBJECT;
    }
}
