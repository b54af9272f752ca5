package lamplight.project.saving;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.files.FileBatch;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.language.Analysis;
import lamplight.project.analysis.MainFile;
import lamplight.text.UnreadableException;

/** Finds each way in which Save As would do more, or less, than make a copy of a game. */
record CopyCautions(MainFile main, Analysis analysis, CopyLayout layout, Path target) {
    private static final int MOST_NAMED = 12;

    List<String> of(FileBatch batch) throws UnreadableException {
        List<String> cautions = new ArrayList<>();
        Stream<Path> replaced = batch.files().stream().filter(file -> Files.exists(file) && !file.equals(target));
        list("The game's other files go with it, and would replace these:", replaced.map(Path::toString))
                .ifPresent(cautions::add);
        list(
                        "These are there already, and would count as the copy's:",
                        inherited()
                                .filter(file -> !batch.files().contains(file))
                                .map(Path::toString))
                .ifPresent(cautions::add);
        Stream<String> linked = analysis.publication().stream().flatMap(page -> page.files().linkedOutside().stream());
        list("Links lead to these outside the game's folder, so the copy will be without them:", linked)
                .ifPresent(cautions::add);
        main.file()
                .map(Path::getParent)
                .filter(folder -> !Files.isDirectory(folder)
                        && main.language().folderGames().isEmpty())
                .ifPresent(folder ->
                        cautions.add(folder + " is no longer there, so the copy gets only the files that are open."));
        return cautions;
    }

    /** The files of an earlier game of that name. */
    private Stream<Path> inherited() throws UnreadableException {
        if (main.language().webPage().isEmpty() || !Files.isDirectory(requireNonNull(target.getParent()))) {
            return Stream.empty();
        }
        String stem = TextFiles.originOf(target).stem();
        return Stream.concat(
                        Stream.of(".css", ".js").map(ending -> target.resolveSibling(stem + ending)),
                        WalkthroughFiles.of(target).stream())
                .filter(file -> Files.exists(file) && !layout.places().containsValue(file));
    }

    private static Optional<String> list(String heading, Stream<String> names) {
        List<String> all = names.toList();
        String more = all.size() > MOST_NAMED ? "\n… and " + (all.size() - MOST_NAMED) + " more" : "";
        return Optional.of(all.stream().limit(MOST_NAMED).collect(joining("\n", heading + "\n", more)))
                .filter(text -> !all.isEmpty());
    }
}
