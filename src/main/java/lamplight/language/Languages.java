package lamplight.language;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lamplight.text.Origin;
import lamplight.text.Source;

/** The known languages, and which of them a file is in. */
public record Languages(List<Language> all) {
    private static final int SAMPLE_LENGTH = 200_000;

    /** A file's language, and its format if it is a finished game rather than source. */
    public record Kind(Language language, Optional<PublishedFormat> format) {
        public boolean published() {
            return format.isPresent();
        }
    }

    /** Goes by the extension, or else by the content. Languages can share the extension of a finished game. */
    public Optional<Kind> identify(Source source) {
        Optional<Kind> byExtension = byExtension(source.origin());
        return byExtension
                .filter(kind -> !kind.published())
                .or(() -> published(format -> format.recognises(source.text())))
                .or(() -> byExtension)
                .or(() -> byLikeness(source.text()));
    }

    public Optional<Kind> byExtension(Origin origin) {
        return all.stream()
                .filter(language -> language.claims(origin))
                .map(language -> new Kind(language, Optional.empty()))
                .findFirst()
                .or(() -> published(format -> format.extensions().contains(origin.extension())));
    }

    private Optional<Kind> published(Predicate<PublishedFormat> fits) {
        return all.stream()
                .flatMap(language -> language.publishedFormats().stream()
                        .filter(fits)
                        .map(format -> new Kind(language, Optional.of(format))))
                .findFirst();
    }

    private Optional<Kind> byLikeness(String text) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
        return all.stream()
                .filter(language -> language.likeness(sample) > 0)
                .max(Comparator.comparingInt(language -> language.likeness(sample)))
                .map(language -> new Kind(language, Optional.empty()));
    }

    /** For a file of Lamplight's own that says which language it means. */
    public Optional<Language> named(String name) {
        return all.stream().filter(language -> language.name().equals(name)).findFirst();
    }
}
