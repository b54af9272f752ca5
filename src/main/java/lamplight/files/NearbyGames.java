package lamplight.files;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.language.Analysis;
import lamplight.language.Languages;
import lamplight.text.UnreadableException;

/** Finds whether a file is used by any game whose source is beside it, or one folder up. */
record NearbyGames(Languages languages) {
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
            Analysis analysis = game.language().newAnalyser().analyse(game.source(), new DiskLoader(game));
            return OutputGuard.of(languages, Optional.of(source), Optional.of(analysis))
                    .isGameFile(file);
        } catch (UnreadableException e) {
            return false;
        }
    }
}
