package lamplight.language.rename;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import lamplight.language.Publication;
import lamplight.language.RenameReach;
import lamplight.language.pictures.Spellings;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;

/**
 * Finds the pictures that have to move when a name changes. It tries each picture under the new name, and sees which
 * of the two the renamed game would show. One that the game would need under both stays, and its places are listed.
 */
final class PictureMoves {
    private static final int MOST_TRIALS = 64;

    private final Publication.Files files;
    private final List<TextEdit> renaming;
    private final ReachFinder.Republisher republisher;

    /** Each picture that a computed name reaches, with the paths that it might need. */
    private final Map<String, Set<String>> trials = new TreeMap<>();

    PictureMoves(Publication.Files files, List<TextEdit> renaming, ReachFinder.Republisher republisher) {
        this.files = files;
        this.renaming = renaming;
        this.republisher = republisher;
    }

    RenameReach find(String oldName, String newName) {
        computedIn(files)
                .forEach(path -> trials.put(path, respelt(path, Spellings.of(oldName), Spellings.of(newName))));
        trials.values().removeIf(Set::isEmpty);
        if (trials.isEmpty()) {
            return RenameReach.NOTHING;
        }
        Set<String> reached = reachedAfter(List.of());
        Map<String, String> moves = new TreeMap<>();
        Set<String> stuck = new TreeSet<>();
        trials.forEach((path, tried) -> {
            List<String> needed = tried.stream().filter(reached::contains).toList();
            if (needed.size() == 1 && isFree(needed.get(0), moves) && isSpeltOutWhereNamed(path)) {
                moves.put(path, needed.get(0));
            } else if (!reached.contains(path) || !needed.stream().allMatch(files.pictures()::contains)) {
                stuck.add(path);
            }
        });
        List<TextEdit> tried = editsFor(moves);
        Set<String> stillReached = tried.isEmpty() ? reached : reachedAfter(tried);
        moves.keySet().stream().filter(stillReached::contains).forEach(stuck::add);
        moves.keySet().removeAll(stuck);
        List<Span> places = files.namings().stream()
                .filter(naming -> naming.isComputed() && !Collections.disjoint(stuck, naming.paths()))
                .map(Publication.Naming::place)
                .toList();
        return new RenameReach(editsFor(moves), moves, places);
    }

    private static Set<String> computedIn(Publication.Files files) {
        return files.namings().stream()
                .filter(Publication.Naming::isComputed)
                .map(Publication.Naming::paths)
                .distinct()
                .flatMap(List::stream)
                .collect(toSet());
    }

    /** The path with the new name in one or more of the places where it has the old. */
    private static Set<String> respelt(String path, List<String> oldSpellings, List<String> newSpellings) {
        Set<String> paths = new LinkedHashSet<>(List.of(path));
        // From the end, so that a change does not move the places that are still to come.
        for (int at = path.length() - 1; at >= 0 && paths.size() < MOST_TRIALS; at--) {
            for (String each : List.copyOf(paths)) {
                for (int i = 0; i < oldSpellings.size(); i++) {
                    if (each.startsWith(oldSpellings.get(i), at)) {
                        paths.add(each.substring(0, at)
                                + newSpellings.get(i)
                                + each.substring(at + oldSpellings.get(i).length()));
                    }
                }
            }
        }
        paths.remove(path);
        return paths;
    }

    private boolean isFree(String path, Map<String, String> moves) {
        return !files.seen().contains(path) && !files.all().contains(path) && !moves.containsValue(path);
    }

    private Stream<Span> placesNaming(String path) {
        return files.namings().stream()
                .filter(naming -> !naming.isComputed() && naming.paths().contains(path))
                .map(Publication.Naming::place)
                .distinct();
    }

    private boolean isSpeltOutWhereNamed(String path) {
        return placesNaming(path).allMatch(place -> place.text().contains(path));
    }

    private List<TextEdit> editsFor(Map<String, String> moves) {
        List<TextEdit> edits = new ArrayList<>();
        moves.forEach((from, to) -> placesNaming(from).forEach(place -> {
            int start = place.start() + place.text().indexOf(from);
            edits.add(new TextEdit(place.source().span(start, start + from.length()), to));
        }));
        return edits;
    }

    private Set<String> reachedAfter(List<TextEdit> further) {
        List<TextEdit> edits =
                Stream.concat(renaming.stream(), further.stream()).toList();
        NavigableSet<String> pictures = new TreeSet<>(files.pictures());
        trials.values().forEach(pictures::addAll);
        Optional<Source> script = files.script().map(code -> TextEdit.applied(code, edits));
        return computedIn(
                republisher.after(edits, new TrialFolder(pictures, script)).files());
    }
}
