package lamplight.ide.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import lamplight.files.DataFolder;
import lamplight.files.SaveSlots;
import lamplight.ide.documents.OutputWriter;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.StatusMessages;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.analysis.MainFile;
import lamplight.project.play.GameControls;
import lamplight.tasks.Worker;
import lamplight.text.Wording;

/** Stores a game's saves, in files of the author's choosing or in the data folder, and finds them again. */
public record SavedGameFiles(
        DataFolder data, OutputWriter output, Worker disk, Dialogs dialogs, StatusMessages status) {
    private static final Dialogs.FileType SAVED_GAMES = new Dialogs.FileType("Saved games", List.of("sav"));

    /** Asks where to put a saved game, and puts it there. */
    public void store(BuiltGame built, String saved) {
        MainFile main = built.main();
        dialogs.chooseFileToWrite(
                        "Save the Game",
                        SAVED_GAMES,
                        main.location(),
                        main.origin().stem())
                .ifPresent(file -> output.write(
                        built, file, () -> saved.getBytes(UTF_8), () -> status.say("Saved the game as " + file)));
    }

    public SaveSlots slotsOf(String gameId) {
        return new SaveSlots(data, gameId);
    }

    /** Puts a saved game in the data folder, without asking. */
    public void storeIn(SaveSlots slots, String name, String saved) {
        disk.attempt(
                () -> {
                    slots.write(name, saved);
                    return name;
                },
                written -> status.say("Saved the game as " + Wording.quote(written)),
                reason -> dialogs.error("Not Saved", "The game could not be saved: " + reason + "."));
    }

    public void list(SaveSlots slots, Consumer<List<String>> then) {
        disk.attempt(
                slots::names,
                then,
                reason -> dialogs.error("Not Restored", "The saved games cannot be listed: " + reason + "."));
    }

    public void chooseAndRestore(BuiltGame built, GameControls controls) {
        dialogs.chooseFilesToOpen("Restore a Game", SAVED_GAMES, built.main().location()).stream()
                .findFirst()
                .ifPresent(file -> restore(file, controls));
    }

    public void restore(Path file, GameControls controls) {
        controls.restore(
                file, reason -> dialogs.error("Not Restored", file.getFileName() + " cannot be restored. " + reason));
    }
}
