package lamplight.project.saving;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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
import lamplight.tasks.Worker;
import lamplight.text.Wording;

/**
 * Knows which open texts have parts of renames that are not on disk yet, so that no part is saved alone unasked. It
 * saves nothing itself. Each game's plays and pictures are kept in step with the text that declares the name.
 */
public final class UnsavedRenames {
    private final OpenGames games;
    private final Worker worker;
    private final Consumer<String> tell;

    /** The earliest first. */
    private final List<UnsavedRename> renames = new ArrayList<>();

    private boolean isEditing;

    public UnsavedRenames(OpenGames games, Worker worker, Consumer<String> tell) {
        this.worker = worker;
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
        // A text that has lost an earlier rename of the symbol has a name that this one cannot find.
        int outOfReach = renames.stream()
                .mapToInt(earlier -> earlier.partsLostBefore(rename))
                .sum();
        whileEditing(() -> {
            edits.run();
            if (undone.isPresent()) {
                undone.get().parts().forEach(RenamedText::leave);
                return;
            }
            Stream<RenamedText> renamed = IntStream.range(0, texts.size())
                    .mapToObj(at -> RenamedText.changed(texts.get(at), before.get(at), rename));
            List<RenamedText> parts = Stream.concat(
                            renamed, withOldNameOnDisk(rename, texts).map(RenamedText::untouched))
                    .toList();
            UnsavedRename made = new UnsavedRename(UUID.randomUUID(), rename, parts.size() + outOfReach);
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

    /** Makes a walkthrough that was written with the saved names a part of the renames that give it its new text. */
    public void join(OpenText walkthrough, String renamed) {
        whileEditing(() -> {
            String saved = walkthrough.text();
            walkthrough.replaceText(renamed);
            declaredWith(games.textsOf(games.gameOf(walkthrough)))
                    .filter(rename -> rename.isNamedIn(saved) || rename.isNamedIn(renamed))
                    .forEach(rename -> rename.add(RenamedText.changed(walkthrough, saved, rename.rename())));
        });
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
            RenamedText recovered = RenamedText.changed(text, text.stored().text(), rename.rename());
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
                .filter(rename -> rename.isNeededBy(texts, games))
                .flatMap(rename -> rename.unsavedTexts().stream());
        List<OpenText> all = Stream.concat(texts.stream(), partners).distinct().toList();
        return all.size() == texts.size() ? all : withPartners(all);
    }

    /** Says so if saving some texts would leave a part of a rename out. */
    Optional<String> warningOfSaving(List<OpenText> saved) {
        return renames.stream()
                .filter(rename -> rename.isSplitBy(saved, games))
                .findFirst()
                .map(split -> "This saves only part of the rename of "
                        + split.rename().describe() + ", so the game on disk will have both names.");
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

    /** Runs what throws some texts' edits away, and then takes their renames back in the other texts. */
    void giveUp(List<OpenText> texts, Runnable discard) {
        List<UnsavedRename> givenUp = givenUpWith(texts);
        Optional<RenameReversal> reversal = reversalOf(givenUp, texts);
        whileEditing(() -> {
            partsOf(texts).forEach(RenamedText::giveUp);
            discard.run();
        });
        // The other program's text may have the same rename.
        if (givenUp.stream().noneMatch(UnsavedRename::isPartlyOnDisk)) {
            reversal.ifPresent(back -> takeBack(givenUp, back));
        }
    }

    /** The renames that giving some texts up would take back in others, the latest first. */
    List<UnsavedRename> givenUpWith(List<OpenText> texts) {
        return latestFirst().stream()
                .filter(rename -> rename.isWrittenWith(texts)
                        && !rename.isPartlyOnDisk()
                        && !texts.containsAll(rename.unsavedTexts()))
                .toList();
    }

    private Optional<RenameReversal> reversalOf(List<UnsavedRename> givenUp, List<OpenText> texts) {
        return givenUp.stream()
                .findFirst()
                .map(latest -> new RenameReversal(
                        games.gameOf(latest.declaringText().orElse(texts.get(0)))
                                .walkthroughTexts(),
                        givenUp.stream().map(UnsavedRename::rename).toList()));
    }

    /** A text that it cannot be taken out of keeps its part, so saving that text brings a warning. */
    private void takeBack(List<UnsavedRename> givenUp, RenameReversal reversal) {
        String subject =
                "The rename of " + givenUp.get(givenUp.size() - 1).rename().describe();
        worker.attempt(
                reversal::texts,
                former -> {
                    List<OpenText> changed = games.texts().stream()
                            .filter(text -> reversal.isStillOf(text)
                                    && !text.text()
                                            .equals(former.get(text.origin().get())))
                            .toList();
                    whileEditing(() -> {
                        givenUp.stream()
                                .flatMap(rename -> rename.parts().stream())
                                .filter(part -> part.isIn(changed))
                                .forEach(RenamedText::giveUp);
                        changed.forEach(text -> text.replaceText(
                                requireNonNull(former.get(text.origin().get()))));
                    });
                    if (!changed.isEmpty()) {
                        tell.accept(subject + " was taken back in "
                                + Wording.list(
                                        changed.stream().map(OpenText::title).toList(), "and") + " too.");
                    }
                },
                reason -> tell.accept(subject + " could not be taken back. " + Wording.withFullStop(reason)));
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
        List<UnsavedRename> moved = latestFirst().stream()
                .filter(rename -> rename.parts().stream().anyMatch(copied::contains))
                .toList();
        boolean leavesSome = moved.stream().anyMatch(rename -> !texts.containsAll(rename.unsavedTexts()));
        Optional<RenameReversal> reversal = reversalOf(leavesSome ? moved : List.of(), texts);
        whileEditing(() -> {
            moved.forEach(rename -> rename.parts().forEach(RenamedText::markSaved));
            move.run();
        });
        reversal.ifPresent(back -> takeBack(moved, back));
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
        for (int at = 0; at < renames.size(); at++) {
            renames.get(at).review(renames.subList(at + 1, renames.size()));
        }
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
