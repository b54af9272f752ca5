package lamplight.agi.analysis;

import java.util.Optional;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.Definition;
import lamplight.agi.syntax.Control;
import lamplight.agi.syntax.Directive;
import lamplight.agi.syntax.Lexer;
import lamplight.agi.syntax.Token;
import lamplight.language.Analysis;
import lamplight.language.Keyword;
import lamplight.text.Span;

/** Finds the row of the keyword tables that describes the word at a caret. */
record KeywordFinder(Build build) {
    Optional<Analysis.KeywordAt> at(Span caret) {
        return Lexer.tokens(caret.source()).stream()
                .filter(token -> token.sort() == Token.Sort.NAME && token.span().touches(caret))
                .findFirst()
                .flatMap(token -> keywordOf(token).map(keyword -> new Analysis.KeywordAt(keyword, token.span())));
    }

    private Optional<Keyword> keywordOf(Token token) {
        Optional<CompilationUnit> unit =
                build.unitOf(token.span().origin()).filter(each -> !each.words.contains(token));
        return Directive.spelled(token.text())
                .map(Keyword.class::cast)
                .or(() -> Control.spelled(token.text()))
                .or(() -> unit.flatMap(each -> each.lookUp(token.text())).flatMap(Definition::keyword));
    }
}
