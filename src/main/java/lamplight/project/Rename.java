package lamplight.project;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lamplight.language.Analysis;
import lamplight.language.Language;
import lamplight.language.Symbol;
import lamplight.language.Symbols;
import lamplight.language.play.Renaming;
import lamplight.playtest.WalkthroughRenaming;
import lamplight.playtest.plot.PlotMarks;
import lamplight.project.walkthroughs.WalkthroughTexts;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** A new name for one of a game's symbols. */
public record Rename(Symbol symbol, String newName) {
    public Rename reversed() {
        return new Rename(new Symbol(symbol.kind(), newName, symbol.fixed(), symbol.scope()), symbol.name());
    }

    public Renaming in(Language language) {
        return language.renaming(symbol, newName);
    }

    /** Such as {@code "key" to "brass"}. */
    public String describe() {
        return Wording.quote(symbol.name()) + " to " + Wording.quote(newName);
    }

    /** What it changes in a game's sources and in its walkthroughs, with the file that declares the symbol first. If it cannot be made, the failure says why. */
    public Map<Source, List<TextEdit>> editsIn(Analysis analysis, WalkthroughTexts walkthroughs)
            throws UnreadableException {
        Language language = walkthroughs.main().language();
        Symbols symbols = new Symbols(analysis);
        List<TextEdit> edits = new ArrayList<>(symbols.rename(symbol, newName));
        Optional<Origin> declaring = symbols.definitionOf(symbol).map(Span::origin);
        edits.sort(Comparator.comparing(
                edit -> !declaring.equals(Optional.of(edit.span().origin()))));
        if (edits.isEmpty()) {
            return Map.of();
        }
        Optional<String> objection = symbols.objectionToName(symbol, newName, language);
        if (objection.isPresent()) {
            throw new UnreadableException("It cannot be called " + Wording.quote(newName) + ". " + objection.get());
        }
        Renaming renaming = in(language);
        analysis.sources().forEach(source -> edits.addAll(PlotMarks.renamed(source, renaming)));
        Set<Path> files = new LinkedHashSet<>(walkthroughs.files());
        files.addAll(walkthroughs.inTabs());
        for (Path file : files) {
            edits.addAll(WalkthroughRenaming.edits(walkthroughs.read(file), renaming));
        }
        return edits.stream()
                .collect(groupingBy(edit -> edit.span().source(), LinkedHashMap::new, Collectors.toList()));
    }
}
