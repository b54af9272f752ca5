package lamplight.web.progress;

import java.util.List;
import java.util.Optional;

/** The part of a browser's storage that is one game's, and what the first format may have kept for that game. */
public final class GameStorage implements Storage {
    private static final String FORMAT = "lamplight.2/";
    private static final String FIRST_FORMAT = "lamplight.1/";
    private static final String GAME = "game";
    private static final String OPTIONS = "options/";

    /** What the first format knew a game by: its id, or else its title or its file's name. */
    public record FirstName(String name, boolean isOwnId) {}

    private final Storage all;
    private final Storage own;
    private final Storage first;
    private final List<FirstName> firstNames;
    private final String description;
    private boolean hasNamesake;

    public GameStorage(Storage browser, GameIdentity game, List<FirstName> firstNames) {
        this.firstNames = firstNames;
        description = game.describe();
        all = new StorageFolder(browser, FORMAT);
        first = new StorageFolder(browser, FIRST_FORMAT);
        own = existingFolder(game).orElseGet(() -> newFolder(game));
        own.put(GAME, description);
    }

    private Optional<Storage> existingFolder(GameIdentity game) {
        return all.keys().stream()
                .filter(key -> key.substring(key.indexOf('/') + 1).equals(GAME))
                .filter(key -> all.get(key).filter(game::isGameOf).isPresent())
                .findFirst()
                .map(key -> new StorageFolder(all, key.substring(0, key.length() - GAME.length())));
    }

    private Storage newFolder(GameIdentity game) {
        Storage folder = StorageFolder.named(game.name(), all);
        for (int number = 2; folder.get(GAME).isPresent(); number++) {
            hasNamesake |= folder.keys().stream().anyMatch(key -> !key.equals(GAME) && !key.startsWith(OPTIONS));
            folder = StorageFolder.named(game.name() + " " + number, all);
        }
        return folder;
    }

    /** Whether this is the game's first visit, and another of its name has been played here. */
    public boolean hasNamesake() {
        return hasNamesake;
    }

    @Override
    public Optional<String> get(String key) {
        return own.get(key);
    }

    /** The browser may have been full on arrival, or cleared since, and a later visit finds only a folder that is marked. */
    @Override
    public boolean put(String key, String value) {
        return (own.get(GAME).isPresent() || own.put(GAME, description)) && own.put(key, value);
    }

    @Override
    public void remove(String key) {
        own.remove(key);
    }

    @Override
    public List<String> keys() {
        return own.keys();
    }

    List<FirstName> firstNames() {
        return firstNames;
    }

    /** What is in the first format must never be changed, since it may be another game's. */
    StorageFolder firstFormat(FirstName game) {
        return StorageFolder.named(game.name(), first);
    }

    public Optional<String> option(String name) {
        return get(OPTIONS + name)
                .or(() -> firstNames.stream()
                        .flatMap(game -> firstFormat(game).get(OPTIONS + name).stream())
                        .findFirst());
    }

    public void setOption(String name, String value) {
        put(OPTIONS + name, value);
    }
}
