package lamplight.project.saving;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.files.MovedFiles;
import lamplight.files.RenamePart;
import lamplight.project.GameProject;
import lamplight.project.OpenGames;
import lamplight.project.OpenText;
import lamplight.project.Rename;
import lamplight.text.Wording;

/**
 * Knows which open texts have parts of renames that are not on disk yet, so that no part is saved alone unasked. It
 * saves nothing itself. Each game's plays and pictures are kept in step with the text that declares the name.
 */
public final class UnsavedRenames {
    private final OpenGames games;
    private final Consumer<String> tell;

    /** The earliest first. */
    private final List<UnsavedRename> renames = new ArrayList<>();

    private boolean isEditing;

    public UnsavedRenames(OpenGames games, Consumer<String> tell) {
        this.games = games;
        this.tell = tell;
        games.changed().listen(text -> review());
        games.reassigned().listen(text -> review());
        games.leaving().listen(text -> giveUp(List.of(text), () -> leave(List.of(text))));
    }

    /** Runs the edits that make a rename in some texts, of which the first declares the symbol. */
    public void make(Rename rename, List<OpenText> texts, Map<Path, Path> moves, Runnable edits) {
        Optional<UnsavedRename> undone = undoneBy(rename, texts.get(0));
        List<String> before = texts.stream().map(OpenText::text).toList();
        whileEditing(() -> {
            edits.run();
            if (undone.isPresent()) {
                undone.get().parts().forEach(RenamedText::leave);
                return;
            }
            Stream<RenamedText> renamed = IntStream.range(0, texts.size())
                    .mapToObj(at -> new RenamedText(
                            texts.get(at), LineChanges.between(texts.get(at).text(), before.get(at))));
            List<RenamedText> parts = Stream.concat(
                            renamed, withOldNameOnDisk(rename, texts).map(RenamedText::untouched))
                    .toList();
            UnsavedRename made = new UnsavedRename(UUID.randomUUID(), rename, parts.size());
            made.addDeclaration(parts.get(0), moves);
            parts.stream().skip(1).forEach(made::add);
            renames.add(made);
        });
    }

    /** A text that had nothing to rename may have lost the old name through edits that are not saved. */
    private Stream<OpenText> withOldNameOnDisk(Rename rename, List<OpenText> renamed) {
        Predicate<String> hasName = Pattern.compile(
                        "\\b" + Pattern.quote(rename.symbol().name()) + "\\b")
                .asPredicate();
        return games.textsOf(games.gameOf(renamed.get(0))).stream()
                .filter(text -> !renamed.contains(text)
                        && text.hasOwnEdits()
                        && hasName.test(text.stored().text()));
    }

    /** The last rename, if the new one only takes it back and the disk knows nothing of it. */
    private Optional<UnsavedRename> undoneBy(Rename rename, OpenText declaring) {
        return declaredWith(games.textsOf(games.gameOf(declaring)))
                .reduce((earlier, later) -> later)
                .filter(last -> last.rename().reversed().equals(rename) && !last.isPartlyOnDisk());
    }

    private Stream<UnsavedRename> declaredWith(List<OpenText> texts) {
        return renames.stream().filter(rename -> rename.isDeclaredWith(texts));
    }

    /** What a recovery copy of a text has to say. */
    public List<RenamePart> partsIn(OpenText text) {
        return renames.stream()
                .flatMap(rename -> rename.describeFor(text).stream())
                .toList();
    }

    /** Takes up the renames of a text that has been recovered. */
    public void recover(OpenText text, List<RenamePart> parts) {
        for (RenamePart part : parts) {
            UnsavedRename rename = renames.stream()
                    .filter(each -> each.id().equals(part.id()))
                    .findFirst()
                    .orElseGet(() ->
                            new UnsavedRename(part.id(), new Rename(part.symbol(), part.newName()), part.parts()));
            RenamedText recovered = new RenamedText(text, LineChanges.UNKNOWN);
            if (part.declares()) {
                rename.addDeclaration(recovered, part.moves());
                // The order matters among the renames that one text declares.
                renames.remove(rename);
            } else {
                rename.add(recovered);
            }
            if (!renames.contains(rename)) {
                renames.add(rename);
            }
        }
        review();
    }

    /** Some texts, and then those that have the rest of their renames. */
    List<OpenText> withPartners(List<OpenText> texts) {
        Stream<OpenText> partners = renames.stream()
                .filter(rename -> rename.isWrittenWith(texts))
                .flatMap(rename -> rename.unsavedTexts().stream());
        List<OpenText> all = Stream.concat(texts.stream(), partners).distinct().toList();
        return all.size() == texts.size() ? all : withPartners(all);
    }

    /** The renames of which saving some texts would leave a part out. */
    List<Rename> splitBy(List<OpenText> saved) {
        return renames.stream()
                .filter(rename -> rename.isSplitBy(saved))
                .map(UnsavedRename::rename)
                .toList();
    }

    /** The files that take their new names when some texts are saved. */
    MovedFiles movedWith(List<OpenText> saved) {
        MovedFiles moved = MovedFiles.NONE;
        for (UnsavedRename rename : declaredWith(saved).toList()) {
            moved = moved.then(rename.moves());
        }
        return moved;
    }

    /** What saving some texts as they now stand would put on disk, for {@link #markSaved} to be told when it has. */
    List<RenamedText> unsavedIn(List<OpenText> texts) {
        return partsOf(texts).filter(RenamedText::isUnsaved).toList();
    }

    void markSaved(List<RenamedText> parts) {
        parts.forEach(RenamedText::markSaved);
        review();
    }

    private Stream<RenamedText> partsOf(List<OpenText> texts) {
        return renames.stream().flatMap(rename -> rename.parts().stream()).filter(part -> part.isIn(texts));
    }

    /** Runs what throws some texts' edits away, and takes their renames back in the other texts. */
    void giveUp(List<OpenText> texts, Runnable discard) {
        List<UnsavedRename> latestFirst = latestFirst();
        latestFirst.removeIf(rename -> !rename.isWrittenWith(texts));
        Map<UnsavedRename, List<String>> takenBack = new LinkedHashMap<>();
        whileEditing(() -> {
            partsOf(texts).forEach(RenamedText::giveUp);
            discard.run();
            latestFirst.forEach(rename -> takenBack.put(rename, rename.takeBack()));
        });
        takenBack.values().removeIf(List::isEmpty);
        takenBack.forEach((rename, titles) -> tell.accept("The rename of "
                + rename.rename().describe() + " was taken back in " + Wording.list(titles, "and") + " too."));
    }

    /** Whether giving some texts up would take a rename back in others. */
    boolean wouldTakeBack(List<OpenText> texts) {
        return renames.stream()
                .filter(rename -> rename.isWrittenWith(texts) && !rename.isPartlyOnDisk())
                .flatMap(rename -> rename.parts().stream())
                .anyMatch(part -> !part.isIn(texts) && part.formerText().isPresent());
    }

    private List<UnsavedRename> latestFirst() {
        List<UnsavedRename> reversed = new ArrayList<>(renames);
        Collections.reverse(reversed);
        return reversed;
    }

    /** For texts that no longer stand for the files that they were renamed in. */
    void leave(List<OpenText> texts) {
        partsOf(texts).toList().forEach(RenamedText::leave);
        review();
    }

    /** For a file that is being deleted, without which its renames are still whole. */
    public void forget(OpenText text) {
        renames.forEach(rename -> rename.forget(text));
    }

    /** Runs what moves some texts to a whole copy of their game. The copy has their renames, and the original none. */
    void moveToCopy(List<OpenText> texts, List<RenamedText> copied, Runnable move) {
        whileEditing(() -> {
            for (UnsavedRename rename : latestFirst()) {
                if (rename.parts().stream().anyMatch(copied::contains)) {
                    rename.parts().stream().filter(part -> !part.isIn(texts)).forEach(RenamedText::takeBack);
                    rename.parts().forEach(RenamedText::markSaved);
                }
            }
            move.run();
        });
    }

    private void whileEditing(Runnable edits) {
        isEditing = true;
        try {
            edits.run();
        } finally {
            isEditing = false;
        }
        review();
    }

    private void review() {
        if (isEditing || renames.isEmpty()) {
            return;
        }
        renames.forEach(rename -> rename.parts().forEach(RenamedText::review));
        latestFirst().forEach(rename -> rename.unfollowIfGone(games));
        renames.forEach(rename -> rename.followIfDeclared(games));
        renames.removeIf(UnsavedRename::isOver);
        for (GameProject game : games.all()) {
            List<OpenText> texts = games.textsOf(game);
            game.setMovedFiles(movedWith(texts));
            game.unsavedRenames()
                    .set(declaredWith(texts).map(UnsavedRename::rename).toList());
        }
    }
}
