package lamplight.language.parsing;

/** Parses the block that starts at a given line. The result may depend on no text before that line. */
public interface BlockParser<B> {
    /**
     * A block, whose ranges count from its own start.
     *
     * @param length how much text it covers: at least one character, and up to the start of a line
     * @param reach how far from its start the parser looked; one past the text's end if it saw the end
     */
    record Parsed<B>(B block, int length, int reach) {}

    Parsed<B> parse(String text, int start);
}
