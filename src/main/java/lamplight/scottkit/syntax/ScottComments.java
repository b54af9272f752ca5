package lamplight.scottkit.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lamplight.language.parsing.BlockParser;
import lamplight.text.Anchor;
import lamplight.text.Range;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;

/** Finds the comments in a ScottKit source that has no errors, and the notes that {@code comment} puts on actions. */
public final class ScottComments {
    private ScottComments() {}

    /** The edits that take them out. {@code keptSettings} has the value of each setting that is to stay. */
    public static List<TextEdit> cutsIn(Source source, Set<Span> keptSettings) {
        List<TextEdit> cuts = new ArrayList<>();
        for (int start = 0; start < source.text().length(); ) {
            ParseNotes notes = new ParseNotes(source.text(), start, false);
            BlockParser.Parsed<Block> parsed = new StatementParser(notes, start).parse();
            Anchor anchor = new Anchor(source, start);
            List<Range> kept = new ArrayList<>(notes.strings());
            for (Statement statement : parsed.block().statements()) {
                if (statement instanceof Statement.Comment comment
                        && keptSettings.contains(anchor.span(comment.setting().valueRange()))) {
                    kept.add(comment.range());
                } else if (statement instanceof Statement.Simple note && note.directive() == Directive.COMMENT) {
                    note.arguments().forEach(words -> cuts.add(emptied(anchor.span(words.range()), note.percent())));
                }
            }
            cuts.addAll(commentsIn(anchor, parsed.length(), kept));
            start += parsed.length();
        }
        return cuts;
    }

    /** The directive stays, because it ends whatever comes before it. */
    private static TextEdit emptied(Span words, boolean isPercent) {
        boolean isQuoted = words.source().text().startsWith("\"", words.end());
        return new TextEdit(words, isPercent || isQuoted ? "" : "\"\"");
    }

    private static List<TextEdit> commentsIn(Anchor block, int length, List<Range> kept) {
        Source source = block.source();
        List<TextEdit> cuts = new ArrayList<>();
        for (int at = 0; at < length; at++) {
            int offset = block.offset() + at;
            if (source.text().charAt(offset) == '#') {
                Range mark = new Range(at, at + 1);
                if (kept.stream().noneMatch(range -> range.contains(mark))) {
                    cuts.add(new TextEdit(source.span(offset, source.endOfLine(offset)), ""));
                    at = source.endOfLine(offset) - block.offset();
                }
            }
        }
        return cuts;
    }
}
