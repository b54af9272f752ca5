package lamplight.files;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lamplight.language.Analysis;
import lamplight.language.Languages;
import lamplight.text.FileAddress;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** Finds what the games around a file have to do with it. */
public record NearbyGames(Languages languages) {
    /** The games in any language whose sources are in a main file's folder, apart from its own. */
    public List<Analysis> beside(Path mainFile, Predicate<Source> isWorthAnalysing) {
        return Folders.list(requireNonNull(mainFile.getParent()), "").stream()
                .filter(other -> mayBeSource(other) && !TextFiles.isSameFile(mainFile, other))
                .flatMap(other -> analyse(other, isWorthAnalysing).stream())
                .toList();
    }

    /** The pictures and other data files of those games. */
    public Set<Path> filesOfGamesBeside(Path mainFile) {
        return beside(mainFile, any -> true).stream()
                .flatMap(game -> game.dataFiles().stream())
                .flatMap(path -> Folders.beside(mainFile, path).stream())
                .collect(toSet());
    }

    private boolean mayBeSource(Path file) {
        Origin name = TextFiles.originOf(file);
        return FileAddress.mediaType(name.path()).isEmpty()
                && !WalkthroughFiles.isWalkthrough(file)
                && languages.byExtension(name).filter(Languages.Kind::published).isEmpty();
    }

    private Optional<Analysis> analyse(Path source, Predicate<Source> isWorthIt) {
        try {
            GameFile game = GameFile.read(source, languages);
            return Optional.of(game)
                    .filter(file -> !file.kind().published()
                            && file.language().folderGames().isEmpty())
                    .filter(file -> isWorthIt.test(file.source()))
                    .map(NearbyGames::analyse);
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    private static Analysis analyse(GameFile game) {
        return game.language().newAnalyser().analyse(game.source(), new DiskLoader(game));
    }

    /** Whether a file is used by any game whose source is beside it, or one folder up. */
    boolean use(Path file) {
        return Stream.iterate(file.toAbsolutePath().getParent(), Objects::nonNull, Path::getParent)
                .limit(2)
                .flatMap(folder -> Folders.names(folder).stream().map(folder::resolve))
                .filter(path -> isNamedAsSource(path) && OrdinaryFile.exists(path))
                .anyMatch(source -> uses(source, file));
    }

    boolean isNamedAsSource(Path file) {
        return languages.all().stream().anyMatch(language -> language.claims(TextFiles.originOf(file)));
    }

    /** Only a source that has the file's name in it is worth analysing. */
    private boolean uses(Path source, Path file) {
        try {
            GameFile game = GameFile.read(source, languages);
            if (!game.source().text().contains(TextFiles.originOf(file).fileName())) {
                return false;
            }
            return OutputGuard.of(languages, Optional.of(source), Optional.of(analyse(game)))
                    .isGameFile(file);
        } catch (UnreadableException e) {
            return false;
        }
    }
}
