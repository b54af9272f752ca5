package lamplight.gruescript.syntax;

import org.jspecify.annotations.Nullable;

/** A whole number or a text. A text that spells a number equals that number, and an empty one is 0. */
public final class Value {
    public static final Value ZERO = of(0);

    private static final int MOST_DIGITS = 18;

    private final String text;
    private final boolean isNumber;
    private final long number;
    private final @Nullable Template template;

    private Value(String text, boolean isNumber, long number, @Nullable Template template) {
        this.text = text;
        this.isNumber = isNumber;
        this.number = number;
        this.template = template;
    }

    public static Value of(long number) {
        return new Value(Long.toString(number), true, number, null);
    }

    /** A text in which braces mean nothing. */
    public static Value of(String text) {
        if (text.isEmpty()) {
            return new Value(text, true, 0, null);
        }
        boolean isNumber = spellsNumber(text);
        return new Value(text, isNumber, isNumber ? Long.parseLong(text) : 0, null);
    }

    static Value of(String text, Template template) {
        return new Value(text, false, 0, template);
    }

    private static boolean spellsNumber(String text) {
        int first = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
        for (int i = first; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return text.length() > first && text.length() - first <= MOST_DIGITS;
    }

    /** As it was written, with any braces unexpanded. */
    public String text() {
        return text;
    }

    public boolean isNumber() {
        return isNumber;
    }

    public boolean isZero() {
        return isNumber && number == 0;
    }

    public long number() {
        return number;
    }

    /** Its braces, parsed, if it has any. */
    public @Nullable Template template() {
        return template;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Value that
                && isNumber == that.isNumber
                && (isNumber ? number == that.number : text.equals(that.text));
    }

    @Override
    public int hashCode() {
        return isNumber ? Long.hashCode(number) : text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
