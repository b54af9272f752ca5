package lamplight.ide.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lamplight.files.GameFile;
import lamplight.files.Product;
import lamplight.files.Sample;
import lamplight.files.TextFiles;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Diagnostic;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.language.PublishedFormat;
import lamplight.language.parsing.ParsedFile;
import lamplight.tasks.Signal;
import lamplight.tasks.Worker;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** Makes documents: new ones, and those read from files. */
public final class DocumentOpener {
    private static final int LONGEST_LINE = 200_000;

    private final Workspace workspace;
    private final Languages languages;
    private final Worker disk;
    private final Dialogs dialogs;
    private final Signal<Path> filesOpened = new Signal<>();

    public DocumentOpener(Workspace workspace, Languages languages, Worker disk, Dialogs dialogs) {
        this.workspace = workspace;
        this.languages = languages;
        this.disk = disk;
        this.dialogs = dialogs;
    }

    /** A language whose games are folders starts from its sample. */
    public void newGame(Language language) {
        Sample.all().stream()
                .filter(sample -> !sample.companions().isEmpty() && language.claims(new Origin(sample.file())))
                .findFirst()
                .ifPresentOrElse(
                        this::openSample,
                        () -> openCopy(
                                language,
                                "Untitled",
                                "samples/starter." + language.extensions().get(0)));
    }

    public void openSample(Sample sample) {
        Origin origin = new Origin(sample.file());
        if (sample.companions().isEmpty()) {
            openCopy(languages.byExtension(origin).orElseThrow().language(), origin.stem(), "samples/" + sample.file());
            return;
        }
        dialogs.chooseFolder("Where Should the Game's Folder Go?", Optional.empty())
                .ifPresent(parent -> disk.attempt(
                        () -> sample.copyInto(parent),
                        this::open,
                        reason -> dialogs.error(
                                "Not Copied", "The game could not be put in " + parent + ": " + reason + ".")));
    }

    public void chooseFolder() {
        dialogs.chooseFolder("Open a Compiled Game", Optional.empty()).ifPresent(this::open);
    }

    /** Opens a text that is packed with the program, as a new game. */
    private void openCopy(Language language, String stem, String resource) {
        disk.compute(
                () -> OpenDocument.untitled(language, Product.text(resource)), document -> addUntitled(document, stem));
    }

    public void addUntitled(OpenDocument document, String stem) {
        document.origin().set(new Origin(workspace.unusedName(stem, document.language())));
        workspace.add(document);
    }

    public void choose() {
        List<String> extensions = languages.all().stream()
                .flatMap(language ->
                        Stream.concat(language.extensions().stream(), language.publishedExtensions().stream()))
                .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                .toList();
        Optional<Path> near = workspace.active().get().flatMap(OpenDocument::location);
        dialogs.chooseFilesToOpen("Open", new Dialogs.FileType("Adventure games", extensions), near)
                .forEach(this::open);
    }

    public void open(Path file) {
        open(file, unused -> {});
    }

    public void open(Path file, Consumer<OpenDocument> then) {
        open(file, then, message -> dialogs.error("Cannot Open the File", message));
    }

    public void open(Path file, Consumer<OpenDocument> then, Consumer<String> failed) {
        Path absolute = file.toAbsolutePath().normalize();
        List<Path> openFiles = workspace.documents().stream()
                .flatMap(document -> document.file().stream())
                .toList();
        disk.attempt(
                () -> read(openFiles.stream()
                        .filter(other -> TextFiles.isSameFile(other, absolute))
                        .findFirst()
                        .orElse(absolute)),
                document -> {
                    then.accept(show(document, absolute));
                    filesOpened.send(absolute);
                },
                failed);
    }

    /** A file that is open already, by this name or through a link, keeps its one tab. */
    private OpenDocument show(OpenDocument read, Path file) {
        if (read.file().isEmpty()) {
            addUntitled(
                    read, TextFiles.originOf(read.importedFrom().orElse(file)).stem());
            return read;
        }
        Optional<OpenDocument> open = workspace.find(read.origin().get());
        open.ifPresentOrElse(workspace::activate, () -> workspace.add(read));
        return open.orElse(read);
    }

    private OpenDocument read(Path path) throws UnreadableException {
        GameFile file = GameFile.read(path, languages);
        refuseIfTooLarge(file);
        if (file.standsIn()) {
            return imported(file, file.source().text());
        }
        if (!file.kind().published()) {
            return OpenDocument.of(file);
        }
        PublishedFormat.Contents contents = file.contents().orElseThrow();
        String text = contents.sourceText().orElseThrow(() -> {
            Diagnostic why = contents.diagnostics().get(0);
            return new UnreadableException(path + ", line " + why.span().line() + ": " + why.message());
        });
        return imported(file, text);
    }

    private static OpenDocument imported(GameFile file, String text) {
        OpenDocument document = OpenDocument.untitled(file.language(), text);
        document.markImportedFrom(file.path());
        return document;
    }

    /** The editor could neither hold nor draw such a text. A finished game is not shown as it stands, so it may be anything. */
    private static void refuseIfTooLarge(GameFile file) throws UnreadableException {
        Source source = file.source();
        if (file.kind().published()) {
            return;
        }
        if (source.lineOf(source.text().length()) > ParsedFile.MOST_LINES) {
            throw new UnreadableException(file.path() + " has more than " + ParsedFile.MOST_LINES
                    + " lines, which is the most that Lamplight opens.");
        }
        for (int start = 0; start < source.text().length(); start = source.endOfLine(start) + 1) {
            if (source.endOfLine(start) - start > LONGEST_LINE) {
                throw new UnreadableException(
                        "%s, line %d, has more than %d characters, which is the most that the editor shows."
                                .formatted(file.path(), source.lineOf(start), LONGEST_LINE));
            }
        }
    }

    /** Each file that the author opens. */
    public Signal<Path> filesOpened() {
        return filesOpened;
    }
}
