package lamplight.gruescript.syntax;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.language.parsing.Fault;
import lamplight.text.Characters;
import lamplight.text.Range;

/** Tells a {@code #} that was meant as part of a text from one that was meant to start a comment. */
final class CutTextCheck {
    private static final Pattern NUMERIC_ENTITY = Pattern.compile("&#(?:(\\d{1,6})|[xX]([0-9a-fA-F]{1,5}));");
    private static final String SENTENCE_ENDS = ".!?";

    /** The characters that would mean something else if they were written out. */
    private static final Map<String, String> NAMED_ENTITIES = Map.of(
            "#",
            "&num;",
            ":",
            "&colon;",
            "{",
            "&lcub;",
            "}",
            "&rcub;",
            "<",
            "&lt;",
            ">",
            "&gt;",
            "&",
            "&amp;",
            "\\",
            "&bsol;",
            "$",
            "&dollar;",
            "\u00A0",
            "&nbsp;");

    private final String source;
    private final int base;
    private final ParseNotes notes;

    CutTextCheck(String source, int base, ParseNotes notes) {
        this.source = source;
        this.base = base;
        this.notes = notes;
    }

    /** For a line that ends in a text, which may be empty. */
    void checkText(Line line, Prose text) {
        int hash = line.comment();
        if (hash < 0 || !cutsText(text.value(), hash)) {
            return;
        }
        Fault fault = Fault.warning(rangeOf(hash), "This \"#\" starts a comment, so the text after it is lost.");
        Matcher entity = NUMERIC_ENTITY.matcher(source).region(hash - 1, source.length());
        if (entity.lookingAt()) {
            int code =
                    entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16);
            String character = new String(Character.toChars(code));
            String written = NAMED_ENTITIES.getOrDefault(character, character);
            Range range = new Range(entity.start() - base, entity.end() - base);
            notes.report(fault.withFix("Write it as " + written, range, written));
        } else {
            notes.report(fault.withFix("Write it as &num;", fault.range(), "&num;"));
        }
    }

    void checkScript(Line line, Prose code) {
        String text = code.value().text();
        if (line.comment() >= 0 && (isOpen(text, '"') || isOpen(text, '\''))) {
            Range hash = rangeOf(line.comment());
            notes.report(Fault.warning(hash, "This \"#\" starts a comment, so the script after it is lost.")
                    .withFix("Write it as \\x23", hash, "\\x23"));
        }
    }

    private boolean cutsText(Value value, int hash) {
        String before = value.text();
        String after =
                source.substring(hash + 1, Characters.endOfLine(source, hash)).stripTrailing();
        if (value.isNumber() && !before.isEmpty()) {
            return false;
        }
        boolean touchesText = !before.isEmpty() && !Characters.isSpace(source.charAt(hash - 1));
        boolean startsWord = !after.isEmpty() && Characters.isNamePart(after.charAt(0));
        if (!startsWord) {
            // As in "the key of C# minor".
            return touchesText && Character.isUpperCase(source.charAt(hash - 1));
        }
        boolean isInTag = before.lastIndexOf('<') > before.lastIndexOf('>');
        boolean isInSentence = !endsSentence(before) && (touchesText || endsSentence(after));
        return Character.isDigit(after.charAt(0)) || isInTag || isInSentence || isOpen(before, '"');
    }

    private static boolean endsSentence(String text) {
        String bare = text.endsWith("\"") ? text.substring(0, text.length() - 1) : text;
        return !bare.isEmpty() && SENTENCE_ENDS.indexOf(bare.charAt(bare.length() - 1)) >= 0;
    }

    private static boolean isOpen(String text, char quote) {
        return text.chars().filter(c -> c == quote).count() % 2 == 1;
    }

    private Range rangeOf(int hash) {
        return new Range(hash - base, hash + 1 - base);
    }
}
