package lamplight.language.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.language.Diagnostic;
import lamplight.text.Anchor;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.TextChange;

/** A file as a row of blocks. After an edit, only the blocks whose parser could have seen it are parsed again. */
public final class ParsedFile<B> {
    /** Bounds the memory that a file of nothing but tiny blocks can take. */
    public static final int MOST_LINES = 200_000;

    public record Placed<B>(Anchor anchor, B block) {}

    private final BlockParser<B> parser;
    private final Source source;
    private final List<BlockParser.Parsed<B>> parsed;

    private ParsedFile(BlockParser<B> parser, Source source, List<BlockParser.Parsed<B>> parsed) {
        this.parser = parser;
        this.source = source;
        this.parsed = parsed;
    }

    public static <B> ParsedFile<B> empty(BlockParser<B> parser) {
        return new ParsedFile<>(parser, new Source(new Origin(""), ""), List.of());
    }

    /** The same as parsing the new text from nothing, but sharing the blocks that the edit left alone. */
    public ParsedFile<B> update(Source edited) {
        if (isTooLong(edited)) {
            return new ParsedFile<>(parser, edited, List.of());
        }
        String text = edited.text();
        TextChange change = TextChange.between(source.text(), text);
        List<BlockParser.Parsed<B>> blocks = new ArrayList<>(parsed.size() + 1);

        int old = 0;
        int offset = 0;
        while (old < parsed.size() && offset + parsed.get(old).reach() <= change.start()) {
            blocks.add(parsed.get(old));
            offset += parsed.get(old++).length();
        }

        int oldOffset = offset;
        while (offset < text.length()) {
            while (old < parsed.size() && oldOffset + change.growth() < offset) {
                oldOffset += parsed.get(old++).length();
            }
            if (offset >= change.newEnd() && oldOffset + change.growth() == offset && old < parsed.size()) {
                blocks.addAll(parsed.subList(old, parsed.size()));
                break;
            }
            BlockParser.Parsed<B> block = parser.parse(text, offset);
            blocks.add(block);
            offset += block.length();
        }
        return new ParsedFile<>(parser, edited, blocks);
    }

    private static boolean isTooLong(Source source) {
        return source.lineOf(source.text().length()) > MOST_LINES;
    }

    /** Why the file was not parsed, if it was not. */
    public Optional<Diagnostic> refusal() {
        String message = "This file has more than " + MOST_LINES + " lines, which is more than Lamplight reads.";
        return isTooLong(source) ? Optional.of(Diagnostic.error(source.at(0), message)) : Optional.empty();
    }

    public Source source() {
        return source;
    }

    public List<Placed<B>> blocks() {
        List<Placed<B>> placed = new ArrayList<>(parsed.size());
        int offset = 0;
        for (BlockParser.Parsed<B> each : parsed) {
            placed.add(new Placed<>(new Anchor(source, offset), each.block()));
            offset += each.length();
        }
        return placed;
    }

    /** The block that holds an offset. The end of the text belongs to the last block. */
    public Optional<Placed<B>> blockAt(int offset) {
        return blocks().stream()
                .takeWhile(placed -> placed.anchor().offset() <= offset)
                .reduce((earlier, later) -> later);
    }
}
