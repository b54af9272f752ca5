package lamplight.ide.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lamplight.files.DataFolder;
import lamplight.files.SaveSlots;
import lamplight.ide.documents.OutputWriter;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.StatusMessages;
import lamplight.project.GameProject;
import lamplight.project.analysis.MainFile;
import lamplight.project.play.GameControls;
import lamplight.tasks.Worker;
import lamplight.text.Wording;

/** Stores a game's saves, in files of the author's choosing or in the data folder, and finds them again. */
public record SavedGameFiles(
        DataFolder data, OutputWriter output, Worker disk, Dialogs dialogs, StatusMessages status) {
    private static final Dialogs.FileType SAVED_GAMES = new Dialogs.FileType("Saved games", List.of("sav"));

    /** Asks where to put a saved game, and puts it there. */
    public void store(GameProject game, String saved) {
        MainFile main = game.main().get();
        dialogs.chooseFileToWrite(
                        "Save the Game",
                        SAVED_GAMES,
                        main.location(),
                        main.origin().stem())
                .ifPresent(file -> output.write(
                        game, file, () -> saved.getBytes(UTF_8), () -> status.say("Saved the game as " + file)));
    }

    public SaveSlots slotsOf(String gameId) {
        return new SaveSlots(data, gameId);
    }

    /** Puts a saved game in the data folder, under a name that the author has typed. It asks if that is in use. */
    public void storeAs(SaveSlots slots, String name, String saved) {
        disk.compute(() -> Files.exists(slots.file(name)), isUsed -> {
            String question = "There is already a saved game called " + Wording.quote(name) + ". Replace it?";
            if (!isUsed || dialogs.agree("Save the Game", question, "Replace", "Keep It")) {
                storeIn(slots, name, saved);
            }
        });
    }

    /** Puts a saved game in the data folder without asking, for a game that chooses the name itself. */
    public void storeIn(SaveSlots slots, String name, String saved) {
        disk.perform(
                () -> slots.write(name, saved),
                () -> status.say("Saved the game as " + Wording.quote(name)),
                reason -> dialogs.error("Not Saved", "The game could not be saved: " + reason + "."));
    }

    /** The saves of a game under all the ids that it has had, by their names. */
    public void list(List<String> gameIds, Consumer<Map<String, Path>> then) {
        disk.attempt(
                () -> SaveSlots.filesOf(data, gameIds),
                then,
                reason -> dialogs.error("Not Restored", "The saved games cannot be listed: " + reason + "."));
    }

    public void chooseAndRestore(GameProject game, GameControls controls) {
        dialogs.chooseFilesToOpen("Restore a Game", SAVED_GAMES, game.location()).stream()
                .findFirst()
                .ifPresent(file -> restore(file, controls));
    }

    public void restore(Path file, GameControls controls) {
        controls.restore(
                file, reason -> dialogs.error("Not Restored", file.getFileName() + " cannot be restored. " + reason));
    }
}
