package lamplight.ide.play;

import java.nio.file.Path;
import java.util.List;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.ui.Dialogs;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.project.GameProject;
import lamplight.project.play.PlayController;
import lamplight.project.play.PlayRecord;
import lamplight.tasks.Worker;

/** Plays the commands in a file. A list goes on from where the game stands, and a walkthrough starts afresh. */
public record CommandFiles(Worker disk, Dialogs dialogs) {
    private static final Dialogs.FileType COMMAND_LISTS = new Dialogs.FileType(
            "Walkthroughs and lists of commands", List.of(WalkthroughFiles.EXTENSION, "txt", "solution", "in"));

    public void chooseAndPlay(GameProject game, PlayPanel panel) {
        for (Path file : dialogs.chooseFilesToOpen("Play Commands", COMMAND_LISTS, game.location())) {
            disk.attempt(
                    () -> WalkthroughFormat.readWithoutRules(TextFiles.readSource(file)),
                    walkthrough -> play(walkthrough, game.controller(), panel),
                    why -> dialogs.error("Cannot Play the File", why));
        }
    }

    private static void play(Walkthrough walkthrough, PlayController controller, PlayPanel panel) {
        if (walkthrough.language().isEmpty() && controller.isPlaying()) {
            controller.playIn(walkthrough.steps());
        } else {
            panel.resume(PlayRecord.of(walkthrough.seed(), walkthrough.steps()));
        }
    }
}
