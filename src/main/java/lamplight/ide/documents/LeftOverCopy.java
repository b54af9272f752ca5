package lamplight.ide.documents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import lamplight.files.RecoveryStore;
import lamplight.files.TextFiles;
import lamplight.ide.ui.Times;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.text.LineDiff;
import lamplight.text.StoredText;
import lamplight.text.UnreadableException;

/**
 * A recovery copy, set against its file as that is now.
 *
 * @param saved when the file was last written, if it is there
 * @param changes what recovering would do to the file's text
 * @param rank 1 for the newest of its file's copies
 */
record LeftOverCopy(
        RecoveryStore.Copy copy,
        Instant written,
        Optional<Instant> saved,
        boolean fileHasChanged,
        List<LineDiff> changes,
        int rank,
        int copiesOfFile) {
    /** The copies must have the newest first. */
    static List<LeftOverCopy> of(List<RecoveryStore.Found> all, Languages languages) {
        return all.stream().map(found -> compare(found, all, languages)).toList();
    }

    private static LeftOverCopy compare(RecoveryStore.Found found, List<RecoveryStore.Found> all, Languages languages) {
        RecoveryStore.Copy copy = found.copy();
        List<RecoveryStore.Found> ofFile = all.stream()
                .filter(other -> other.copy().file().equals(copy.file())
                        && other.copy().title().equals(copy.title()))
                .toList();
        int rank = ofFile.indexOf(found) + 1;
        Optional<Saved> saved = copy.file()
                .flatMap(file -> read(
                        file,
                        languages.named(
                                copy.game().map(RecoveryStore.Owner::language).orElse(copy.language()))));
        boolean hasChanged = saved.filter(file -> file.hasChangedSince(found)).isPresent();
        List<LineDiff> changes = LineDiff.between(saved.map(Saved::text).orElse(""), copy.text());
        return new LeftOverCopy(
                copy, found.written(), saved.map(Saved::time), hasChanged, changes, rank, ofFile.size());
    }

    private record Saved(String text, Instant time) {
        boolean hasChangedSince(RecoveryStore.Found found) {
            return found.copy()
                    .base()
                    .map(base -> !base.equals(RecoveryStore.fingerprint(text)))
                    .orElse(time.isAfter(found.written()));
        }
    }

    private static Optional<Saved> read(Path file, Optional<Language> language) {
        try {
            StoredText stored = language.isPresent() ? TextFiles.read(file, language.get()) : TextFiles.read(file);
            return Optional.of(
                    new Saved(stored.text(), Files.getLastModifiedTime(file).toInstant()));
        } catch (UnreadableException | IOException e) {
            return Optional.empty();
        }
    }

    /** Whether recovering it could put older text in the place of newer. */
    boolean mayBeOlder() {
        return saved.isPresent() && (fileHasChanged || rank > 1);
    }

    String name() {
        return copy.file().map(Path::toString).orElse(copy.title());
    }

    String describe() {
        return "Lamplight kept unsaved changes to %s %s (%s).%s\n\n%s"
                .formatted(name(), Times.ago(written), Times.exact(written), describeRank(), describeFile());
    }

    String describeRank() {
        return copiesOfFile == 1
                ? ""
                : " This is copy %d of %d of it, counting from the newest.".formatted(rank, copiesOfFile);
    }

    String describeFile() {
        if (saved.isEmpty()) {
            return copy.file().isEmpty()
                    ? "It was never saved, so this is all that there is."
                    : "The file is not there. If you have moved its game, choose Later, open the game, and choose File ▸ Recover Unsaved Work.";
        }
        return fileHasChanged
                ? "The file has changed since. It was last saved %s (%s), so recovering may undo newer work."
                        .formatted(Times.ago(saved.get()), Times.exact(saved.get()))
                : "The file has not changed since.";
    }
}
