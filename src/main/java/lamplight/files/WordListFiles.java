package lamplight.files;

import java.nio.file.Path;
import lamplight.language.Analysis;
import lamplight.text.Source;

/** A game's word list, which lies beside its main file and has that file's whole name, as in {@code cave.gru.words}. */
public final class WordListFiles {
    /** What the file starts with. */
    public static final String TITLE = "Lamplight word list";

    private static final String EXTENSION = "words";

    private WordListFiles() {}

    /** For a game that has been saved. */
    public static Path of(Analysis game) {
        return beside(Path.of(game.mainSource().origin().path()));
    }

    public static Path beside(Path mainFile) {
        return mainFile.resolveSibling(mainFile.getFileName() + "." + EXTENSION);
    }

    static boolean isWordList(Source file) {
        return file.origin().extension().equals(EXTENSION) || file.text().startsWith(TITLE);
    }
}
