package lamplight.files;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the versions that were kept of a file before it was moved, renamed or copied, by what it holds.
 *
 * @param file a note of it as it is now
 */
record FormerPlaceFinder(FileNote file, Set<String> lines) {
    /** The share of lines in common by which a file that has been edited since is known. */
    private static final double ALIKE_WITH_SAME_NAME = 0.5;

    private static final double ALIKE_WITH_UNKNOWN_NAME = 0.8;

    FormerPlaceFinder(FileNote file, byte[] content) {
        this(file, linesOf(content));
    }

    /** The folder that was used last is preferred, because it has taken in those before it. */
    Optional<VersionFolder> among(List<VersionFolder> others, boolean hasOwnVersions) {
        Map<VersionFolder, Optional<FileNote>> notes = new LinkedHashMap<>();
        others.forEach(folder -> notes.put(folder, folder.note()));
        Predicate<VersionFolder> hasSameBytes = folder ->
                requireNonNull(notes.get(folder)).filter(this::isOfSameFile).isPresent();
        Predicate<VersionFolder> isAlike = folder -> requireNonNull(notes.get(folder))
                .map(note -> note.hasNameOf(file) && note.isGone() && likenessTo(folder) >= ALIKE_WITH_SAME_NAME)
                .orElseGet(() -> !hasOwnVersions && likenessTo(folder) >= ALIKE_WITH_UNKNOWN_NAME);
        return lastUsed(others, hasSameBytes).or(() -> lastUsed(others, isAlike));
    }

    private static Optional<VersionFolder> lastUsed(List<VersionFolder> folders, Predicate<VersionFolder> fits) {
        return folders.stream()
                .filter(fits)
                .max(Comparator.comparing((VersionFolder folder) ->
                                folder.newest().map(VersionStore.Version::saved).orElse(Instant.EPOCH))
                        .thenComparing(folder -> FileStamp.of(folder.path()).time()));
    }

    private boolean isOfSameFile(FileNote note) {
        return note.fingerprint().equals(file.fingerprint()) && (note.hasNameOf(file) || note.isGone());
    }

    private double likenessTo(VersionFolder folder) {
        Optional<VersionStore.Version> newest = folder.newest();
        if (newest.isEmpty()) {
            return 0;
        }
        try {
            Set<String> theirs = linesOf(Files.readAllBytes(newest.get().copy()));
            return (double) theirs.stream().filter(lines::contains).count() / Math.max(lines.size(), theirs.size());
        } catch (IOException e) {
            return 0;
        }
    }

    /** Any encoding will do, since the lines are only compared. */
    private static Set<String> linesOf(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1).lines().collect(toSet());
    }
}
