package lamplight.ide.documents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamplight.files.Folders;
import lamplight.files.OutputGuard;
import lamplight.ide.ui.Dialogs;
import lamplight.language.Analysis;
import lamplight.language.Languages;
import lamplight.language.play.Game;
import lamplight.project.GameProject;
import lamplight.tasks.Worker;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** Writes what is made from a game, such as an export or a saved game, in the background. It never replaces a source. */
public final class OutputWriter {
    private final Languages languages;
    private final Worker disk;
    private final Dialogs dialogs;

    public OutputWriter(Languages languages, Worker disk, Dialogs dialogs) {
        this.languages = languages;
        this.disk = disk;
        this.dialogs = dialogs;
    }

    public void write(GameProject game, Path file, Worker.Task<byte[]> content, Runnable then) {
        attempt(game, file, guard -> guard.write(file, content.run()), then);
    }

    /** A chooser of folders does not ask about the files that would be replaced, so this does. */
    public void fill(GameProject game, Path folder, Game.Folder content, Runnable then) {
        disk.attempt(
                content::files,
                files -> disk.compute(() -> namesTaken(folder, files.keySet()), taken -> {
                    if (taken.isEmpty() || agreeToReplace(folder, taken)) {
                        attempt(game, folder, guard -> guard.fill(folder, files), then);
                    }
                }),
                reason -> report(folder, reason));
    }

    private static List<String> namesTaken(Path folder, Set<String> names) {
        return names.stream()
                .filter(name -> Files.exists(Folders.inAnyCase(folder, name)))
                .sorted()
                .toList();
    }

    private interface Writing {
        void run(OutputGuard guard) throws UnreadableException, IOException;
    }

    private void attempt(GameProject game, Path target, Writing writing, Runnable then) {
        Optional<Path> location = game.location();
        Optional<Analysis> analysis = game.analysis().get();
        disk.perform(
                () -> writing.run(OutputGuard.of(languages, location, analysis)),
                then,
                reason -> report(target, reason));
    }

    private boolean agreeToReplace(Path folder, List<String> taken) {
        String question = folder + " already has " + Wording.list(taken, "and") + ". Replace the game that is there?";
        return dialogs.agree("Export into a Folder", question, "Replace", "Cancel");
    }

    private void report(Path target, String reason) {
        dialogs.error("Not Written", target + " could not be written: " + Wording.withFullStop(reason));
    }
}
