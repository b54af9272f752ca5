package lamplight.ide.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lamplight.files.SafeWriter;
import lamplight.files.TextFiles;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Property;
import lamplight.ide.ui.Signal;
import lamplight.ide.ui.Worker;
import lamplight.ide.workspace.Builder;
import lamplight.ide.workspace.GameDocument;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Timeline;

/** Runs the game on its own thread, one request after another, and publishes each new state of play. */
public final class PlayController {
    private static final Dialogs.FileType SAVED_GAMES = new Dialogs.FileType("Saved games", List.of("sav"));

    private final Builder builder;
    private final Worker player;
    private final Worker disk;
    private final Dialogs dialogs;
    private final Consumer<String> status;
    private final Property<Optional<Play>> play = new Property<>(Optional.empty());
    private final Signal<Play> started = new Signal<>();

    /** The player thread's own view of the play, which is ahead of the published one while requests are queued. */
    private Optional<Play> latest = Optional.empty();

    public PlayController(Builder builder, Worker player, Worker disk, Dialogs dialogs, Consumer<String> status) {
        this.builder = builder;
        this.player = player;
        this.disk = disk;
        this.dialogs = dialogs;
        this.status = status;
    }

    public void run(GameDocument document) {
        builder.build(document, built -> {
            if (built.game() instanceof TurnBasedGame game) {
                player.compute(() -> begin(built, game), this::publishStart);
            }
        });
    }

    private Play begin(Builder.Built built, TurnBasedGame game) {
        Play first = new Play(built, game, Timeline.begin(game, Timeline.freshSeed()), true);
        latest = Optional.of(first);
        return first;
    }

    private void publishStart(Play first) {
        play.set(Optional.of(first));
        started.send(first);
    }

    public void send(String command) {
        change(now ->
                now.timeline().isOver() ? now : now.advancedTo(now.timeline().play(command)));
    }

    public void restart() {
        change(now -> now.advancedTo(Timeline.begin(now.game(), now.timeline().seed())));
    }

    public void stepBack() {
        change(now -> now.timeline().previous().map(now::rewoundTo).orElse(now));
    }

    private void change(UnaryOperator<Play> change) {
        player.compute(
                () -> {
                    latest = latest.map(change);
                    return latest;
                },
                play::set);
    }

    public void saveGame() {
        play.get().ifPresent(now -> player.compute(now.timeline()::save, this::store));
    }

    /** Asks where to put a saved game, and puts it there. */
    public void store(String saved) {
        Optional<GameDocument> document = play.get().map(now -> now.built().document());
        String stem = document.map(each -> each.origin().get().stem()).orElse("game");
        dialogs.chooseFileToWrite("Save the Game", SAVED_GAMES, document.flatMap(GameDocument::location), stem)
                .ifPresent(file -> disk.attempt(
                        () -> {
                            SafeWriter.write(file, saved.getBytes(UTF_8));
                            return file;
                        },
                        written -> status.accept("Saved the game as " + written),
                        reason -> dialogs.error("Not Saved", file + " could not be written: " + reason + ".")));
    }

    public void restoreGame() {
        Optional<Path> near = play.get().flatMap(now -> now.built().document().location());
        dialogs.chooseFilesToOpen("Restore a Game", SAVED_GAMES, near).stream()
                .findFirst()
                .ifPresent(this::restore);
    }

    private void restore(Path file) {
        player.attempt(
                () -> {
                    String saved = TextFiles.read(file).text();
                    Play now = latest.orElseThrow();
                    latest = Optional.of(now.advancedTo(now.timeline().restore(saved)));
                    return latest;
                },
                play::set,
                reason -> dialogs.error("Not Restored", file.getFileName() + " cannot be restored. " + reason));
    }

    public boolean isPlaying() {
        return play.get().isPresent();
    }

    public boolean canStepBack() {
        return play.get().flatMap(now -> now.timeline().previous()).isPresent();
    }

    public Property<Optional<Play>> play() {
        return play;
    }

    /** Each game that the author has just asked to play. */
    public Signal<Play> started() {
        return started;
    }
}
