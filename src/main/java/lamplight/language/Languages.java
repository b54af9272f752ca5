package lamplight.language;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lamplight.text.Origin;
import lamplight.text.Source;

/** The known languages, and which of them a file is in. */
public record Languages(List<Language> all) {
    private static final int SAMPLE_LENGTH = 200_000;

    /** A file's language, and whether the file is a finished game rather than source. */
    public record Kind(Language language, boolean published) {}

    /** Goes by the extension, or else by the content. */
    public Optional<Kind> identify(Source source) {
        return byExtension(source.origin()).or(() -> byContent(source.text()));
    }

    public Optional<Kind> byExtension(Origin origin) {
        for (Language language : all) {
            if (language.extensions().contains(origin.extension())) {
                return Optional.of(new Kind(language, false));
            }
            if (language.publishedFormat().extensions().contains(origin.extension())) {
                return Optional.of(new Kind(language, true));
            }
        }
        return Optional.empty();
    }

    private Optional<Kind> byContent(String text) {
        for (Language language : all) {
            if (language.publishedFormat().recognises(text)) {
                return Optional.of(new Kind(language, true));
            }
        }
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
        return all.stream()
                .filter(language -> language.likeness(sample) > 0)
                .max(Comparator.comparingInt(language -> language.likeness(sample)))
                .map(language -> new Kind(language, false));
    }

    /** For a file of Lamplight's own that says which language it means. */
    public Optional<Language> named(String name) {
        return all.stream().filter(language -> language.name().equals(name)).findFirst();
    }
}
