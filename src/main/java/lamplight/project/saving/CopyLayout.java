package lamplight.project.saving;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lamplight.files.Folders;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.files.WordListFiles;
import lamplight.language.Analysis;
import lamplight.language.Publication;
import lamplight.project.analysis.MainFile;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.TextEdit;

/**
 * Where Save As puts each file of a game.
 *
 * @param places by the files' present origins
 * @param wordList the copy's, if it is a copy of the whole game
 * @param includeEdits what its sources need so as to find one another
 */
record CopyLayout(Map<Origin, Path> places, Optional<Path> wordList, List<TextEdit> includeEdits) {
    static CopyLayout ofOneText(Origin text, Path target) {
        return new CopyLayout(Map.of(text, target), Optional.empty(), List.of());
    }

    /**
     * For a game that is known by its main file. The copy shares no text with the original, even in the same folder,
     * or else a later rename in the one would break the other.
     */
    static CopyLayout ofFileGame(MainFile main, Analysis analysis, List<Path> walkthroughs, Path target) {
        Map<Origin, Path> places = new LinkedHashMap<>(Map.of(main.origin(), target));
        String stem = TextFiles.originOf(target).stem();
        List<Path> sources = sourcesOf(analysis).toList();
        // An earlier copy's includes are replaced along with its main file. Another game's are not.
        Predicate<Path> isTaken = place -> places.containsValue(place)
                || sources.stream().anyMatch(own -> own.equals(place) || TextFiles.isSameFile(own, place))
                || (Files.exists(place) && !Files.exists(target));
        for (Source source : analysis.sources()) {
            if (!places.containsKey(source.origin())) {
                Path wanted = target.resolveSibling(
                        pathFromFolder(main, Path.of(source.origin().path())));
                places.put(source.origin(), freePlace(wanted, stem, isTaken));
            }
        }
        analysis.publication().map(Publication::files).stream()
                .flatMap(files -> Stream.concat(files.style().stream(), files.script().stream()))
                .map(Source::origin)
                .forEach(file -> places.put(file, target.resolveSibling(stem + "." + file.extension())));
        walkthroughs.forEach(file ->
                places.put(TextFiles.originOf(file), WalkthroughFiles.named(target, WalkthroughFiles.nameOf(file))));
        main.location().stream()
                .flatMap(location -> dataFilesOf(analysis, location))
                .forEach(file -> places.putIfAbsent(
                        TextFiles.originOf(file), target.resolveSibling(pathFromFolder(main, file))));
        List<TextEdit> edits = analysis.editsForIncludes(
                (from, to) -> pathBetween(requireNonNull(places.get(from)), requireNonNull(places.get(to))));
        return new CopyLayout(places, Optional.of(WordListFiles.beside(target)), edits);
    }

    private static Stream<Path> sourcesOf(Analysis analysis) {
        return analysis.sources().stream().map(source -> Path.of(source.origin().path()));
    }

    /** A data file that is named by a whole path is found from anywhere. */
    private static Stream<Path> dataFilesOf(Analysis analysis, Path location) {
        return analysis.dataFiles().stream()
                .filter(path -> !new File(path).isAbsolute())
                .flatMap(path -> Folders.beside(location, path).stream());
    }

    /** A file from outside the game's folder comes into it. */
    private static Path pathFromFolder(MainFile main, Path file) {
        return main.location()
                .map(Path::getParent)
                .filter(file::startsWith)
                .map(folder -> folder.relativize(file))
                .orElse(file.getFileName());
    }

    private static Path freePlace(Path wanted, String stem, Predicate<Path> isTaken) {
        String prefix = stem.replace('"', '-') + "-";
        Path place = wanted;
        for (int number = 1; isTaken.test(place); number++) {
            place = wanted.resolveSibling(prefix + (number == 1 ? "" : number + "-") + wanted.getFileName());
        }
        return place;
    }

    private static String pathBetween(Path from, Path to) {
        return requireNonNull(from.getParent()).relativize(to).toString().replace('\\', '/');
    }

    /** For a game that is a folder, whose files are found by their names, and so keep them. */
    static CopyLayout ofFolderGame(Path mainFile, Analysis analysis, Path saved, Path target) {
        List<Path> files = Stream.of(Stream.of(saved, mainFile), sourcesOf(analysis), dataFilesOf(analysis, mainFile))
                .flatMap(each -> each)
                .toList();
        Path root = folderAround(files);
        Path own = requireNonNull(saved.getParent());
        Path chosen = requireNonNull(target.getParent());
        // An author who chooses another "src" means the folder above it for the game.
        Path newRoot = chosen.endsWith(root.relativize(own))
                ? chosen.resolve(own.relativize(root)).normalize()
                : chosen;
        UnaryOperator<Path> placeOf = file -> newRoot.resolve(root.relativize(file));
        Map<Origin, Path> places = new LinkedHashMap<>();
        files.forEach(file -> places.put(TextFiles.originOf(file), placeOf.apply(file)));
        return new CopyLayout(places, Optional.of(placeOf.apply(WordListFiles.of(analysis))), List.of());
    }

    private static Path folderAround(List<Path> files) {
        Path folder = requireNonNull(files.get(0).getParent());
        for (Path file : files) {
            while (!file.startsWith(folder) && folder.getParent() != null) {
                folder = folder.getParent();
            }
        }
        return folder;
    }
}
