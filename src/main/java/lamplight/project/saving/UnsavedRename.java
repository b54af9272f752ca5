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

    boolean isWrittenWith(Collection<OpenText> saved) {
        return parts.stream().anyMatch(part -> part.hasNewName() && part.isUnsaved() && part.isIn(saved));
    }

    boolean isDeclaredWith(Collection<OpenText> saved) {
        return declaration.filter(part -> part.isUnsaved() && part.isIn(saved)).isPresent();
    }

    /** Whether saving some texts would put a part of it on disk, and leave a part out. */
    boolean isSplitBy(Collection<OpenText> saved) {
        Predicate<RenamedText> isLeftOut =
                part -> part.counts() && !part.isOnDisk() && !(part.isInTab() && part.isIn(saved));
        return isWrittenWith(saved) && (absentParts > 0 || parts.stream().anyMatch(isLeftOut));
    }

    boolean isPartlyOnDisk() {
        return parts.stream().anyMatch(part -> part.hasNewName() && part.isOnDisk());
    }

    /** Whether nothing could put any more of it on disk. */
    boolean isOver() {
        return parts.stream().allMatch(part -> part.tab().isEmpty() || (part.isOnDisk() && absentParts == 0));
    }

    /** Takes it out of the tabs that still have it, unless some of it is on disk. Returns their titles. */
    List<String> takeBack() {
        parts.forEach(RenamedText::review);
        List<String> titles = new ArrayList<>();
        for (RenamedText part : isPartlyOnDisk() ? List.<RenamedText>of() : parts) {
            if (part.takeBack()) {
                titles.add(part.tab().orElseThrow().title());
            }
        }
        return titles;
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
        return declaration
                .filter(RenamedText::isInTab)
                .flatMap(RenamedText::tab)
                .map(games::gameOf);
    }

    /** What the recovery copy of a text has to say of it. */
    Optional<RenamePart> describeFor(OpenText text) {
        List<OpenText> only = List.of(text);
        boolean declares = isDeclaredWith(only);
        int unsaved = (int)
                parts.stream().filter(part -> part.counts() && !part.isOnDisk()).count();
        return Optional.of(new RenamePart(
                        id,
                        rename.symbol(),
                        rename.newName(),
                        unsaved + absentParts,
                        declares,
                        declares ? moves : Map.of()))
                .filter(described -> parts.stream().anyMatch(part -> part.isUnsaved() && part.isIn(only)));
    }
}
