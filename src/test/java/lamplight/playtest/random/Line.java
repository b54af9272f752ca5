package lamplight.playtest.random;

/** The conditions and effects that both languages have, from which puzzles are made. */
enum Line {
    CARRYING("carried %s", "carried %s"),
    NOT_CARRYING("!carried %s", "!carried %s"),
    PRESENT("present %s", "inscope %s"),
    LYING_HERE("here %s", "here %s"),
    GONE("!exists %s", "!carried %1$s\n  eq %1$s.loc 0"),
    AT("at %s", "at %s"),
    FLAG("flag %s", "has hall f%s"),
    NO_FLAG("!flag %s", "!has hall f%s"),
    COUNT_ABOVE("counter_gt %s", "gt $n %s"),
    COUNT_AT_MOST("counter_le %s", "!gt $n %s"),

    REMOVE("destroy %s", "hide %s"),
    BRING("drop %s", "bring %s"),
    PUT("put %s %s", "put %s %s"),
    GO_TO("goto %s", "goto %s"),
    SET_FLAG("set_flag %s", "tag hall f%s"),
    CLEAR_FLAG("clear_flag %s", "untag hall f%s"),
    SET_COUNT("set_counter %s", "assign n %s"),
    ADD("add_to_counter %s", "add n %s"),
    SUBTRACT("subtract_from_counter %s", "add n -%s"),
    PRINT("print \"%s\"", "say %s"),
    END("print \"%s\"\n  game_over", "die %s");

    final String scottKit;
    final String gruescript;

    Line(String scottKit, String gruescript) {
        this.scottKit = scottKit;
        this.gruescript = gruescript;
    }
}
