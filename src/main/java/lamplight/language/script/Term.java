package lamplight.language.script;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.text.ScriptToken;
import org.jspecify.annotations.Nullable;

/** An expression or a statement of JavaScript. Two that are spelt alike are still two. */
public final class Term {
    /** Each comment lists the parts. An operator or a keyword is the term's text. */
    public enum Kind {
        /** A string, or the name of a property. */
        STRING,
        NUMBER,
        REGEX,
        NAME,
        /** Owner, key. */
        MEMBER,
        /** Function, arguments. */
        CALL,
        PREFIX,
        OPERATION,
        /** Target, value. The {@code of} or {@code in} of a loop assigns too, and so does a function's name. */
        ASSIGNMENT,
        DECLARATION,
        LIST,
        OBJECT,
        /** Key, value. */
        ENTRY,
        /** A list of parameters, body. */
        FUNCTION,
        /** Condition, then, else: of an {@code if} or a {@code ?}. */
        CHOICE,
        /** Start, condition, step, body. */
        LOOP,
        /** Subject, block. */
        SWITCH,
        BLOCK,
        SEQUENCE
    }

    /** Stands in a text for a piece that is not written out. */
    public static final String HOLE = "\uFFFC";

    private static final Pattern PLACE =
            Pattern.compile("(?:[\\w$]+\\.)*(?:detail\\.room|dataset\\.place|getAttribute\\('data-place'\\))");
    private static final int LONGEST_SPELLING = 30;

    public final Script script;
    public final Kind kind;
    public final String text;
    public final List<Term> parts;

    /** The positions of its first token, and of the one after its last. */
    public final int from;

    public final int to;
    final int height;
    private @Nullable Term parent;

    Term(Script script, Kind kind, String text, List<Term> parts, int from, int to) {
        this.script = script;
        this.kind = kind;
        this.text = text;
        this.parts = parts;
        this.from = from;
        this.to = to;
        int tallest = 0;
        for (Term part : parts) {
            part.parent = this;
            tallest = Math.max(tallest, part.height);
        }
        height = tallest + 1;
    }

    /** The outermost term is its own parent. */
    public Term parent() {
        return parent == null ? this : parent;
    }

    public boolean isOutermost() {
        return parent == null;
    }

    public Term part(int index) {
        return parts.get(index);
    }

    public List<Term> arguments() {
        return parts.subList(1, parts.size());
    }

    public boolean is(Kind wanted, String spelling) {
        return kind == wanted && text.equals(spelling);
    }

    public boolean isPartOf(Kind whole, int index) {
        return parent != null && parent.kind == whole && parent.part(index) == this;
    }

    public boolean isQuoted() {
        return kind == Kind.STRING && script.token(from).is(ScriptToken.Kind.STRING);
    }

    /** The name of a variable, a property or what is called. It is empty where that is computed. */
    public String name() {
        return switch (kind) {
            case NAME, STRING, NUMBER -> text;
            case MEMBER -> part(1).kind == Kind.STRING ? part(1).text : "";
            case ENTRY -> part(0).kind == Kind.NAME ? "" : part(0).name();
            case CALL -> part(0).kind == Kind.CALL ? "" : part(0).name();
            default -> "";
        };
    }

    /** Whether it is given a value: by an assignment, as a parameter, or in a pattern of either. */
    public boolean isTarget() {
        boolean isInPattern = parent != null
                && (parent.kind == Kind.LIST
                        || parent.kind == Kind.OBJECT
                        || parent.is(Kind.PREFIX, "...")
                        || isPartOf(Kind.ENTRY, 1));
        return isPartOf(Kind.ASSIGNMENT, 0) || isPartOf(Kind.FUNCTION, 0) || (isInPattern && parent().isTarget());
    }

    /** The nearest term of a kind that holds it, or else the outermost. */
    public Term enclosing(Kind wanted) {
        Term outer = parent();
        while (outer.kind != wanted && !outer.isOutermost()) {
            outer = outer.parent();
        }
        return outer;
    }

    /** What a sum with a string in it joins. Any other term is its only piece. */
    public List<Term> pieces() {
        List<Term> pieces = is(Kind.OPERATION, "+")
                ? Stream.concat(part(0).pieces().stream(), part(1).pieces().stream())
                        .toList()
                : List.of();
        return pieces.stream().anyMatch(Term::isQuoted) ? pieces : List.of(this);
    }

    /** The text that it makes, with a {@link #HOLE} for each piece that is not a string. */
    public String withHoles() {
        return withHoles(pieces());
    }

    public static String withHoles(List<Term> pieces) {
        StringBuilder joined = new StringBuilder();
        pieces.forEach(piece -> joined.append(piece.isQuoted() ? piece.text.replace(HOLE, "?") : HOLE));
        return joined.toString();
    }

    /** Whether it is the name of the player's room, as the page gives that to a script. */
    public boolean isPlayersRoom() {
        return PLACE.matcher(meaning()).matches();
    }

    /** Its spelling, or that of the value of the constant that it names. */
    public String meaning() {
        return script.declarationOf(this).flatMap(Term::constant).orElseGet(this::spelling);
    }

    private Optional<String> constant() {
        if (isPartOf(Kind.ENTRY, 1)) {
            return parent().parent().constant().map(owner -> owner + "." + parent().name());
        }
        boolean isConstant =
                parent().is(Kind.ASSIGNMENT, "=") && parent().parent().is(Kind.DECLARATION, "const");
        return isConstant ? Optional.of(parent().part(1).spelling()) : Optional.empty();
    }

    /** With no blanks, and with single quotes. A long one is cut short. */
    public String spelling() {
        StringBuilder spelt = new StringBuilder();
        for (int at = from; at < Math.min(to, from + LONGEST_SPELLING); at++) {
            ScriptToken token = script.token(at);
            spelt.append(
                    token.is(ScriptToken.Kind.STRING) ? "'" + token.text() + "'" : token.is("?.") ? "." : token.text());
        }
        return spelt + (to > from + LONGEST_SPELLING ? "…" : "");
    }
}
