package lamplight.project.spelling;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lamplight.prose.WordList;
import lamplight.text.UnreadableException;

/** Keeps one game's word list: beside the game, or in memory until the game has a file. It belongs to one thread. */
final class WordListStore {
    private Optional<Path> file = Optional.empty();
    private WordList latest = WordList.EMPTY;

    /** When the game has been saved somewhere new, its list goes along, and is added to any that is there. */
    WordList read(Optional<Path> from) throws UnreadableException, IOException {
        if (from.isPresent()) {
            WordList stored = WordList.read(from.get());
            WordList whole = from.equals(file) ? stored : stored.with(latest);
            if (!whole.equals(stored)) {
                whole.write(from.get());
            }
            latest = whole;
        }
        file = from;
        return latest;
    }

    /** The file is read again first, because another program may have changed it. */
    void change(Optional<Path> at, UnaryOperator<WordList> change) throws UnreadableException, IOException {
        WordList changed = change.apply(read(at));
        if (at.isPresent()) {
            // A decompiled game has no folder for its sources until something is saved.
            Files.createDirectories(requireNonNull(at.get().toAbsolutePath().getParent()));
            changed.write(at.get());
        }
        latest = changed;
    }

    /** The last that could be read. */
    WordList latest() {
        return latest;
    }
}
