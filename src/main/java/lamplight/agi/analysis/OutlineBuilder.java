package lamplight.agi.analysis;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.Definition;
import lamplight.agi.model.Kind;
import lamplight.agi.rooms.LogicNames;
import lamplight.language.OutlineEntry;
import lamplight.language.SymbolKind;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;

/** Lists an AGI game's logics and what they declare, for the whole game and for each file. */
final class OutlineBuilder {
    private final Build build;
    private final List<OutlineEntry> logics = new ArrayList<>();
    private final List<OutlineEntry> declarations = new ArrayList<>();

    OutlineBuilder(Build build, LogicNames names) {
        this.build = build;
        for (int number : build.logics().keySet()) {
            Span start = build.startOf(number);
            String name = names.of(number).map(LogicNames.Name::words).orElse("");
            logics.add(entry(AgiSymbols.LOGIC, start.origin().fileName(), name, start));
        }
        Set<Origin> listed = new HashSet<>();
        for (CompilationUnit unit : build.units()) {
            unit.labels.forEach((name, place) -> declarations.add(
                    entry(AgiSymbols.LABEL, name, place.origin().fileName(), place)));
            AgiSymbols.declarations(unit)
                    .filter(each -> each.kind() != Kind.ACTION && each.kind() != Kind.TEST)
                    .filter(each -> !listed.contains(each.place().orElseThrow().origin()))
                    .forEach(each -> declarations.add(entry(each)));
            unit.sources.forEach(source -> listed.add(source.origin()));
        }
        declarations.sort(Comparator.comparing(entry -> entry.kind().plural()));
    }

    List<OutlineEntry> logics() {
        return List.copyOf(logics);
    }

    List<OutlineEntry> wholeGame() {
        List<OutlineEntry> entries = new ArrayList<>(logics);
        entries.addAll(declarations);
        return entries;
    }

    /** A file that only one logic includes, such as its messages, counts as part of that logic too. */
    Map<Origin, List<OutlineEntry>> byFile(Function<CompilationUnit, List<OutlineEntry>> responses) {
        Map<Origin, List<OutlineEntry>> declared =
                declarations.stream().collect(groupingBy(entry -> entry.head().origin()));
        Map<Origin, Integer> readers = new HashMap<>();
        build.units().forEach(unit -> unit.sources.forEach(source -> readers.merge(source.origin(), 1, Integer::sum)));
        Map<Origin, List<OutlineEntry>> outlines = new HashMap<>(declared);
        for (CompilationUnit unit : build.units()) {
            Origin own = unit.source().origin();
            List<OutlineEntry> entries = new ArrayList<>(responses.apply(unit));
            unit.sources.stream()
                    .map(Source::origin)
                    .filter(origin -> origin.equals(own) || readers.getOrDefault(origin, 0) == 1)
                    .forEach(origin -> entries.addAll(declared.getOrDefault(origin, List.of())));
            outlines.put(own, entries);
        }
        return outlines;
    }

    private static OutlineEntry entry(Definition definition) {
        return entry(
                AgiSymbols.kindOf(definition),
                definition.name(),
                AgiSymbols.detailOf(definition),
                definition.place().orElseThrow());
    }

    private static OutlineEntry entry(SymbolKind kind, String label, String detail, Span place) {
        return new OutlineEntry(kind, label, detail, place, place);
    }
}
