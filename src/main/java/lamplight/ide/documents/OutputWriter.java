package lamplight.ide.documents;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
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

    public void fill(GameProject game, Path folder, Game.Folder content, Runnable then) {
        attempt(game, folder, guard -> guard.fill(folder, content.files()), then);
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
                reason -> dialogs.error(
                        "Not Written", target + " could not be written: " + Wording.withFullStop(reason)));
    }
}
