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
import lamplight.files.Folders;
import lamplight.files.MovedFiles;
import lamplight.language.Analysis;
import lamplight.language.Language;
import lamplight.language.RenameReach;
import lamplight.language.Symbol;
import lamplight.language.Symbols;
import lamplight.language.parsing.PlotMarks;
import lamplight.language.play.Renaming;
import lamplight.playtest.WalkthroughRenaming;
import lamplight.project.analysis.MainFile;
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

    /** The renames that take some others back, in the order in which they have to be made. */
    public static List<Rename> undoing(List<Rename> renames) {
        List<Rename> back = new ArrayList<>();
        renames.forEach(rename -> back.add(0, rename.reversed()));
        return back;
    }

    public Renaming in(Language language) {
        return language.renaming(symbol, newName);
    }

    public static List<Renaming> in(Language language, List<Rename> renames) {
        return renames.stream().map(rename -> rename.in(language)).toList();
    }

    /** Such as {@code "key" to "brass"}. */
    public String describe() {
        return Wording.quote(symbol.name()) + " to " + Wording.quote(newName);
    }

    /**
     * All that a rename changes.
     *
     * @param edits by file, with the one that declares the symbol first
     * @param moves each picture's new path by its old one
     * @param unfollowed the places that may mean the symbol, and are left as they are
     */
    public record Changes(Map<Source, List<TextEdit>> edits, Map<Path, Path> moves, List<Span> unfollowed) {}

    /** What it changes in a game's files. If it cannot be made, the failure says why. */
    public Changes changesTo(Analysis analysis, WalkthroughTexts walkthroughs) throws UnreadableException {
        Language language = walkthroughs.main().language();
        Symbols symbols = new Symbols(analysis);
        List<TextEdit> edits = new ArrayList<>(symbols.rename(symbol, newName));
        if (edits.isEmpty()) {
            return new Changes(Map.of(), Map.of(), List.of());
        }
        if (!walkthroughs.main().packedFiles("").isEmpty()) {
            throw new UnreadableException("Save the game first, so that the files inside its page can follow.");
        }
        Optional<String> objection = symbols.objectionToName(symbol, newName, language);
        if (objection.isPresent()) {
            throw new UnreadableException("It cannot be called " + Wording.quote(newName) + ". " + objection.get());
        }
        Optional<Origin> declaring = symbols.definitionOf(symbol).map(Span::origin);
        edits.sort(Comparator.comparing(
                edit -> !declaring.equals(Optional.of(edit.span().origin()))));
        RenameReach reach = analysis.reachOf(symbol, newName);
        edits.addAll(reach.edits());
        Renaming renaming = in(language);
        analysis.sources().forEach(source -> edits.addAll(PlotMarks.renamed(source, renaming)));
        Set<Path> files = new LinkedHashSet<>(walkthroughs.files());
        files.addAll(walkthroughs.inTabs());
        for (Path file : files) {
            edits.addAll(WalkthroughRenaming.edits(walkthroughs.read(file), renaming));
        }
        return new Changes(
                edits.stream()
                        .collect(groupingBy(edit -> edit.span().source(), LinkedHashMap::new, Collectors.toList())),
                movesOf(reach, walkthroughs.main(), walkthroughs.open().moved()),
                reach.unfollowed());
    }

    private static Map<Path, Path> movesOf(RenameReach reach, MainFile main, MovedFiles earlier)
            throws UnreadableException {
        Map<Path, Path> moves = new LinkedHashMap<>();
        for (Map.Entry<String, String> move : reach.movedFiles().entrySet()) {
            Path location = main.location().orElseThrow();
            Optional<Path> free = Folders.beside(location, move.getValue()).filter(file -> !earlier.exists(file));
            if (free.isEmpty()) {
                throw new UnreadableException("The picture " + Wording.quote(move.getKey()) + " would have to become "
                        + Wording.quote(move.getValue()) + ", and that name is taken.");
            }
            moves.put(Folders.beside(location, move.getKey()).orElseThrow(), free.get());
        }
        return moves;
    }
}
