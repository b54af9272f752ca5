package lamplight.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.language.PublishedFormat;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.StoredText;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** A file whose language is known. */
public record GameFile(Path path, StoredText stored, Source source, Languages.Kind kind, Role role) {
    public enum Role {
        /** It was asked for by its own name. */
        ITSELF,
        /** Its folder was asked for, so it means the whole game. */
        WHOLE_GAME,
        /** The text was made up to stand for a folder that holds a finished game, and no sources. */
        STAND_IN
    }

    public static GameFile read(Path path, Languages languages) throws UnreadableException {
        if (Files.isDirectory(path)) {
            return readFolder(path, languages)
                    .orElseThrow(() ->
                            new UnreadableException(path + " is a folder, not a file, and there is no game in it."));
        }
        try {
            return readText(path, languages);
        } catch (UnreadableException notSource) {
            // A file such as VOL.0 stands for its folder.
            if (!OrdinaryFile.exists(path)
                    || languages.byExtension(TextFiles.originOf(path)).isPresent()) {
                throw notSource;
            }
            return readFolder(requireNonNull(path.toAbsolutePath().getParent()), languages)
                    .orElseThrow(() -> notSource);
        }
    }

    private static Optional<GameFile> readFolder(Path folder, Languages languages) throws UnreadableException {
        Optional<GameFolders.Found> project =
                GameFolders.find(folder, languages).filter(GameFolders.Found::hasSources);
        if (project.isEmpty()) {
            return standIn(folder.toAbsolutePath().normalize(), languages);
        }
        return Optional.of(ofSource(project.get().mainFile(), project.get().language(), Role.WHOLE_GAME));
    }

    private static GameFile ofSource(Path path, Language language, Role role) throws UnreadableException {
        StoredText stored = GameFolders.read(path, language);
        Source source = new Source(TextFiles.originOf(path), stored.text());
        return new GameFile(path, stored, source, new Languages.Kind(language, Optional.empty()), role);
    }

    private static GameFile readText(Path path, Languages languages) throws UnreadableException {
        Origin origin = TextFiles.originOf(path);
        Optional<Language> named = languages.byExtension(origin).map(Languages.Kind::language);
        if (named.flatMap(Language::encoding).isPresent()) {
            return ofSource(path, named.get(), Role.ITSELF);
        }
        StoredText guessed = TextFiles.read(path);
        Optional<Languages.Kind> kind = languages.identify(new Source(origin, guessed.text()));
        if (kind.isEmpty()) {
            List<String> known = languages.all().stream()
                    .map(language -> "." + language.extensions().get(0) + " for " + language.name())
                    .toList();
            throw new UnreadableException("%s is in no language that Lamplight recognises. End its name in %s."
                    .formatted(path, Wording.list(known, "or")));
        }
        Language language = kind.get().language();
        return language.encoding().isPresent()
                ? ofSource(path, language, Role.ITSELF)
                : new GameFile(path, guessed, new Source(origin, guessed.text()), kind.get(), Role.ITSELF);
    }

    private static Optional<GameFile> standIn(Path folder, Languages languages) {
        Origin origin = TextFiles.originOf(folder);
        return languages.all().stream()
                .flatMap(language ->
                        language.folderGames().flatMap(games -> games.standIn(origin, Folders.names(folder))).stream()
                                .map(text -> new GameFile(
                                        folder,
                                        StoredText.of(text),
                                        new Source(new Origin(origin.fileName()), text),
                                        new Languages.Kind(language, Optional.empty()),
                                        Role.STAND_IN)))
                .findFirst();
    }

    public boolean standsIn() {
        return role == Role.STAND_IN;
    }

    public Language language() {
        return kind.language();
    }

    /** What it holds, if it is a finished game. */
    public Optional<PublishedFormat.Contents> contents() {
        return kind.format().map(format -> format.read(source));
    }
}
