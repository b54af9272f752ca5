package lamplight.web.progress;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * A game's named saves and plays in a browser. Tabs share the storage and have no lock, so nothing is ever written over:
 * a text goes under a new key, and only then is the one that it follows removed. A tab can thus remove only what it has
 * seen, and a write that fails changes nothing.
 */
public final class SavedGames {
    private static final String PLAYS = "plays/";
    private static final String LEFT = "left/";
    private static final String NAMED = "named/";
    private static final String HIDDEN = "hidden/";

    // Pages of earlier releases wrote these two, and the first format has them too.
    private static final String AUTOSAVE = "autosave";
    private static final String SAVES = "saves/";

    /** A play has no name. */
    public record Entry<S extends Saved>(String key, Stamp stamp, String name, S saved) {}

    private final GameStorage storage;
    private final LongSupplier clock;

    public SavedGames(GameStorage storage, LongSupplier clock) {
        this.storage = storage;
        this.clock = clock;
    }

    /** In the order of their names, and the later first where two have one name. */
    public List<Entry<Saved.Position>> saves() {
        List<Entry<Saved.Position>> saves = new ArrayList<>();
        for (String key : storage.keys()) {
            if (key.startsWith(NAMED)) {
                Stamp.in(key)
                        .flatMap(stamp -> saveAt(key, stamp, NAMED + stamp.text() + "/"))
                        .ifPresent(saves::add);
            } else if (key.startsWith(SAVES)) {
                saveAt(key, Stamp.NONE, SAVES).ifPresent(saves::add);
            }
        }
        saves.addAll(inFirstFormat(SAVES));
        firstFormatAutosave().ifPresent(saves::add);
        saves.sort(latestFirst());
        saves.sort(Comparator.comparing(Entry::name, new NaturalOrder()));
        return saves;
    }

    private Optional<Entry<Saved.Position>> saveAt(String key, Stamp stamp, String beforeName) {
        return storage.get(key)
                .filter(text -> key.startsWith(beforeName))
                .map(text ->
                        new Entry<>(key, stamp, key.substring(beforeName.length()), new Saved.Position(text, true)));
    }

    /** Such a save cannot be removed, so the key of its entry is that of the mark which hides it. */
    private List<Entry<Saved.Position>> inFirstFormat(String prefix) {
        List<Entry<Saved.Position>> saves = new ArrayList<>();
        for (GameStorage.FirstName game : storage.firstNames()) {
            StorageFolder folder = storage.firstFormat(game);
            for (String key : folder.keys()) {
                String mark = HIDDEN + folder.prefix() + key;
                String text = folder.get(key).orElse("");
                if (key.startsWith(prefix)
                        && !text.isEmpty()
                        && storage.get(mark).isEmpty()) {
                    String name = key.substring(key.indexOf('/') + 1);
                    saves.add(new Entry<>(mark, Stamp.NONE, name, new Saved.Position(text, game.isOwnId())));
                }
            }
        }
        return saves;
    }

    private Optional<Entry<Saved.Position>> firstFormatAutosave() {
        return inFirstFormat(AUTOSAVE).stream().findFirst();
    }

    /** Where the first format left off, unless the game has been played here since. */
    public Optional<Saved.Position> firstFormatProgress() {
        return firstFormatAutosave()
                .filter(entry -> storedPlays().findAny().isEmpty())
                .map(Entry::saved);
    }

    public Optional<Entry<Saved.Position>> named(String name) {
        return saves().stream().filter(save -> save.name().equals(name)).findFirst();
    }

    public String unusedName() {
        List<String> taken = saves().stream().map(Entry::name).toList();
        int number = 1;
        while (taken.contains(String.valueOf(number))) {
            number++;
        }
        return String.valueOf(number);
    }

    /** Returns whether the browser kept it. Any other of that name stays. */
    public boolean save(String name, String saved) {
        return storage.put(NAMED + nextStamp(clock.getAsLong()).text() + "/" + name, saved);
    }

    /** Returns whether the browser kept the new one. If not, the old one stays. */
    public boolean replace(Entry<Saved.Position> old, String saved) {
        boolean isKept = save(old.name(), saved);
        if (isKept) {
            delete(old);
        }
        return isKept;
    }

    /** Returns whether it has gone. A page of an earlier release may have put something else in its place, which stays. */
    public boolean delete(Entry<?> entry) {
        if (entry.key().startsWith(HIDDEN)) {
            return storage.put(entry.key(), "");
        }
        if (has(entry)) {
            storage.remove(entry.key());
        }
        return !has(entry);
    }

    boolean has(Entry<?> entry) {
        return storage.get(entry.key()).filter(entry.saved().text()::equals).isPresent();
    }

    /** The latest first. One that is damaged, or from a later version, is among them. */
    public List<Entry<Saved.Play>> plays() {
        return storedPlays().filter(play -> !play.saved().isBlank()).toList();
    }

    /** The latest that the player has not left for another. */
    public Optional<Entry<Saved.Play>> latestPlay() {
        return storedPlays()
                .filter(play -> !play.key().startsWith(LEFT) && !play.saved().isBlank())
                .findFirst();
    }

    private Stream<Entry<Saved.Play>> storedPlays() {
        return storage.keys().stream()
                .filter(key -> key.startsWith(PLAYS) || key.startsWith(LEFT) || key.equals(AUTOSAVE))
                .flatMap(key -> storage.get(key).stream()
                        .map(text -> new Entry<>(key, Stamp.in(key).orElse(Stamp.NONE), "", new Saved.Play(text))))
                .sorted(latestFirst());
    }

    /** Absent if the browser would not keep it. */
    Optional<Entry<Saved.Play>> add(Saved.Play play) {
        return put(PLAYS, nextStamp(clock.getAsLong()), play);
    }

    /** Marks a play as one not to offer on arrival. */
    public void leave(Entry<Saved.Play> play) {
        if (has(play) && !play.key().startsWith(LEFT)) {
            move(play, LEFT);
        }
    }

    /** Makes a play the one to offer on arrival. Absent if the browser does not have it, and will not keep it. */
    Optional<Entry<Saved.Play>> bringForward(Saved.Play play) {
        return storedPlays()
                .filter(entry -> entry.saved().equals(play))
                .findFirst()
                .map(entry -> move(entry, PLAYS).orElse(entry))
                .or(() -> add(play));
    }

    boolean hasPlayThatBeginsWith(Saved.Play beginning) {
        return storedPlays().anyMatch(play -> Autosave.beginsWith(play.saved().text(), beginning.text()));
    }

    private Optional<Entry<Saved.Play>> move(Entry<Saved.Play> play, String folder) {
        Optional<Entry<Saved.Play>> moved = put(folder, nextStamp(play.stamp().time()), play.saved());
        moved.ifPresent(copy -> delete(play));
        return moved;
    }

    private Optional<Entry<Saved.Play>> put(String folder, Stamp stamp, Saved.Play play) {
        String key = folder + stamp.text();
        return storage.put(key, play.text()) ? Optional.of(new Entry<>(key, stamp, "", play)) : Optional.empty();
    }

    private Stamp nextStamp(long time) {
        int highest = storage.keys().stream()
                .filter(key -> !key.startsWith(SAVES) && !key.startsWith(HIDDEN))
                .flatMap(key -> Stamp.in(key).stream())
                .mapToInt(Stamp::number)
                .max()
                .orElse(0);
        return new Stamp(highest + 1, time);
    }

    private static Comparator<Entry<?>> latestFirst() {
        return Comparator.comparingInt(entry -> -entry.stamp().number());
    }
}
