package lamplight.ide.documents;

import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import lamplight.files.GameFile;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.Diagnostic;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.language.PublishedFormat;
import lamplight.language.parsing.ParsedFile;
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

    /** {@code likely} is the game that a walkthrough is taken for if none is found beside it. */
    Read read(Path path, Optional<MainFile> known, Optional<MainFile> likely) throws UnreadableException {
        Optional<MainFile> game =
                known.or(() -> new MainFileFinder(languages).find(path)).or(() -> likely);
        if (game.isPresent()) {
            Language language = game.get().language();
            return new Read(document(path, language, TextFiles.read(path, language)), game);
        }
        if (WalkthroughFiles.isWalkthrough(path)) {
            throw new UnreadableException(
                    path + " is a walkthrough, and its game's source is not beside it. Open the game first.");
        }
        return new Read(readAlone(path), Optional.empty());
    }

    private OpenDocument readAlone(Path path) throws UnreadableException {
        GameFile file = GameFile.read(path, languages);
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
