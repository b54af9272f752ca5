package lamplight.agi.analysis;

import java.util.Optional;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.Definition;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.FanCommand;
import lamplight.agi.syntax.Token;
import lamplight.language.Analysis;
import lamplight.language.Keyword;
import lamplight.text.Span;

/** Finds the row of the keyword tables that describes the word at a caret. */
record KeywordFinder(Build build) {
    /** A reserved var or flag, under the name that a logic gives it. */
    private record Renamed(String word, String arguments, String help) implements Keyword {}

    Optional<Analysis.KeywordAt> at(Span caret) {
        return build.layout().dialect().tokens(caret.source()).stream()
                .filter(token -> token.sort() == Token.Sort.NAME && token.span().touches(caret))
                .findFirst()
                .flatMap(token -> keywordOf(token).map(keyword -> new Analysis.KeywordAt(keyword, token.span())));
    }

    private Optional<Keyword> keywordOf(Token token) {
        Dialect dialect = build.layout().dialect();
        Optional<Keyword> row = build.unitOf(token.span().origin())
                .filter(unit ->
                        unit.words.stream().noneMatch(word -> word.span().equals(token.span())))
                .flatMap(unit -> definitionOf(token, unit))
                .flatMap(Definition::keyword);
        if (dialect == Dialect.SIERRA) {
            return dialect.keywordOf(token).or(() -> row);
        }
        return dialect.keywordOf(token)
                .or(() -> FanCommand.spelled(token.text()))
                .or(() -> row.map(reserved -> new Renamed(token.text(), reserved.arguments(), reserved.help())));
    }

    private static Optional<Definition> definitionOf(Token token, CompilationUnit unit) {
        return unit.lookUp(token.text())
                .or(() -> unit.uses.stream()
                        .filter(use -> use.span().equals(token.span()))
                        .map(CompilationUnit.Use::definition)
                        .findFirst());
    }
}
