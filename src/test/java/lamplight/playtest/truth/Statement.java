package lamplight.playtest.truth;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Something that Plot says of a state, such as "the bread is carried".
 *
 * @param subject the fact that it speaks of
 */
record Statement(String subject, Predicate<String> valueTest) {
    private record Form(Pattern words, Function<MatchResult, Statement> meaning) {
        Form(String words, Function<MatchResult, Statement> meaning) {
            this(Pattern.compile(words), meaning);
        }
    }

    /** A Scott Adams player comes here by swapping with a room that was never stored. */
    private static final String ROOM_ZERO = "_ROOM0";

    private static final String NAME = "(?:the )?(\\w+)";

    private static final List<Form> FORMS = List.of(
            new Form("the player is in (\\w*)", said -> is(Facts.ROOM, said.group(1))),
            new Form("the player holds nothing", said -> is(Facts.HELD, Facts.NOTHING)),
            new Form("the player holds " + NAME, said -> is(Facts.HELD, said.group(1))),
            new Form(NAME + " is held", said -> is(Facts.HELD, said.group(1))),
            new Form(
                    NAME + " is not held", said -> is(Facts.HELD, said.group(1)).negated()),
            new Form("the light has run out", said -> is("flag 16", "set")),
            new Form("(flag \\d+) is set", said -> is(said.group(1), "set")),
            new Form("(flag \\d+) is clear", said -> is(said.group(1), Facts.NOTHING)),
            new Form("the way (\\w+) from (\\w+) is shut", said -> is(exit(said), Facts.NOTHING)),
            new Form(
                    "the way (\\w+) from (\\w+) is open",
                    said -> is(exit(said), Facts.NOTHING).negated()),
            new Form("the way (\\w+) from (\\w+) leads to (\\w+)", said -> is(exit(said), said.group(3))),
            new Form(NAME + " has the tag \"(\\w+)\"", said -> is(Facts.tag(said.group(1), said.group(2)), "1")),
            new Form(
                    NAME + " lacks the tag \"(\\w+)\"",
                    said -> is(Facts.tag(said.group(1), said.group(2)), Facts.NOTHING)),
            new Form(
                    "(?:the )?(counter(?: \\d+)?|backup room|stored room \\d+|\\$\\w+|\\w+\\.\\w+) is (.*)",
                    said -> is(said.group(1), said.group(2))),
            new Form("the (\\w+) is (?:in )?(\\w+)", said -> is(Facts.place(said.group(1)), said.group(2))));

    /** Absent if the words are of no form that it knows. */
    static Optional<Statement> read(String words) {
        return FORMS.stream()
                .flatMap(form -> Stream.of(form.words().matcher(words))
                        .filter(Matcher::matches)
                        .map(form.meaning()))
                .findFirst();
    }

    static Statement is(String subject, String value) {
        return new Statement(
                subject, value.replace(ROOM_ZERO, subject.equals(Facts.ROOM) ? Facts.GONE : Facts.NOTHING)::equals);
    }

    private static String exit(MatchResult said) {
        return said.group(2) + ".dir." + said.group(1);
    }

    Statement negated() {
        return new Statement(subject, valueTest.negate());
    }

    boolean holdsIn(State state) {
        return valueTest.test(state.facts().get(subject));
    }

    boolean isMadeTrueBy(Move move) {
        return holdsIn(move.to()) && !holdsIn(move.from());
    }
}
