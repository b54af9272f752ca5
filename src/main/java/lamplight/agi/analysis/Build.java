package lamplight.agi.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.WordsSource;
import lamplight.agi.layout.ProjectLayout;
import lamplight.agi.layout.WinAgiLayout;
import lamplight.agi.model.Resources;
import lamplight.agi.rooms.LogicDetails;
import lamplight.agi.syntax.Dialect;
import lamplight.language.checks.SilencingComments;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;

/**
 * A whole game, compiled.
 *
 * @param own the main source as a logic, unless it is only included or is a list
 * @param logics by their numbers
 * @param lists the sources that are not compiled: the project's file, and the lists of words and the like
 */
record Build(
        Source main,
        ProjectLayout layout,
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
        return (unit == null ? main : unit.source()).at(0);
    }

    Source mainSource() {
        Optional<Source> projectFile = layout instanceof WinAgiLayout winAgi ? winAgi.projectFile() : Optional.empty();
        return projectFile.orElseGet(() -> startOf(0).source());
    }

    /** The main source, if it is a logic and so can be compiled by itself. */
    Optional<CompilationUnit> ownLogic() {
        return own.filter(unit ->
                unit.dialect == Dialect.FAN || layout.isLogic(main.origin().fileName()));
    }

    String adviceOnLogicZero() {
        return "Save it as " + new Origin(layout.pathOf(0)).fileName() + ", beside this file.";
    }

    SilencingComments silencing() {
        return SilencingComments.pastStrings(layout.dialect().lineComment(), layout.dialect()::strings);
    }
}
