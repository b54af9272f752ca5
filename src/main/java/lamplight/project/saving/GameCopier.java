package lamplight.project.saving;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.files.DataFolder;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.project.GameProject;
import lamplight.project.OpenGames;
import lamplight.project.OpenText;
import lamplight.project.analysis.MainFile;
import lamplight.tasks.Signal;
import lamplight.text.Origin;
import lamplight.text.Wording;

/** Does Save As: writes a whole copy of a game, or one of its other texts, and moves the tabs there. */
record GameCopier(
        OpenGames games, UnsavedRenames renames, DataFolder data, BatchWriter writer, Signal<Path> filesSaved) {

    /** Nothing if the author cancels, or chooses a name that would not do. */
    Optional<Path> chooseTarget(OpenText text) {
        Optional<Path> chosen = writer.questions()
                .chooseWhereToSave(text)
                .map(file -> file.toAbsolutePath().normalize());
        Optional<String> kind = chosen.flatMap(file -> mistakenKindOf(file, text));
        kind.ifPresent(other -> writer.questions()
                .refuse("%s is a name for %s, and this is not one. End the name in .%s."
                        .formatted(
                                chosen.orElseThrow().getFileName(),
                                other,
                                text.format().extensions().get(0))));
        return chosen.filter(file -> kind.isEmpty());
    }

    private static Optional<String> mistakenKindOf(Path file, OpenText text) {
        if (WalkthroughFiles.isWalkthrough(file) && text.asMainFile().isPresent()) {
            return Optional.of("a walkthrough");
        }
        return Optional.of("a finished game").filter(kind -> isFinishedGame(file, text));
    }

    private static boolean isFinishedGame(Path file, OpenText text) {
        return text.language()
                        .publishedExtensions()
                        .contains(TextFiles.originOf(file).extension())
                || text.asMainFile().flatMap(MainFile::importedFrom).equals(Optional.of(file));
    }

    /** The texts that are {@code declined} go into the copy as their files have them. */
    void copy(OpenText text, Path target, List<OpenText> declined, AfterSaving then) {
        List<OpenText> texts =
                games.texts().stream().filter(each -> !declined.contains(each)).toList();
        if (!games.isOpen(text)
                || !ownTexts(text).stream().filter(texts::contains).allMatch(writer::agreeOnEncoding)) {
            then.giveUp().run();
            return;
        }
        GameProject game = games.gameOf(text);
        Map<Origin, TabContent> tabs =
                TabContent.ofAll(texts).stream().collect(toMap(TabContent::origin, tab -> tab, (one, other) -> one));
        List<RenamedText> renamed = renames.unsavedIn(ownTexts(text));
        CopyPlanner planner = new CopyPlanner(
                game.main().get(),
                TabContent.of(text),
                tabs,
                game.movedFiles(),
                game.walkthroughTexts().unsavedRenames(),
                data);
        writer.disk()
                .attempt(
                        () -> planner.plan(target),
                        copy -> {
                            if (agreeTo(copy, text)) {
                                writer.write(copy.plan(), List.of(), then.giveUp(), then.precededBy(() -> {
                                    finish(planner, copy, renamed);
                                    then.proceed().run();
                                }));
                            } else {
                                then.giveUp().run();
                            }
                        },
                        reason -> {
                            writer.questions().refuse("Nothing was saved: " + Wording.withFullStop(reason));
                            then.giveUp().run();
                        });
    }

    private List<OpenText> ownTexts(OpenText text) {
        return games.textsOf(games.gameOf(text));
    }

    private boolean agreeTo(CopyPlanner.Copy copy, OpenText text) {
        if (!games.isOpen(text)) {
            return false;
        }
        List<String> cautions = new ArrayList<>(copy.cautions());
        renames.warningOfSaving(copy.main().isPresent() ? ownTexts(text) : List.of(text))
                .ifPresent(cautions::add);
        return cautions.isEmpty()
                || writer.questions().confirm("Save As", String.join("\n\n", cautions), "Save Anyway");
    }

    private void finish(CopyPlanner planner, CopyPlanner.Copy copy, List<RenamedText> renamed) {
        OpenText text = planner.saved().text();
        if (!games.isOpen(text)) {
            return;
        }
        List<OpenText> moving =
                ownTexts(text).stream().filter(copy.plan().texts()::containsKey).toList();
        Runnable move = () -> {
            copy.main().ifPresent(games.gameOf(text).main()::set);
            planner.tabs().values().stream()
                    .filter(tab -> moving.contains(tab.text()))
                    .forEach(tab -> moveTab(tab, copy.plan()));
        };
        if (copy.main().isPresent()) {
            renames.moveToCopy(moving, renamed, move);
            writer.disk()
                    .perform(
                            () -> Files.deleteIfExists(
                                    data.wordList(planner.main().key())),
                            () -> {},
                            reason -> {});
        } else {
            renames.leave(moving);
            move.run();
        }
        Path file = text.file().orElseThrow();
        int others = copy.plan().batch().files().size() - 1;
        filesSaved.send(file);
        writer.questions()
                .tell("Saved " + file
                        + (others > 0 ? ", with " + Wording.count(others, "other file") + " of the game." : "."));
    }

    /** The copy's includes may have new names. */
    private static void moveTab(TabContent tab, BatchWriter.Plan plan) {
        OpenText text = tab.text();
        BatchWriter.Written written = requireNonNull(plan.texts().get(text));
        String copied = written.stored().text();
        if (!copied.equals(tab.content())) {
            text.replaceText(withLinesOf(copied, tab.content(), text.text()));
            text.encoding().set(written.stored().encoding());
            // Undo would quietly give the copy the original's includes.
            text.forgetUndoSteps();
        }
        text.markStored(written.file(), written.stored());
    }

    /** More may have been typed while the copy was written. This gives the text as it is now, with the lines that were changed on the way to the copy. */
    private static String withLinesOf(String copied, String original, String now) {
        if (now.equals(original)) {
            return copied;
        }
        List<String> old = List.of(original.split("\n", -1));
        List<String> changed = List.of(copied.split("\n", -1));
        if (old.size() != changed.size()) {
            return now;
        }
        Map<String, String> newLines = new HashMap<>();
        IntStream.range(0, old.size()).forEach(line -> newLines.put(old.get(line), changed.get(line)));
        return Stream.of(now.split("\n", -1))
                .map(line -> newLines.getOrDefault(line, line))
                .collect(joining("\n"));
    }
}
