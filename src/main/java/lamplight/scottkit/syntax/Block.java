package lamplight.scottkit.syntax;

import java.util.List;
import lamplight.language.parsing.Fault;
import lamplight.language.parsing.KeywordUse;
import lamplight.text.Range;

/**
 * A top-level directive and the lines that follow it.
 *
 * @param unparsedWords the words that were skipped after a syntax error
 * @param longStrings those that run over several lines
 */
public record Block(
        List<Statement> statements,
        List<Fault> faults,
        List<KeywordUse> keywords,
        List<String> unparsedWords,
        List<Range> longStrings) {}
