package lamplight.ide.walkthroughs;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.workspace.Workspace;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Replay;
import lamplight.playtest.Timeline;
import lamplight.playtest.Walkthrough;
import lamplight.project.GameProject;
import lamplight.project.play.PlayRecord;
import lamplight.project.saving.AfterSaving;
import lamplight.project.saving.GameSaver;
import lamplight.text.Wording;

/** Saves, renames, deletes and brings back a game's walkthroughs. */
public record WalkthroughFileActions(
        WalkthroughWriter writer,
        GameSaver saver,
        Workspace workspace,
        Dialogs dialogs,
        Picker picker,
        StatusMessages status) {
    public void savePlay(GameProject game) {
        game.controller().play().get().ifPresent(play -> save(game, play.timeline()));
    }

    public void saveRoute(GameProject game, PlayRecord route) {
        game.builder()
                .build(built -> game.playWorker()
                        .compute(() -> Replay.of((TurnBasedGame) built.game(), route.seed(), route.steps()), replay -> {
                            if (replay.waiting().isEmpty()) {
                                save(game, replay.timeline());
                            } else {
                                status.say(
                                        "That route can no longer be played, because the game has changed. Explore it again.");
                            }
                        }));
    }

    /** A game without a file gets one first, for its walkthroughs to lie beside. */
    void onceSaved(GameProject game, Consumer<Path> then) {
        if (game.location().isPresent()) {
            then.accept(game.location().get());
            return;
        }
        status.say("Walkthroughs are kept beside their game, so save the game first.");
        workspace
                .find(game.main().get().origin())
                .ifPresent(main -> saver.saveAs(
                        main, AfterSaving.only(() -> game.location().ifPresent(then))));
    }

    private void save(GameProject game, Timeline timeline) {
        onceSaved(game, location -> save(game, timeline, location));
    }

    /** The name that is offered says where the play has got to. */
    private void save(GameProject game, Timeline timeline, Path location) {
        writer.listNamesakes(location, existing -> {
            String offered =
                    WalkthroughFiles.unusedName(timeline.isOver() ? "ending" : "to-" + timeline.place(), existing);
            String question =
                    "Name for these " + Wording.count(timeline.number(), "turn") + " of " + game.title() + ":";
            dialogs.askForText(
                            "Save Walkthrough",
                            question,
                            offered,
                            name -> WalkthroughFiles.objectionToName(name, existing))
                    .map(name -> WalkthroughFiles.named(location, name))
                    .ifPresent(file -> writer.write(
                            game,
                            file,
                            language -> Walkthrough.of(language, timeline),
                            "Saved " + file.getFileName() + "."));
        });
    }

    void rename(GameProject game, Path file) {
        Path location = game.location().orElseThrow();
        String oldName = WalkthroughFiles.nameOf(file);
        writer.listNamesakes(location, existing -> {
            List<Path> others =
                    existing.stream().filter(other -> !other.equals(file)).toList();
            dialogs.askForText(
                            "Rename Walkthrough",
                            "New name for " + Wording.quote(oldName) + ":",
                            oldName,
                            name -> WalkthroughFiles.objectionToName(name, others))
                    .filter(name -> !name.equals(oldName))
                    .ifPresent(name -> writer.move(game, file, WalkthroughFiles.named(location, name)));
        });
    }

    void delete(GameProject game, Path file) {
        String question = "Delete the walkthrough " + Wording.quote(WalkthroughFiles.nameOf(file))
                + "? A copy is kept, and the Game menu can bring it back.";
        if (dialogs.agree("Delete Walkthrough", question, "Delete", "Keep")) {
            writer.delete(game, file);
        }
    }

    public void bringBack(GameProject game) {
        Consumer<List<Path>> offer = deleted -> {
            if (deleted.isEmpty()) {
                status.say("No walkthrough of " + game.title() + " has been deleted.");
                return;
            }
            picker.show(
                    "Bring back which walkthrough?",
                    deleted.stream()
                            .map(file -> new Picker.Option(
                                    Row.of(WalkthroughFiles.nameOf(file)), () -> writer.bringBack(game, file)))
                            .toList());
        };
        game.location().ifPresentOrElse(location -> writer.listDeleted(location, offer), () -> offer.accept(List.of()));
    }
}
