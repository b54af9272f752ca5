package lamplight.scottkit.syntax;

import java.util.Set;
import lamplight.language.parsing.BlockParser;

/**
 * Parses a block of ScottKit. It first reads as ScottKit does, paying no heed to line breaks, so that a correct file
 * always means the same. Only if that finds an error does it read again, using the line breaks to place the blame.
 */
public final class ScottParser implements BlockParser<Block> {
    @Override
    public Parsed<Block> parse(String text, int start) {
        ParseNotes notes = new ParseNotes(text, start, false);
        Parsed<Block> strict = new StatementParser(notes, start).parse();
        if (notes.errors() == 0) {
            return strict;
        }
        Parsed<Block> recovered = new StatementParser(new ParseNotes(text, start, true), start).parse();
        return new Parsed<>(recovered.block(), recovered.length(), Math.max(strict.reach(), recovered.reach()));
    }

    /** What could be written next, after some text that starts at the start of a block. */
    public static Set<Expected> expectedAfter(String text) {
        int start = 0;
        while (true) {
            ParseNotes notes = new ParseNotes(text, start, true);
            start += new StatementParser(notes, start).parse().length();
            if (start >= text.length()) {
                return notes.expectedAtEnd();
            }
        }
    }

    public static boolean isWordPart(char c) {
        return Lexer.isWordPart(c);
    }

    /** Whether a name can be written without quotes. */
    public static boolean isBareName(String name) {
        return !name.isEmpty()
                && name.chars().allMatch(c -> isWordPart((char) c))
                && Directive.spelled(name).isEmpty();
    }
}
