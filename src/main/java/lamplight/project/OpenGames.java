package lamplight.project;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.files.DataFolder;
import lamplight.project.analysis.MainFile;
import lamplight.project.analysis.TextSnapshot;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Signal;
import lamplight.text.Origin;

/** Knows which game each open text belongs to. A game is open for as long as one of its texts is. */
public final class OpenGames {
    private final EventLoop loop;
    private final DataFolder data;
    private final Map<OpenText, GameProject> owners = new LinkedHashMap<>();
    private final Map<OpenText, Origin> names = new HashMap<>();

    private final Signal<GameProject> opened = new Signal<>();
    private final Signal<GameProject> closed = new Signal<>();
    private final Signal<OpenText> reassigned = new Signal<>();
    private final Signal<OpenText> changed = new Signal<>();
    private final Signal<OpenText> leaving = new Signal<>();

    public OpenGames(EventLoop loop, DataFolder data) {
        this.data = data;
        this.loop = loop;
    }

    /** Adds a text to the game that has a main file, and opens that game if need be. */
    public void add(OpenText text, MainFile main) {
        Optional<GameProject> same =
                all().stream().filter(game -> game.isMain(main.origin())).findFirst();
        assign(
                text,
                same.or(() -> gameContaining(main.origin(), Optional.empty())).orElseGet(() -> open(main)));
        names.put(text, text.origin().get());
        text.onEdit(() -> invalidateUsersOf(text));
        text.onEdit(() -> changed.send(text));
        text.modified().onChange(() -> changed.send(text));
        text.origin().onChange(() -> followNewName(text));
        // Any game may be using its file under another name.
        invalidateAll();
    }

    public void remove(OpenText text) {
        leaving.send(text);
        GameProject game = gameOf(text);
        owners.remove(text);
        names.remove(text);
        closeIfUnused(game);
        invalidateAll();
    }

    /** A game goes with its main file when that is saved under a new name. */
    private void followNewName(OpenText text) {
        Origin former = requireNonNull(names.put(text, text.origin().get()));
        if (gameOf(text).isMain(former)) {
            text.asMainFile().ifPresent(gameOf(text).main()::set);
        }
        invalidateAll();
    }

    public GameProject gameOf(OpenText text) {
        return requireNonNull(owners.get(text));
    }

    /** The open game that a source is part of, if there is one. Of several, it is the one that is preferred. */
    public Optional<GameProject> gameContaining(Origin origin, Optional<GameProject> preferred) {
        return Stream.concat(preferred.stream(), all().stream())
                .filter(game -> game.contains(origin))
                .findFirst();
    }

    /** Makes a source that two games share count as the one's. */
    public void prefer(GameProject game, OpenText text) {
        Origin origin = text.origin().get();
        if (game.contains(origin) && !gameOf(text).isMain(origin)) {
            assign(text, game);
        }
    }

    public List<GameProject> all() {
        return owners.values().stream().distinct().toList();
    }

    /** For when files that are not open may have changed. */
    public void invalidateAll() {
        all().forEach(game -> game.scheduler().invalidate());
    }

    private void invalidateUsersOf(OpenText text) {
        for (GameProject game : all()) {
            boolean mayUse =
                    game.analysis().get().isEmpty() || game.uses(text.origin().get());
            if (mayUse || game.equals(owners.get(text))) {
                game.scheduler().invalidate();
            }
        }
    }

    private GameProject open(MainFile main) {
        GameProject game = new GameProject(main, this::snapshot, data, loop);
        game.analysis().onChange(() -> game.analysis().get().ifPresent(analysis -> regroup(game)));
        game.scheduler().failures().listen(why -> textsOf(game).forEach(this::separate));

        game.scheduler().invalidate();
        opened.send(game);
        return game;
    }

    /** An edit can add a file to a game, or take one out of it. */
    private void regroup(GameProject game) {
        for (OpenText text : List.copyOf(owners.keySet())) {
            GameProject owner = gameOf(text);
            if (owner.equals(game) && !game.uses(text.origin().get())) {
                separate(text);
            } else if (!owner.equals(game) && game.contains(owner.main().get().origin())) {
                assign(text, game);
            }
        }
    }

    private void separate(OpenText text) {
        text.asMainFile().ifPresent(own -> {
            Optional<GameProject> another = all().stream()
                    .filter(game -> !game.equals(gameOf(text)) && game.contains(own.origin()))
                    .findFirst();
            assign(text, another.orElseGet(() -> open(own)));
        });
    }

    private void assign(OpenText text, GameProject game) {
        GameProject former = owners.put(text, game);
        if (former != null && !former.equals(game)) {
            reassigned.send(text);
            closeIfUnused(former);
        }
    }

    public List<OpenText> texts() {
        return List.copyOf(owners.keySet());
    }

    public boolean isOpen(OpenText text) {
        return owners.containsKey(text);
    }

    public List<OpenText> textsOf(GameProject game) {
        return owners.keySet().stream()
                .filter(text -> gameOf(text).equals(game))
                .toList();
    }

    private void closeIfUnused(GameProject game) {
        if (!owners.containsValue(game)) {

            closed.send(game);
            if (game.location().isEmpty()) {
                game.spelling().discardWordList();
            }
            game.close();
        }
    }

    /** Stops every game's work, as the window closes. */
    public void closeAll() {
        all().forEach(GameProject::close);
    }

    private TextSnapshot snapshot() {
        Map<Origin, String> texts = new HashMap<>();
        Set<Origin> untitled = new HashSet<>();
        for (OpenText text : owners.keySet()) {
            texts.put(text.origin().get(), text.text());
            if (text.file().isEmpty()) {
                untitled.add(text.origin().get());
            }
        }
        return new TextSnapshot(texts, untitled);
    }

    public Signal<GameProject> opened() {
        return opened;
    }

    public Signal<GameProject> closed() {
        return closed;
    }

    /** Each text that has passed from one game to another. */
    public Signal<OpenText> reassigned() {
        return reassigned;
    }

    /** Each text that has been edited, or has gained or lost its mark as modified. */
    public Signal<OpenText> changed() {
        return changed;
    }

    /** Each text that is being closed, while it still has its game. */
    public Signal<OpenText> leaving() {
        return leaving;
    }
}
