package lamplight.project.saving;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import lamplight.files.RenamePart;
import lamplight.project.GameProject;
import lamplight.project.OpenGames;
import lamplight.project.OpenText;
import lamplight.project.Rename;
import org.apache.commons.lang3.StringUtils;

/** A rename that has not wholly reached the disk. */
final class UnsavedRename {
    private final UUID id;
    private final Rename rename;
    private final List<RenamedText> parts = new ArrayList<>();

    /** The part that declares the symbol. The plays follow it, and the files move when it is saved. */
    private Optional<RenamedText> declaration = Optional.empty();

    private Map<Path, Path> moves = Map.of();

    /** How many of its texts are yet to be added. After a crash, some may never be. */
    private int absentParts;

    /** The game whose plays have the new name. */
    private Optional<GameProject> followedBy = Optional.empty();

    UnsavedRename(UUID id, Rename rename, int parts) {
        this.id = id;
        this.rename = rename;
        absentParts = parts;
    }

    void add(RenamedText part) {
        parts.add(part);
        absentParts = Math.max(0, absentParts - 1);
    }

    void addDeclaration(RenamedText part, Map<Path, Path> movedFiles) {
        add(part);
        declaration = Optional.of(part);
        moves = movedFiles;
    }

    void forget(OpenText text) {
        parts.removeIf(part -> part.isIn(List.of(text)));
    }

    UUID id() {
        return id;
    }

    Rename rename() {
        return rename;
    }

    List<RenamedText> parts() {
        return parts;
    }

    Map<Path, Path> moves() {
        return moves;
    }

    List<OpenText> unsavedTexts() {
        return parts.stream()
                .filter(part -> part.isUnsaved() && part.counts())
                .flatMap(part -> part.tab().stream())
                .toList();
    }

    int partsLostBefore(Rename next) {
        return next.symbol().equals(rename.reversed().symbol())
                        && !unsavedTexts().isEmpty()
                ? (int) parts.stream()
                        .filter(part -> part.hasNewName() && part.counts() && !part.isInTab())
                        .count()
                : 0;
    }

    boolean isNamedIn(String text) {
        return text.contains(rename.symbol().name()) || text.contains(rename.newName());
    }

    boolean isWrittenWith(Collection<OpenText> saved) {
        return parts.stream().anyMatch(part -> part.hasNewName() && part.isUnsaved() && part.isIn(saved));
    }

    /** The same, or one of the game's other texts has been given the new name by hand. */
    boolean isNeededBy(Collection<OpenText> saved, OpenGames games) {
        Predicate<OpenText> usesNewName = text -> followedBy.equals(Optional.of(games.gameOf(text)))
                && parts.stream().noneMatch(part -> part.isIn(List.of(text)))
                && StringUtils.countMatches(text.text(), rename.newName())
                        > StringUtils.countMatches(text.stored().text(), rename.newName());
        return isWrittenWith(saved)
                || (!isPartlyOnDisk() && saved.stream().filter(games::isOpen).anyMatch(usesNewName));
    }

    boolean isDeclaredWith(Collection<OpenText> saved) {
        return declaration.filter(part -> part.isUnsaved() && part.isIn(saved)).isPresent();
    }

    /** Whether saving some texts would put a part of it on disk, and leave a part out. */
    boolean isSplitBy(Collection<OpenText> saved, OpenGames games) {
        Predicate<RenamedText> isLeftOut =
                part -> part.counts() && !part.isOnDisk() && !(part.isInTab() && part.isIn(saved));
        return isNeededBy(saved, games) && (absentParts > 0 || parts.stream().anyMatch(isLeftOut));
    }

    boolean isPartlyOnDisk() {
        return parts.stream().anyMatch(part -> part.hasNewName() && part.isOnDisk());
    }

    /** Whether nothing could put any more of it on disk. */
    boolean isOver() {
        return parts.stream().allMatch(part -> part.tab().isEmpty() || (part.isOnDisk() && absentParts == 0));
    }

    /** {@code later} are the renames that were made after it. A text that loses this one loses those that build on it. */
    void review(List<UnsavedRename> later) {
        List<UnsavedRename> sequels = new ArrayList<>();
        Rename latest = rename;
        for (UnsavedRename next : later) {
            if (next.rename.symbol().equals(latest.reversed().symbol())) {
                sequels.add(next);
                latest = next.rename;
            }
        }
        for (RenamedText part : parts) {
            boolean hadIt = part.isInTab();
            part.review(rename.symbol().name(), latest.newName());
            if (hadIt && !part.isInTab()) {
                List<OpenText> tab = part.tab().stream().toList();
                sequels.stream()
                        .flatMap(next -> next.parts.stream())
                        .filter(other -> other.isIn(tab))
                        .forEach(RenamedText::markLost);
            }
        }
    }

    /** Gives the plays the old name again, if the declaration has lost the new one. */
    void unfollowIfGone(OpenGames games) {
        if (declaration.filter(RenamedText::isOnDisk).isEmpty() && !followedBy.equals(gameWithNewName(games))) {
            followedBy.ifPresent(game -> game.follow(rename.reversed()));
            followedBy = Optional.empty();
        }
    }

    void followIfDeclared(OpenGames games) {
        if (followedBy.isEmpty()) {
            followedBy = gameWithNewName(games);
            followedBy.ifPresent(game -> game.follow(rename));
        } else if (followedBy.get().isClosed()) {
            followedBy = Optional.empty();
        }
    }

    private Optional<GameProject> gameWithNewName(OpenGames games) {
        return declaringText().map(games::gameOf);
    }

    /** Absent if that text has lost the new name. */
    Optional<OpenText> declaringText() {
        return declaration.filter(RenamedText::isInTab).flatMap(RenamedText::tab);
    }

    /** What the recovery copy of a text has to say of it. */
    Optional<RenamePart> describeFor(OpenText text) {
        List<OpenText> only = List.of(text);
        if (parts.stream().noneMatch(part -> part.isUnsaved() && part.isIn(only))) {
            return Optional.empty();
        }
        boolean declares = isDeclaredWith(only);
        int unsaved = (int)
                parts.stream().filter(part -> part.counts() && !part.isOnDisk()).count();
        return Optional.of(new RenamePart(
                id, rename.symbol(), rename.newName(), unsaved + absentParts, declares, declares ? moves : Map.of()));
    }
}
