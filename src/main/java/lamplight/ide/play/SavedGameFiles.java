package lamplight.ide.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lamplight.files.TextFiles;
import lamplight.ide.Shell;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.workspace.GameDocument;
import lamplight.playtest.Step;

/** Saves the game that is being played to a file of the author's choosing, and restores it from one. */
public final class SavedGameFiles {
    private static final Dialogs.FileType SAVED_GAMES = new Dialogs.FileType("Saved games", List.of("sav"));

    private final PlayController controller;
    private final Shell shell;

    public SavedGameFiles(PlayController controller, Shell shell) {
        this.controller = controller;
        this.shell = shell;
    }

    private Optional<GameDocument> document() {
        return controller.play().get().map(now -> now.built().document());
    }

    /** Asks where to put a saved game, and puts it there. */
    public void store(String saved) {
        String stem = document().map(each -> each.origin().get().stem()).orElse("game");
        shell.dialogs()
                .chooseFileToWrite("Save the Game", SAVED_GAMES, document().flatMap(GameDocument::location), stem)
                .ifPresent(file -> shell.write(
                        file, () -> saved.getBytes(UTF_8), () -> shell.status().say("Saved the game as " + file)));
    }

    public void chooseAndRestore() {
        shell
                .dialogs()
                .chooseFilesToOpen("Restore a Game", SAVED_GAMES, document().flatMap(GameDocument::location))
                .stream()
                .findFirst()
                .ifPresent(this::restore);
    }

    public void restore(Path file) {
        controller.take(
                () -> new Step.Restore(TextFiles.read(file).text()),
                reason -> shell.dialogs().error("Not Restored", file.getFileName() + " cannot be restored. " + reason));
    }
}
