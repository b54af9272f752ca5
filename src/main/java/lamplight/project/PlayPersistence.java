package lamplight.project;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import lamplight.project.analysis.MainFile;
import lamplight.project.play.PlayHistory;
import lamplight.project.play.PlayStore;
import lamplight.tasks.Delay;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Worker;

/** Reads each game's plays when it opens, and writes them as they change. */
public final class PlayPersistence {
    private static final int DELAY_MILLISECONDS = 2000;

    private final PlayStore store;
    private final Worker disk;
    private final Consumer<String> failed;
    private final Delay due;

    /** The games whose plays have been read, each with the main file that they are stored under. */
    private final Map<GameProject, MainFile> loaded = new HashMap<>();

    private final Set<GameProject> changed = new LinkedHashSet<>();

    public PlayPersistence(OpenGames games, PlayStore store, Worker disk, EventLoop loop, Consumer<String> failed) {
        this.store = store;
        this.disk = disk;
        this.failed = failed;
        this.due = loop.delay(DELAY_MILLISECONDS, this::flush);
        games.opened().listen(this::load);
        games.closed().listen(this::close);
    }

    private void load(GameProject game) {
        MainFile main = game.main().get();
        disk.compute(() -> store.read(main.key()), stored -> {
            if (!game.isClosed()) {
                loaded.put(game, main);
                game.plays().load(stored);
                game.plays().contents().onChange(() -> note(game));
                game.main().onChange(() -> note(game));
            }
        });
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
        write(main.key(), game.plays().contents().get());
    }

    private void write(UUID key, PlayHistory.Contents plays) {
        disk.perform(
                () -> store.write(key, plays),
                () -> {},
                reason -> failed.accept("Your plays could not be stored: " + reason + "."));
    }
}
