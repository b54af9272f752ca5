package lamplight.project;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import lamplight.files.DataFolder;
import lamplight.files.VersionStore;
import lamplight.language.play.Renaming;
import lamplight.project.analysis.MainFile;
import lamplight.project.play.PlayHistory;
import lamplight.project.play.PlayStore;
import lamplight.tasks.Delay;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Worker;

/** Reads each game's plays when it opens, and writes them as they change. They are stored with the names that the saved game has. */
public final class PlayPersistence {
    private static final int DELAY_MILLISECONDS = 2000;

    private final PlayStore store;
    private final VersionStore versions;
    private final Worker disk;
    private final Consumer<String> failed;
    private final Delay due;

    /** The games whose plays have been read, each with the main file that they are stored under. */
    private final Map<GameProject, MainFile> loaded = new HashMap<>();

    private final Set<GameProject> changed = new LinkedHashSet<>();

    public PlayPersistence(OpenGames games, DataFolder data, Worker disk, EventLoop loop, Consumer<String> failed) {
        this.store = new PlayStore(data);
        this.versions = new VersionStore(data);
        this.disk = disk;
        this.failed = failed;
        this.due = loop.delay(DELAY_MILLISECONDS, this::flush);
        games.opened().listen(this::load);
        games.closed().listen(this::close);
    }

    private void load(GameProject game) {
        MainFile main = game.main().get();
        disk.compute(() -> read(main), stored -> {
            if (!game.isClosed()) {
                loaded.put(game, main);
                game.plays()
                        .load(stored.renamed(
                                renamingsOf(game, game.unsavedRenames().get())));
                game.unsavedRenames().onChange(() -> note(game));
                game.plays().contents().onChange(() -> note(game));
                game.main().onChange(() -> note(game));
            }
        });
    }

    /** A game whose folder has been moved finds its plays under its former path. */
    private PlayHistory.Contents read(MainFile main) {
        PlayHistory.Contents own = store.read(main.key());
        if (!own.equals(PlayHistory.Contents.EMPTY) || main.file().isEmpty()) {
            return own;
        }
        versions.recognise(main.file().get());
        return versions.formerPlaceOf(main.file().get())
                .map(former -> store.read(MainFile.keyOf(former, main.language())))
                .orElse(own);
    }

    private static List<Renaming> renamingsOf(GameProject game, List<Rename> renames) {
        return Rename.in(game.language(), renames);
    }

    /** Playing on does not put the writing off. */
    private void note(GameProject game) {
        changed.add(game);
        if (!due.isPending()) {
            due.restart();
        }
    }

    public void flush() {
        changed.forEach(this::write);
        changed.clear();
    }

    /** A game that was closed does not start by itself when it is opened again. One with no file cannot be. */
    private void close(GameProject game) {
        if (game.location().isPresent()) {
            game.plays().setAside();
        } else {
            game.plays().contents().set(PlayHistory.Contents.EMPTY);
        }
        if (changed.remove(game)) {
            write(game);
        }
        loaded.remove(game);
    }

    private void write(GameProject game) {
        MainFile main = game.main().get();
        MainFile former = loaded.replace(game, main);
        if (former == null) {
            return;
        }
        if (former.location().isEmpty() && !former.key().equals(main.key())) {
            write(former.key(), PlayHistory.Contents.EMPTY);
        }
        List<Rename> back = Rename.undoing(game.unsavedRenames().get());
        write(main.key(), game.plays().contents().get().renamed(renamingsOf(game, back)));
    }

    private void write(UUID key, PlayHistory.Contents plays) {
        disk.perform(
                () -> store.write(key, plays),
                () -> {},
                reason -> failed.accept("Your plays could not be stored: " + reason + "."));
    }
}
