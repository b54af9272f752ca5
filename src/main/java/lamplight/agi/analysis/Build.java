package lamplight.agi.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.ProjectFiles;
import lamplight.agi.compiler.WordsSource;
import lamplight.agi.model.Resources;
import lamplight.agi.syntax.Lexer;
import lamplight.language.checks.SilencingComments;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;

/**
 * A whole game, compiled.
 *
 * @param own the main source as a logic, unless it is only included or is a list
 * @param logics by their numbers
 */
record Build(
        Source main,
        Optional<CompilationUnit> own,
        SortedMap<Integer, CompilationUnit> logics,
        Map<Integer, LogicDetails> details,
        List<Source> lists,
        WordsSource words,
        Resources resources) {
    List<CompilationUnit> units() {
        return Stream.concat(own.stream(), logics.values().stream()).distinct().toList();
    }

    /** The first logic that reads a file. */
    Optional<CompilationUnit> unitOf(Origin origin) {
        return units().stream()
                .filter(unit ->
                        unit.sources.stream().anyMatch(source -> source.origin().equals(origin)))
                .findFirst();
    }

    /** Where a logic's source starts, or else the main source does. */
    Span startOf(int logic) {
        CompilationUnit unit = logics.get(logic);
        return (unit == null ? main : unit.sources.iterator().next()).at(0);
    }

    Source mainSource() {
        return startOf(0).source();
    }

    /** The main source, if it is a logic and so can be compiled by itself. */
    Optional<CompilationUnit> ownLogic() {
        return own.filter(unit -> ProjectFiles.isLogic(main.origin().fileName()));
    }

    String adviceOnLogicZero() {
        return "Save it as RM0.CG, beside this file.";
    }

    SilencingComments silencing() {
        return SilencingComments.pastStrings("[", Lexer::strings);
    }
}
