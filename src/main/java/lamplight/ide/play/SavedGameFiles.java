package lamplight.ide.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import lamplight.files.SaveSlots;
import lamplight.ide.Shell;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.workspace.OpenDocument;
import lamplight.text.Wording;

/** Saves a running game to a file of the author's choosing, and restores it from one. */
public record SavedGameFiles(Shell shell, OpenDocument document, GameControls controls) {
    private static final Dialogs.FileType SAVED_GAMES = new Dialogs.FileType("Saved games", List.of("sav"));

    /** Asks where to put a saved game, and puts it there. */
    public void store(String saved) {
        shell.dialogs()
                .chooseFileToWrite(
                        "Save the Game",
                        SAVED_GAMES,
                        document.location(),
                        document.origin().get().stem())
                .ifPresent(file -> shell.write(
                        file, () -> saved.getBytes(UTF_8), () -> shell.status().say("Saved the game as " + file)));
    }

    /** Puts a saved game in the data folder, without asking. */
    public void storeIn(SaveSlots slots, String name, String saved) {
        shell.workers()
                .disk()
                .attempt(
                        () -> {
                            slots.write(name, saved);
                            return name;
                        },
                        written -> shell.status().say("Saved the game as " + Wording.quote(written)),
                        reason -> shell.dialogs().error("Not Saved", "The game could not be saved: " + reason + "."));
    }

    public void chooseAndRestore() {
        shell.dialogs().chooseFilesToOpen("Restore a Game", SAVED_GAMES, document.location()).stream()
                .findFirst()
                .ifPresent(this::restore);
    }

    public void restore(Path file) {
        controls.restore(
                file,
                reason -> shell.dialogs().error("Not Restored", file.getFileName() + " cannot be restored. " + reason));
    }
}
