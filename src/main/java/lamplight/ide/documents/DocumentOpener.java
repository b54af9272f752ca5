package lamplight.ide.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import lamplight.files.NewGames;
import lamplight.files.Sample;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.project.GameProject;
import lamplight.project.analysis.MainFile;
import lamplight.tasks.Signal;
import lamplight.tasks.Worker;
import lamplight.text.Origin;

/** Makes documents: new ones, and those read from files. */
public final class DocumentOpener {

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
        dialogs.chooseFolder("Open a Game's Folder", Optional.empty()).ifPresent(this::open);
    }

    /** Opens a text that is packed with the program, as a new game. */
    private void openCopy(Language language, String stem, String resource) {
        disk.compute(
                () -> OpenDocument.untitled(language, NewGames.copyOf(resource, language), UUID.randomUUID()),
                document -> addUntitled(document, stem));
    }

    public void addUntitled(OpenDocument document, String stem) {
        document.origin().set(new Origin(workspace.unusedName(stem, document.language())));
        workspace.add(document, document.asMainFile().orElseThrow());
    }

    public void choose() {
        Stream<String> ofGames = languages.all().stream()
                .flatMap(language ->
                        Stream.concat(language.extensions().stream(), language.publishedExtensions().stream()));
        List<String> extensions = Stream.concat(ofGames, Stream.of(WalkthroughFiles.EXTENSION))
                .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                .toList();
        Optional<Path> near = workspace.active().get().flatMap(OpenDocument::location);
        dialogs.chooseFilesToOpen("Open", new Dialogs.FileType("Adventure games", extensions), near)
                .forEach(this::open);
    }

    /** Opens a file that the author has asked for. */
    public void open(Path file) {
        Runnable open = () ->
                open(file, document -> filesOpened.send(file.toAbsolutePath().normalize()));
        if (WalkthroughFiles.isWalkthrough(file)) {
            // Its game may be among the files that were asked for with it, so those are read first.
            SwingUtilities.invokeLater(() -> disk.compute(() -> open, Runnable::run));
        } else {
            open.run();
        }
    }

    void open(Path file, Consumer<OpenDocument> then) {
        open(file, Optional.empty(), then, this::report);
    }

    /** Opens one of a game's own files. */
    public void openIn(GameProject game, Path file, Consumer<OpenDocument> then) {
        open(file, Optional.of(game.main().get()), then, this::report);
    }

    private void report(String message) {
        dialogs.error("Cannot Open the File", message);
    }

    /** The file's game is looked for, unless it is given or is open already. */
    public void open(Path file, Optional<MainFile> game, Consumer<OpenDocument> then, Consumer<String> failed) {
        Path absolute = file.toAbsolutePath().normalize();
        List<Path> openFiles = workspace.documents().stream()
                .flatMap(document -> document.file().stream())
                .toList();
        Optional<MainFile> known = game.or(() -> workspace
                .games()
                .gameContaining(
                        TextFiles.originOf(absolute), workspace.activeGame().get())
                .map(open -> open.main().get()));
        List<DocumentReader.OpenGame> openGames = workspace.games().all().stream()
                .map(DocumentReader.OpenGame::of)
                .toList();
        disk.attempt(
                () -> new DocumentReader(languages).read(sameAmong(openFiles, absolute), known, openGames),
                read -> then.accept(show(read)),
                failed);
    }

    /** A file that is open already, by this name or through a link, keeps its one tab. */
    private static Path sameAmong(List<Path> openFiles, Path file) {
        return openFiles.stream()
                .filter(other -> TextFiles.isSameFile(other, file))
                .findFirst()
                .orElse(file);
    }

    private OpenDocument show(DocumentReader.Read read) {
        OpenDocument document = read.document();
        Optional<OpenDocument> open = workspace.documents().stream()
                .filter(other ->
                        other.file().equals(document.file()) && other.location().equals(document.location()))
                .findFirst();
        if (open.isPresent()) {
            workspace.activate(open.get());
            return open.get();
        }
        if (document.file().isEmpty()) {
            addUntitled(
                    document,
                    TextFiles.originOf(document.location().orElseThrow()).stem());
        } else {
            workspace.add(document, read.game().or(document::asMainFile).orElseThrow());
        }
        return document;
    }

    /** Each file that the author opens. */
    public Signal<Path> filesOpened() {
        return filesOpened;
    }
}
