package lamplight.project;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import lamplight.files.DataFolder;
import lamplight.files.VersionStore;
import lamplight.language.play.Renaming;
import lamplight.project.analysis.MainFile;
import lamplight.project.play.KeptPlot;
import lamplight.project.play.PlayHistory;
import lamplight.project.play.PlayStore;
import lamplight.project.play.PlotStore;
import lamplight.tasks.Delay;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;

/** Reads each game's plays and its plot when it opens, and writes them as they change. They are stored with the names that the saved game has. */
public final class PlayPersistence {
    private static final int DELAY_MILLISECONDS = 2000;

    private final PlayStore store;
    private final PlotStore plots;
    private final VersionStore versions;
    private final Worker disk;
    private final Consumer<String> failed;
    private final Delay due;

    /** The games whose plays have been read, each with the main file that they are stored under. */
    private final Map<GameProject, MainFile> loaded = new HashMap<>();

    private final Set<GameProject> changed = new LinkedHashSet<>();

    /** A plot is large and seldom changes, so it is not written with each turn. */
    private final Set<GameProject> replotted = new HashSet<>();

    public PlayPersistence(OpenGames games, DataFolder data, Worker disk, EventLoop loop, Consumer<String> failed) {
        this.store = new PlayStore(data);
        this.plots = new PlotStore(data);
        this.versions = new VersionStore(data);
        this.disk = disk;
        this.failed = failed;
        this.due = loop.delay(DELAY_MILLISECONDS, this::flush);
        games.opened().listen(this::load);
        games.closed().listen(this::close);
    }

    private void load(GameProject game) {
        MainFile main = game.main().get();
        disk.compute(() -> find(main, this::playsOf), plays -> {
            if (!game.isClosed()) {
                loaded.put(game, main);
                game.plays().load(plays.orElse(PlayHistory.Contents.EMPTY).renamed(unsavedIn(game)));
                game.plays().contents().onChange(() -> note(game));
            }
        });
        disk.compute(() -> find(main, plots::read), plot -> {
            if (!game.isClosed()) {
                Property<Optional<KeptPlot>> kept = game.plotting().kept();
                kept.set(kept.get().or(() -> plot.map(stored -> stored.renamed(unsavedIn(game)))));
                Stream.of(kept, game.unsavedRenames(), game.main())
                        .forEach(part -> part.onChange(() -> {
                            replotted.add(game);
                            note(game);
                        }));
            }
        });
    }

    private Optional<PlayHistory.Contents> playsOf(UUID game) {
        return Optional.of(store.read(game)).filter(plays -> !plays.equals(PlayHistory.Contents.EMPTY));
    }

    /** A game whose folder has been moved finds what was stored under its former path. */
    private <T> Optional<T> find(MainFile main, Function<UUID, Optional<T>> read) {
        return read.apply(main.key())
                .or(() -> main.file().flatMap(file -> {
                    versions.recognise(file);
                    return versions.formerPlaceOf(file)
                            .flatMap(former -> read.apply(MainFile.keyOf(former, main.language())));
                }));
    }

    private static List<Renaming> unsavedIn(GameProject game) {
        return Rename.in(game.language(), game.unsavedRenames().get());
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
            game.plotting().kept().set(Optional.empty());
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
            writePlot(former.key(), Optional.empty());
        }
        List<Renaming> back =
                Rename.in(game.language(), Rename.undoing(game.unsavedRenames().get()));
        write(main.key(), game.plays().contents().get().renamed(back));
        Optional<KeptPlot> plot = game.plotting().kept().get();
        // A file that could not be read may be a later release's, so only a game that takes its place removes it.
        boolean mayRemove = main.location().isEmpty() || !former.key().equals(main.key());
        if (replotted.remove(game) && (plot.isPresent() || mayRemove)) {
            writePlot(main.key(), plot.map(kept -> kept.renamed(back)));
        }
    }

    private void write(UUID key, PlayHistory.Contents plays) {
        disk.perform(
                () -> store.write(key, plays),
                () -> {},
                reason -> failed.accept("Your plays could not be stored: " + reason + "."));
    }

    private void writePlot(UUID key, Optional<KeptPlot> plot) {
        disk.perform(
                plot.isPresent() ? () -> plots.write(key, plot.get()) : () -> plots.delete(key),
                () -> {},
                reason -> failed.accept("The plot could not be stored: " + reason + "."));
    }
}
