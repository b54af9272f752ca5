package lamplight.ide.documents;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import lamplight.files.GameFile;
import lamplight.files.GameFolders;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.language.Publication;
import lamplight.language.PublishedFormat;
import lamplight.language.parsing.ParsedFile;
import lamplight.playtest.PlaytestMark;
import lamplight.playtest.WalkthroughFormat;
import lamplight.project.GameProject;
import lamplight.project.MainFileFinder;
import lamplight.project.analysis.MainFile;
import lamplight.text.Source;
import lamplight.text.StoredText;
import lamplight.text.UnreadableException;

/** Reads a file into a document, and finds its game. It works on the disk's thread. */
record DocumentReader(Languages languages) {
    private static final int LONGEST_LINE = 200_000;

    /** A document, and its game unless it is a game of its own. */
    record Read(OpenDocument document, Optional<MainFile> game) {}

    /** What is known of a game that is open, for a walkthrough that does not lie beside its source. */
    record OpenGame(MainFile main, Optional<String> id) {
        static OpenGame of(GameProject game) {
            Optional<Publication> page = game.analysis().get().flatMap(Analysis::publication);
            return new OpenGame(
                    game.main().get(), page.flatMap(known -> known.details().id()));
        }
    }

    Read read(Path path, Optional<MainFile> known, List<OpenGame> openGames) throws UnreadableException {
        Optional<Read> ofFolder = known.isEmpty() && meansItsFolder(path)
                ? readFolder(Files.isDirectory(path) ? path : requireNonNull(path.getParent()))
                : Optional.empty();
        return ofFolder.isPresent() ? ofFolder.get() : readFile(path, known, openGames);
    }

    private boolean meansItsFolder(Path path) {
        return Files.isDirectory(path)
                || languages.all().stream()
                        .flatMap(language -> language.folderGames().stream())
                        .anyMatch(games -> games.isProjectFile(TextFiles.originOf(path)) && Files.exists(path));
    }

    /** A game that is a folder opens at its first source. Nothing if that has no file and cannot be recovered. */
    private Optional<Read> readFolder(Path folder) throws UnreadableException {
        Optional<GameFolders.Found> found = GameFolders.find(folder, languages)
                .filter(game -> Files.exists(game.firstSource())
                        || GameFolders.unwritten(game.firstSource(), game.language())
                                .isPresent());
        if (found.isEmpty()) {
            return Optional.empty();
        }
        MainFile main = MainFile.of(found.get().mainFile(), found.get().language());
        return Optional.of(readIn(main, found.get().firstSource()));
    }

    private static Read readIn(MainFile game, Path path) throws UnreadableException {
        return new Read(document(path, game.language(), GameFolders.read(path, game.language())), Optional.of(game));
    }

    private Read readFile(Path path, Optional<MainFile> known, List<OpenGame> openGames) throws UnreadableException {
        Optional<MainFile> game = known.or(() -> new MainFileFinder(languages).find(path));
        if (game.isEmpty() && WalkthroughFiles.isWalkthrough(path)) {
            game = Optional.of(gameOfStrayWalkthrough(path, openGames));
        }
        if (game.isPresent()) {
            return readIn(game.get(), path);
        }
        GameFile file = GameFile.read(path, languages);
        // A file such as VOL.0 stands for its folder too.
        Optional<Read> ofFolder = file.role() == GameFile.Role.ITSELF || Files.isDirectory(path)
                ? Optional.empty()
                : readFolder(requireNonNull(path.getParent()));
        return ofFolder.isPresent() ? ofFolder.get() : new Read(readAlone(file), Optional.empty());
    }

    /** A playtester's says whose it is. Any other goes by its name. */
    private static MainFile gameOfStrayWalkthrough(Path path, List<OpenGame> openGames) throws UnreadableException {
        String text = TextFiles.read(path).text();
        Optional<String> id = PlaytestMark.in(text).flatMap(PlaytestMark::gameId);
        Stream<OpenGame> byId =
                openGames.stream().filter(game -> id.isPresent() && game.id().equals(id));
        Stream<OpenGame> byName = openGames.stream()
                .filter(game -> id.isEmpty() || game.id().isEmpty())
                .filter(game -> WalkthroughFiles.isOf(
                        game.main()
                                .location()
                                .orElse(Path.of(game.main().origin().fileName())),
                        path));
        return Stream.concat(byId, byName)
                .map(OpenGame::main)
                .filter(main -> WalkthroughFormat.isFor(text, main.language()))
                .findFirst()
                .orElseThrow(() -> new UnreadableException(
                        path + " is a walkthrough, and its game's source is not beside it. Open the game first."));
    }

    private static OpenDocument readAlone(GameFile file) throws UnreadableException {
        Path path = file.path();
        if (file.standsIn()) {
            return imported(file, file.source().text());
        }
        if (!file.kind().published()) {
            return document(path, file.language(), file.stored());
        }
        PublishedFormat.Contents contents = file.contents().orElseThrow();
        String text = contents.sourceText().orElseThrow(() -> {
            Diagnostic why = contents.diagnostics().get(0);
            return new UnreadableException(path + ", line " + why.span().line() + ": " + why.message());
        });
        return imported(file, text);
    }

    private static OpenDocument imported(GameFile file, String text) {
        OpenDocument document = OpenDocument.untitled(file.language(), text, UUID.randomUUID());
        document.markImportedFrom(file.path());
        return document;
    }

    /** It refuses a text that the editor could neither hold nor draw. */
    private static OpenDocument document(Path path, Language language, StoredText stored) throws UnreadableException {
        Source source = new Source(TextFiles.originOf(path), stored.text());
        if (source.lineOf(source.text().length()) > ParsedFile.MOST_LINES) {
            throw new UnreadableException(path + " has more than " + ParsedFile.MOST_LINES
                    + " lines, which is the most that Lamplight opens.");
        }
        for (int start = 0; start < source.text().length(); start = source.endOfLine(start) + 1) {
            if (source.endOfLine(start) - start > LONGEST_LINE) {
                throw new UnreadableException(
                        "%s, line %d, has more than %d characters, which is the most that the editor shows."
                                .formatted(path, source.lineOf(start), LONGEST_LINE));
            }
        }
        return OpenDocument.of(path, language, stored);
    }
}
