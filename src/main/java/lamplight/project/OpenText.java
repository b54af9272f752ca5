package lamplight.project;

import java.nio.file.Path;
import java.util.Optional;
import lamplight.language.Language;
import lamplight.language.TextFormat;
import lamplight.project.analysis.MainFile;
import lamplight.tasks.Property;
import lamplight.text.Encoding;
import lamplight.text.Origin;
import lamplight.text.StoredText;

/** A text that is open for editing, and so may be newer than its file. It belongs to the event thread. */
public interface OpenText {
    Property<Origin> origin();

    Optional<Path> file();

    /** The language of its game. */
    Language language();

    TextFormat format();

    String text();

    /** What its file held when that was last read or written. */
    StoredText stored();

    Property<Encoding> encoding();

    /** Whether the author has changed it since it was last read or written. */
    boolean hasOwnEdits();

    /** Whether closing it would lose anything. */
    Property<Boolean> modified();

    void onEdit(Runnable listener);

    /** Replaces the whole text, as one step for Undo. */
    void replaceText(String text);

    void forgetUndoSteps();

    /** Records what is now on disk, and where. */
    void markStored(Path where, StoredText what);

    /** Records that the file no longer holds the text, which is then as precious as an edit. */
    void markMissing();

    boolean isMissing();

    /** What it would be as a game of its own. Only a source can be one. */
    Optional<MainFile> asMainFile();

    default String title() {
        return origin().get().fileName();
    }

    /** Takes on what the file now holds. Undo brings the former text back. */
    default void reload(StoredText stored) {
        replaceText(stored.text());
        encoding().set(stored.encoding());
        file().ifPresent(file -> markStored(file, stored));
    }
}
