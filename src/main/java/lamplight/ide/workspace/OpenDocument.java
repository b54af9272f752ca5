package lamplight.ide.workspace;

import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import javax.swing.text.BadLocationException;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.ui.Listeners;
import lamplight.language.Analysis;
import lamplight.language.Language;
import lamplight.language.TextFormat;
import lamplight.language.page.PageFileSyntax;
import lamplight.playtest.WalkthroughSyntax;
import lamplight.project.OpenText;
import lamplight.project.analysis.MainFile;
import lamplight.prose.SpellingReport;
import lamplight.tasks.Property;
import lamplight.tasks.Signal;
import lamplight.text.Encoding;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.StoredText;
import lamplight.text.TextChange;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.jspecify.annotations.Nullable;

/** A text that is open in a tab. It belongs to the event thread. */
public final class OpenDocument implements OpenText {
    private final Language language;
    private final TextFormat format;
    private final RSyntaxDocument content;
    private final Property<Boolean> modified = new Property<>(false);
    private final Property<Optional<Analysis>> analysis = new Property<>(Optional.empty());
    private final Property<Optional<SpellingReport>> spelling = new Property<>(Optional.empty());
    private final Property<Encoding> encoding;
    private final Property<Origin> origin;
    private final Signal<OpenDocument> edits = new Signal<>();
    private final UUID id;
    private Optional<Path> file;
    private Optional<Path> importedFrom = Optional.empty();
    private StoredText stored;
    private boolean missing;
    private Optional<UndoHistory> history = Optional.empty();
    private @Nullable String snapshot;

    /** This fills the editor's model, which is slow for a large file, and may be done on any thread. */
    private OpenDocument(
            Language language, TextFormat format, UUID id, Origin origin, Optional<Path> file, StoredText stored) {
        this.format = format;
        this.id = id;
        this.language = language;
        this.origin = new Property<>(origin);
        this.file = file;
        this.stored = stored;
        this.encoding = new Property<>(stored.encoding());
        this.content = HighlightedText.create(format);
        replace(0, 0, stored.text());
        snapshot = stored.text();
        Listeners.onEdit(content, this::edited);
        encoding.onChange(this::updateModified);
    }

    /** A source in a language, or a walkthrough, style sheet or script for a game in it. */
    public static OpenDocument of(Path file, Language language, StoredText stored) {
        Source source = new Source(TextFiles.originOf(file), stored.text());
        TextFormat format = WalkthroughFiles.isWalkthrough(file)
                ? new WalkthroughSyntax()
                : PageFileSyntax.of(source.origin()).orElseGet(() -> language.formatOf(source));
        return new OpenDocument(
                language, format, UUID.randomUUID(), TextFiles.originOf(file), Optional.of(file), stored);
    }

    /** A text with no file yet. Until it is edited, there is nothing in it to lose. */
    public static OpenDocument untitled(Language language, String text, UUID id) {
        Source source = new Source(new Origin("Untitled"), text);
        return new OpenDocument(
                language, language.formatOf(source), id, source.origin(), Optional.empty(), StoredText.of(text));
    }

    public void markImportedFrom(Path original) {
        importedFrom = Optional.of(original);
    }

    /** The finished game that this source was recovered from. */
    public Optional<Path> importedFrom() {
        return importedFrom;
    }

    private void edited() {
        snapshot = null;
        updateModified();
        edits.send(this);
    }

    private void updateModified() {
        modified.set(missing || hasOwnEdits());
    }

    @Override
    public boolean hasOwnEdits() {
        boolean sameText = content.getLength() == stored.text().length() && text().equals(stored.text());
        return !sameText || encoding.get() != stored.encoding();
    }

    @Override
    public void markMissing() {
        missing = true;
        updateModified();
    }

    @Override
    public void markStored(Path where, StoredText what) {
        file = Optional.of(where);
        stored = what;
        missing = false;
        origin.set(TextFiles.originOf(where));
        updateModified();
    }

    @Override
    public String text() {
        if (snapshot == null) {
            try {
                snapshot = content.getText(0, content.getLength());
            } catch (BadLocationException e) {
                throw new IllegalStateException(e);
            }
        }
        return snapshot;
    }

    @Override
    public boolean isMissing() {
        return missing;
    }

    public void undoWith(UndoHistory editor) {
        history = Optional.of(editor);
    }

    @Override
    public void forgetUndoSteps() {
        history.ifPresent(UndoHistory::discardAllEdits);
    }

    /** Only what differs is touched, so that the view stays put. */
    @Override
    public void replaceText(String text) {
        if (!text.equals(text())) {
            TextChange change = TextChange.between(text(), text);
            Runnable edit =
                    () -> replace(change.start(), change.oldEnd(), text.substring(change.start(), change.newEnd()));
            history.ifPresentOrElse(steps -> steps.editAtomically(edit), edit);
        }
    }

    public void replace(int start, int end, String replacement) {
        try {
            content.replace(start, end - start, replacement, null);
        } catch (BadLocationException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** This document's text as the latest analysis saw it, if that is still the text. */
    public Optional<Source> analysedSource() {
        return analysis.get().stream()
                .flatMap(each -> each.sources().stream())
                .filter(source ->
                        source.origin().equals(origin.get()) && source.text().equals(text()))
                .findFirst();
    }

    /** The file, or the one that it was imported from. Choosers start there, and pictures are looked for there. */
    public Optional<Path> location() {
        return file.or(() -> importedFrom);
    }

    public UUID id() {
        return id;
    }

    @Override
    public TextFormat format() {
        return format;
    }

    @Override
    public Language language() {
        return language;
    }

    public boolean isSource() {
        return !(format instanceof WalkthroughSyntax || format instanceof PageFileSyntax);
    }

    public RSyntaxDocument content() {
        return content;
    }

    @Override
    public Optional<Path> file() {
        return file;
    }

    @Override
    public StoredText stored() {
        return stored;
    }

    @Override
    public Property<Origin> origin() {
        return origin;
    }

    @Override
    public Property<Encoding> encoding() {
        return encoding;
    }

    @Override
    public Property<Boolean> modified() {
        return modified;
    }

    /** The latest analysis of the game that this text belongs to. */
    public Property<Optional<Analysis>> analysis() {
        return analysis;
    }

    /** The latest check of that game's spelling. */
    public Property<Optional<SpellingReport>> spelling() {
        return spelling;
    }

    public Signal<OpenDocument> edits() {
        return edits;
    }

    @Override
    public void onEdit(Runnable listener) {
        edits.listen(edited -> listener.run());
    }

    @Override
    public Optional<MainFile> asMainFile() {
        UUID key = location().map(path -> MainFile.keyOf(path, language)).orElse(id);
        return isSource()
                ? Optional.of(new MainFile(language, origin.get(), file, importedFrom, key))
                : Optional.empty();
    }
}
