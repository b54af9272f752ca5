package lamplight.ide.documents;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.logging.Level;
import java.util.logging.Logger;
import lamplight.files.GameFolders;
import lamplight.files.SafeWriter;
import lamplight.files.TextFiles;
import lamplight.files.VersionStore;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Language;
import lamplight.language.TextFormat;
import lamplight.tasks.Signal;
import lamplight.tasks.Worker;
import lamplight.text.Encoding;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.StoredText;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** Saves documents, and keeps what their files held. */
public final class DocumentSaver {
    private static final String SAVE = "Save";

    private static final String CANCEL = "Cancel";
    private static final Logger LOG = Logger.getLogger(DocumentSaver.class.getName());

    private record WaitingSave(Path file, AfterSaving then) {}

    private final Workspace workspace;
    private final Worker disk;
    private final Dialogs dialogs;
    private final VersionStore versions;
    private final Signal<Path> filesSaved = new Signal<>();

    /** The documents that are being written, each with the saves that wait their turn. */
    private final Map<OpenDocument, Deque<WaitingSave>> writing = new HashMap<>();

    /** Documents that hold parts of one change, which would be broken if only some were on disk. */
    private final List<List<OpenDocument>> groups = new ArrayList<>();

    public DocumentSaver(Workspace workspace, Worker disk, Dialogs dialogs, VersionStore versions) {
        this.versions = versions;
        this.workspace = workspace;
        this.disk = disk;
        this.dialogs = dialogs;
        workspace.closed().listen(document -> groups.forEach(group -> group.remove(document)));
    }

    public void save(OpenDocument document, AfterSaving then) {
        document.file().ifPresentOrElse(file -> write(document, file, then), () -> saveAs(document, then));
    }

    public void saveAs(OpenDocument document, AfterSaving then) {
        Language language = document.language();
        TextFormat format = document.format();
        Dialogs.FileType type =
                new Dialogs.FileType(format.name() + (document.isSource() ? " source" : ""), format.extensions());
        Optional<Path> chosen = dialogs.chooseFileToWrite(
                "Save As", type, document.location(), document.origin().get().stem());
        if (chosen.isEmpty()) {
            then.giveUp().run();
            return;
        }
        Path file = chosen.get().toAbsolutePath().normalize();
        Origin origin = TextFiles.originOf(file);
        if (language.publishedExtensions().contains(origin.extension())
                || document.importedFrom().equals(Optional.of(file))) {
            dialogs.error(
                    "Not Saved",
                    "%s is a name for a finished game, and this is source. End the name in .%s."
                            .formatted(origin.fileName(), format.extensions().get(0)));
            then.giveUp().run();
            return;
        }
        List<Path> inOtherTabs = workspace.documents().stream()
                .filter(other -> !other.equals(document))
                .flatMap(other -> other.file().stream())
                .toList();
        disk.compute(() -> inOtherTabs.stream().anyMatch(other -> TextFiles.isSameFile(other, file)), isOpen -> {
            if (isOpen) {
                dialogs.error(
                        "Not Saved",
                        origin.fileName() + " is open in another tab. Close that tab, or choose another name.");
                then.giveUp().run();
            } else {
                write(document, file, then);
            }
        });
    }

    /** The next time that one of these is saved, so are the others. */
    public void saveTogether(List<OpenDocument> documents) {
        groups.add(new ArrayList<>(documents));
    }

    public void saveAll(AfterSaving then) {
        saveEach(workspace.documents().iterator(), then);
    }

    private void saveEach(Iterator<OpenDocument> documents, AfterSaving then) {
        while (documents.hasNext()) {
            OpenDocument document = documents.next();
            if (document.modified().get()) {
                save(document, then.precededBy(() -> saveEach(documents, then)));
                return;
            }
        }
        then.proceed().run();
    }

    private void saveGroupsOf(OpenDocument saved, AfterSaving then) {
        List<OpenDocument> others = groups.stream()
                .filter(group -> group.contains(saved))
                .flatMap(List::stream)
                .filter(other -> !other.equals(saved) && other.file().isPresent())
                .toList();
        groups.removeIf(group -> group.contains(saved));
        saveEach(others.iterator(), then);
    }

    private void write(OpenDocument document, Path file, AfterSaving then) {
        Deque<WaitingSave> waiting = writing.get(document);
        if (waiting != null) {
            waiting.add(new WaitingSave(file, then));
            return;
        }
        if (!agreeOnEncoding(document)) {
            then.giveUp().run();
            return;
        }
        StoredText before = document.stored();
        boolean isOwnFile = document.file().equals(Optional.of(file));
        writing.put(document, new ArrayDeque<>());
        disk.compute(() -> isOwnFile && holdsOtherText(file, before), changedElsewhere -> {
            if (!changedElsewhere || agreeToOverwrite(document)) {
                store(document, file, then);
            } else {
                finishWriting(document);
                then.giveUp().run();
            }
        });
    }

    private static boolean holdsOtherText(Path file, StoredText expected) {
        try {
            return Files.size(file) > 0 && !expected.hasBytes(TextFiles.readBytes(file));
        } catch (UnreadableException | IOException e) {
            return false;
        }
    }

    private boolean agreeToOverwrite(OpenDocument document) {
        String question = document.title()
                + " has just been changed by another program. If you save, their text stays under File ▸ Earlier Versions.";
        return dialogs.ask("Changed Elsewhere", question, SAVE, CANCEL).equals(Optional.of(SAVE));
    }

    /** A character that the encoding cannot hold is never written as a question mark. */
    private boolean agreeOnEncoding(OpenDocument document) {
        Encoding encoding = document.encoding().get();
        OptionalInt offset = document.hasOwnEdits() ? encoding.firstUnwritable(document.text()) : OptionalInt.empty();
        if (offset.isEmpty()) {
            return true;
        }
        Source source = new Source(document.origin().get(), document.text());
        String character = Character.toString(source.text().codePointAt(offset.getAsInt()));
        String question = "%s cannot hold the character %s on line %d. UTF-8 holds every character."
                .formatted(encoding.label(), Wording.quote(character), source.lineOf(offset.getAsInt()));
        boolean agreed = dialogs.ask("Change the Encoding", question, "Save as UTF-8", CANCEL)
                .filter(answer -> !answer.equals(CANCEL))
                .isPresent();
        if (agreed) {
            // Without its mark, a file would be read back in its language's own encoding.
            document.encoding().set(document.format().encoding().isPresent() ? Encoding.UTF_8_BOM : Encoding.UTF_8);
        }
        return agreed;
    }

    private void store(OpenDocument document, Path file, AfterSaving then) {
        String text = document.text();
        StoredText before = document.stored();
        Encoding encoding = document.encoding().get();
        disk.attempt(
                () -> {
                    StoredText after = before.edited(text, encoding);
                    keepVersion(file);
                    if (GameFolders.unwritten(file, document.language()).isPresent()) {
                        Files.createDirectories(requireNonNull(file.getParent()));
                    }
                    SafeWriter.write(file, after.bytes());
                    return after;
                },
                stored -> {
                    document.markStored(file, stored);
                    filesSaved.send(file);
                    finishWriting(document);
                    saveGroupsOf(document, then);
                },
                reason -> {
                    List<WaitingSave> dropped = takeWaiting(document);
                    dialogs.error(
                            "Not Saved",
                            "%s could not be saved: %s.\n\nYour text is still in the editor, and the file is as it was. File ▸ Save As can put it somewhere else."
                                    .formatted(file, reason));
                    then.giveUp().run();
                    dropped.forEach(waiting -> waiting.then().giveUp().run());
                });
    }

    private void finishWriting(OpenDocument document) {
        takeWaiting(document).forEach(waiting -> write(document, waiting.file(), waiting.then()));
    }

    private List<WaitingSave> takeWaiting(OpenDocument document) {
        return List.copyOf(requireNonNull(writing.remove(document)));
    }

    private void keepVersion(Path file) {
        try {
            versions.keep(file);
        } catch (IOException e) {
            LOG.log(Level.WARNING, "The earlier version could not be kept, but the save goes ahead", e);
        }
    }

    public Signal<Path> filesSaved() {
        return filesSaved;
    }
}
