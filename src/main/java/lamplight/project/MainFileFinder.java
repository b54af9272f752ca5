package lamplight.project;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.files.DiskLoader;
import lamplight.files.Folders;
import lamplight.files.GameFile;
import lamplight.files.GameFolders;
import lamplight.files.Product;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.language.Analysis;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.playtest.WalkthroughFormat;
import lamplight.project.analysis.MainFile;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** Finds the game that a file is part of, by looking at the files around it. */
public record MainFileFinder(Languages languages) {
    private static final int MOST_FOLDERS_UP = 3;
    private static final int MOST_CANDIDATES = 1000;

    /** Nothing if the file is a game of its own. */
    public Optional<MainFile> find(Path file) {
        if (WalkthroughFiles.isWalkthrough(file)) {
            return gameOfWalkthrough(file);
        }
        Optional<Languages.Kind> kind = languages.byExtension(TextFiles.originOf(file));
        if (Files.isDirectory(file) || kind.filter(Languages.Kind::published).isPresent() || hasWalkthroughs(file)) {
            return Optional.empty();
        }
        return kind.map(known -> List.of(known.language())).orElse(languages.all()).stream()
                .filter(Language::hasIncludes)
                .flatMap(language -> gameThatUses(file, language).stream())
                .findFirst();
    }

    /** Such a file is played by itself, even if another, such as a version for debugging, includes it. */
    private static boolean hasWalkthroughs(Path file) {
        try {
            return !WalkthroughFiles.of(file).isEmpty();
        } catch (UnreadableException e) {
            return false;
        }
    }

    /** Of the files that use it, the game is the one that uses the most. */
    private static Optional<MainFile> gameThatUses(Path file, Language language) {
        List<Path> folders = foldersAround(file);
        Stream<Path> claimed = folders.stream()
                .flatMap(folder -> Folders.list(folder, "").stream())
                .filter(other -> language.claims(TextFiles.originOf(other)));
        Stream<Path> ofFolders = folders.stream()
                .flatMap(folder -> GameFolders.find(folder, language).stream())
                .map(GameFolders.Found::mainFile);
        return Stream.concat(ofFolders, claimed)
                .filter(other -> !TextFiles.isSameFile(other, file))
                .distinct()
                .limit(MOST_CANDIDATES)
                .flatMap(candidate -> analyse(candidate, language).stream())
                .filter(game -> uses(game, file))
                .max(Comparator.comparingInt(game -> game.sources().size()))
                .map(game -> Path.of(game.mainSource().origin().path()))
                .filter(main -> !TextFiles.isSameFile(main, file))
                .map(main -> MainFile.of(main, language));
    }

    private static boolean uses(Analysis game, Path file) {
        return game.sources().stream()
                .anyMatch(source -> TextFiles.isSameFile(Path.of(source.origin().path()), file));
    }

    private static List<Path> foldersAround(Path file) {
        List<Path> folders = new ArrayList<>();
        for (Path folder = file.getParent();
                folder != null && folders.size() <= MOST_FOLDERS_UP;
                folder = folder.getParent()) {
            folders.add(folder);
        }
        folders.add(Folders.inAnyCase(folders.get(0), "src"));
        return folders;
    }

    private static Optional<Analysis> analyse(Path candidate, Language language) {
        try {
            Source source = new Source(
                    TextFiles.originOf(candidate),
                    GameFolders.read(candidate, language).text());
            return Optional.of(source)
                    .filter(language::mayBeMainFile)
                    .map(main -> language.newAnalyser().analyse(main, new DiskLoader(language)));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    private Optional<MainFile> gameOfWalkthrough(Path walkthrough) {
        return Folders.list(requireNonNull(walkthrough.getParent()), "").stream()
                .filter(other -> WalkthroughFiles.isOf(other, walkthrough))
                .flatMap(other -> asGameOf(walkthrough, other).stream())
                .findFirst();
    }

    private Optional<MainFile> asGameOf(Path walkthrough, Path candidate) {
        try {
            GameFile game = GameFile.read(candidate, languages);
            boolean isSource = !game.kind().published()
                    && !game.standsIn()
                    && !Product.wrote(game.source().text());
            return isSource
                            && WalkthroughFormat.isFor(
                                    TextFiles.read(walkthrough).text(), game.language())
                    ? Optional.of(MainFile.of(candidate, game.language()))
                    : Optional.empty();
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }
}
