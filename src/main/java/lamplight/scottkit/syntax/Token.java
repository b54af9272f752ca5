package lamplight.scottkit.syntax;

import java.util.Optional;

/** A token, at absolute offsets. Its text is between {@code textStart} and {@code textEnd}: inside any quotes. */
record Token(Kind kind, String text, int start, int textStart, int textEnd, int end, boolean startsLine) {
    enum Kind {
        WORD,
        STRING,
        CHANCE,
        COLON,
        PERCENT_DIRECTIVE,
        OTHER,
        END
    }

    boolean isValue() {
        return kind == Kind.WORD || kind == Kind.STRING;
    }

    /** The directive that this is. A keyword in another case, and {@code include}, count only at a line's start. */
    Optional<Directive> directive() {
        if (kind != Kind.WORD) {
            return Optional.empty();
        }
        return Directive.spelled(text).filter(directive -> startsLine || isReserved(directive));
    }

    boolean is(Directive directive) {
        return directive().equals(Optional.of(directive));
    }

    /** Whether ScottKit itself takes this as a keyword. */
    boolean isReserved() {
        return directive().filter(this::isReserved).isPresent();
    }

    private boolean isReserved(Directive directive) {
        return directive != Directive.INCLUDE && text.equals(directive.word());
    }

    boolean isConnective() {
        return is(Directive.WHEN) || is(Directive.AND);
    }
}
