package lamplight.agi.compiler;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.agi.model.Action;
import lamplight.agi.model.Check;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Kind;
import lamplight.agi.model.Var;
import lamplight.agi.syntax.Token;
import lamplight.language.Keyword;
import lamplight.text.Span;

/**
 * What a name stands for.
 *
 * @param parameters those of an action or a test
 * @param token what a name of kind {@link Kind#TOKEN} or {@link Kind#TEXT} stands for, or a message's text
 * @param place where it is declared, unless it is built in
 */
public record Definition(
        String name, Kind kind, int value, List<Kind> parameters, Optional<Token> token, Optional<Span> place) {
    public static Definition of(String name, Kind kind, int value, List<Kind> parameters) {
        return new Definition(name, kind, value, parameters, Optional.empty(), Optional.empty());
    }

    /** A name for a string, whose token has the string as it is written. */
    public static Definition ofText(String name, Token text) {
        return new Definition(name, Kind.TEXT, 0, List.of(), Optional.of(text), Optional.empty());
    }

    static Definition ofMessage(int number, Token text, Span place) {
        return new Definition(
                String.valueOf(number), Kind.MSGNUM, number, List.of(), Optional.of(text), Optional.of(place));
    }

    public Definition renamed(Token newName) {
        return new Definition(newName.text(), kind, value, parameters, token, Optional.of(newName.span()));
    }

    /** The row of the keyword tables that describes it, whatever it is called. */
    public Optional<Keyword> keyword() {
        Stream<? extends Keyword> rows =
                switch (kind) {
                    case ACTION -> Action.withCode(value & 0xFF).stream();
                    case TEST -> Check.withCode(value).stream();
                    case VAR -> Stream.of(Var.values()).filter(each -> each.number() == value);
                    case FLAG -> Stream.of(Flag.values()).filter(each -> each.number() == value);
                    default -> Stream.empty();
                };
        return rows.map(Keyword.class::cast).findFirst();
    }
}
