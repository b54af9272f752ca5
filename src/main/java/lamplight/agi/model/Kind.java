package lamplight.agi.model;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** What a name stands for, or what an argument must be. */
public enum Kind {
    NUM("a number"),
    VAR("a var"),
    FLAG("a flag"),
    OBJECT("an object"),
    VIEW("a view"),
    MSGNUM("a message's number"),
    MSG("a message"),
    WORD("a word"),
    WORDLIST("some words"),
    ANY("a name or a number"),
    ACTION("an action"),
    TEST("a test"),
    TOKEN("a piece of text"),
    // The rest are the fan syntax's alone.
    ITEM("an item"),
    STRING("a string's marker"),
    CONTROLLER("a controller"),
    TYPED_WORD("a typed word"),
    /** A logic's id in a WinAGI project, which is also the name of its file. */
    LOGIC("a logic's number"),
    TEXT("text in quotes");

    private final String description;

    Kind(String description) {
        this.description = description;
    }

    /** The letters are: n number, v var, f flag, o object, i item, w view, m message, s string, c controller and l words. */
    public static Kind of(char letter) {
        return switch (letter) {
            case 'v' -> VAR;
            case 'f' -> FLAG;
            case 'o', 'i' -> OBJECT;
            case 'w' -> VIEW;
            case 'm' -> MSGNUM;
            case 'l' -> WORDLIST;
            default -> NUM;
        };
    }

    public static String list(List<Kind> kinds) {
        return kinds.stream().map(Kind::name).collect(joining(", ", "(", ")"));
    }

    public String description() {
        return description;
    }

    /** Whether something of another kind may be an argument of this one. */
    public boolean accepts(Kind given) {
        return given == this
                || (this == MSGNUM && given == NUM)
                || (this == NUM && given == LOGIC)
                || ((this == MSG || this == ITEM) && given == TEXT)
                || (this == ANY && List.of(NUM, VAR, FLAG, OBJECT, VIEW).contains(given));
    }
}
