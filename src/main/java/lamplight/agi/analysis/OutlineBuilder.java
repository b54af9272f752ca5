package lamplight.agi.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.model.Kind;
import lamplight.language.OutlineEntry;
import lamplight.language.SymbolKind;
import lamplight.text.Span;

/** Lists an AGI game's logics, and what they declare. */
final class OutlineBuilder {
    private OutlineBuilder() {}

    static List<OutlineEntry> of(Build build) {
        List<OutlineEntry> entries = new ArrayList<>();
        build.logics()
                .keySet()
                .forEach(number -> entries.add(entry(
                        AgiSymbols.LOGIC,
                        build.startOf(number).origin().fileName(),
                        MapBuilder.headingOf(build.startOf(number).source()),
                        build.startOf(number))));
        Set<Span> listed = new HashSet<>();
        for (CompilationUnit unit : build.units()) {
            unit.labels.forEach((name, place) ->
                    entries.add(entry(AgiSymbols.LABEL, name, place.origin().fileName(), place)));
            AgiSymbols.declarations(unit)
                    .filter(each -> each.kind() != Kind.ACTION
                            && each.kind() != Kind.TEST
                            && listed.add(each.place().orElseThrow()))
                    .forEach(each -> entries.add(entry(
                            AgiSymbols.kindOf(each),
                            each.name(),
                            AgiSymbols.detailOf(each),
                            each.place().orElseThrow())));
        }
        entries.sort(Comparator.comparing(entry ->
                entry.kind().equals(AgiSymbols.LOGIC) ? "" : entry.kind().plural()));
        return entries;
    }

    private static OutlineEntry entry(SymbolKind kind, String label, String detail, Span place) {
        return new OutlineEntry(kind, label, detail, place, place);
    }
}
