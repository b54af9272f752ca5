package lamplight.project.saving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lamplight.project.OpenGames;
import lamplight.project.OpenText;
import lamplight.text.Encoding;
import lamplight.text.Origin;
import lamplight.text.StoredText;

/** An open text as it stood at one moment, for the disk's thread to work on. */
record TabContent(
        OpenText text, Origin origin, Optional<Path> file, String content, StoredText stored, Encoding encoding) {
    static TabContent of(OpenText text) {
        return new TabContent(
                text,
                text.origin().get(),
                text.file(),
                text.text(),
                text.stored(),
                text.encoding().get());
    }

    static List<TabContent> ofAll(List<OpenText> texts) {
        return texts.stream().map(TabContent::of).toList();
    }

    StoredText toStore() throws IOException {
        return stored.edited(content, encoding);
    }

    /** Whether the text is still open, and has not been saved or reloaded since. */
    boolean isCurrentIn(OpenGames games) {
        return games.isOpen(text) && text.file().equals(file) && text.stored().equals(stored);
    }
}
