package lamplight.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.language.PublishedFormat;
import lamplight.language.UnreadableException;
import lamplight.text.Source;
import lamplight.text.StoredText;
import lamplight.text.Wording;

/** A file whose language is known. */
public record GameFile(Path path, StoredText stored, Source source, Languages.Kind kind) {
    public static GameFile read(Path path, Languages languages) throws UnreadableException {
        StoredText stored = TextFiles.read(path);
        Source source = new Source(TextFiles.originOf(path), stored.text());
        Optional<Languages.Kind> kind = languages.identify(source);
        if (kind.isEmpty()) {
            List<String> known = languages.all().stream()
                    .map(language -> "." + language.extensions().get(0) + " for " + language.name())
                    .toList();
            throw new UnreadableException("%s is in no language that Lamplight recognises. End its name in %s."
                    .formatted(path, Wording.list(known, "or")));
        }
        return new GameFile(path, stored, source, kind.get());
    }

    public Language language() {
        return kind.language();
    }

    /** What it holds, if it is a finished game. */
    public Optional<PublishedFormat.Contents> contents() {
        return kind.format().map(format -> format.read(source));
    }
}
