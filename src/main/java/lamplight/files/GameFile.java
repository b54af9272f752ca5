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

/**
 * A file whose language is known.
 *
 * @param standsIn whether the text was made up to stand for a folder that holds a finished game
 */
public record GameFile(Path path, StoredText stored, Source source, Languages.Kind kind, boolean standsIn) {
    public static GameFile read(Path path, Languages languages) throws UnreadableException {
        try {
            return readText(path, languages);
        } catch (UnreadableException notSource) {
            Path folder = Files.isRegularFile(path)
                    ? requireNonNull(path.toAbsolutePath().getParent())
                    : path.toAbsolutePath().normalize();
            boolean isMeantAsSource =
                    languages.byExtension(TextFiles.originOf(path)).isPresent();
            return standIn(folder, languages).filter(game -> !isMeantAsSource).orElseThrow(() -> notSource);
        }
    }

    private static GameFile readText(Path path, Languages languages) throws UnreadableException {
        Origin origin = TextFiles.originOf(path);
        StoredText guessed = TextFiles.read(
                path,
                languages.byExtension(origin).flatMap(named -> named.language().encoding()));
        Optional<Languages.Kind> kind = languages.identify(new Source(origin, guessed.text()));
        if (kind.isEmpty()) {
            List<String> known = languages.all().stream()
                    .map(language -> "." + language.extensions().get(0) + " for " + language.name())
                    .toList();
            throw new UnreadableException("%s is in no language that Lamplight recognises. End its name in %s."
                    .formatted(path, Wording.list(known, "or")));
        }
        Language language = kind.get().language();
        StoredText stored = language.encoding().isPresent() ? TextFiles.read(path, language) : guessed;
        return new GameFile(path, stored, new Source(origin, stored.text()), kind.get(), false);
    }

    private static Optional<GameFile> standIn(Path folder, Languages languages) {
        Origin origin = TextFiles.originOf(folder);
        return languages.all().stream()
                .flatMap(language -> language.sourceForFolder(origin, Folders.names(folder)).stream()
                        .map(text -> new GameFile(
                                folder,
                                StoredText.of(text),
                                new Source(new Origin(origin.fileName()), text),
                                new Languages.Kind(language, Optional.empty()),
                                true)))
                .findFirst();
    }

    public Language language() {
        return kind.language();
    }

    /** What it holds, if it is a finished game. */
    public Optional<PublishedFormat.Contents> contents() {
        return kind.format().map(format -> format.read(source));
    }
}
