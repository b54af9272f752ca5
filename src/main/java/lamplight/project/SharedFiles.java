package lamplight.project;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.files.NearbyGames;
import lamplight.language.Analysis;
import lamplight.language.Occurrence;
import lamplight.language.Symbols;
import lamplight.project.analysis.MainFile;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.UnreadableException;

/**
 * Finds what a rename would do to other games that share a game's sources or pictures.
 *
 * @param open the analyses of the other games that are open, wherever they are
 */
public record SharedFiles(NearbyGames nearby, List<Analysis> open) {
    /** Adds the other games' uses of the symbol to the places that are not followed. This is for a background thread. */
    public Rename.Changes check(Rename rename, Rename.Changes changes, Analysis analysis, MainFile main)
            throws UnreadableException {
        if (main.location().isEmpty() || main.language().folderGames().isPresent()) {
            return changes;
        }
        Path location = main.location().get();
        List<Path> inTheWay =
                changes.moves().values().stream().filter(Files::exists).toList();
        if (!inTheWay.isEmpty() && !Collections.disjoint(inTheWay, nearby.filesOfGamesBeside(location))) {
            throw new UnreadableException(
                    "A picture would take the name of one that another game in this folder shows.");
        }
        if (!main.language().hasIncludes()) {
            return changes;
        }
        Set<Origin> own = analysis.sources().stream().map(Source::origin).collect(toSet());
        Set<Origin> edited =
                changes.edits().keySet().stream().map(Source::origin).collect(toSet());
        Map<Origin, Analysis> sharers = new LinkedHashMap<>();
        Stream.concat(open.stream(), nearby.beside(location, main.language()::mayBeMainFile).stream())
                .filter(other -> other.sources().stream().anyMatch(source -> edited.contains(source.origin())))
                .forEach(other -> sharers.putIfAbsent(other.mainSource().origin(), other));
        Stream<Span> theirs = sharers.values().stream()
                .flatMap(other -> new Symbols(other).of(rename.symbol()).stream())
                .map(Occurrence::span)
                .filter(place -> !own.contains(place.origin()));
        return new Rename.Changes(
                changes.edits(),
                changes.moves(),
                Stream.concat(changes.unfollowed().stream(), theirs).distinct().toList());
    }
}
