package lamplight.project;

import java.nio.file.Path;
import java.util.List;
import lamplight.files.Folders;
import lamplight.files.MovedFiles;
import lamplight.language.Analysis;
import lamplight.project.walkthroughs.WalkthroughTexts;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/**
 * The files that a game is made of.
 *
 * @param sources the main file first
 * @param data its pictures and other resources
 */
public record GameFiles(List<Origin> sources, List<DataFile> data, List<Path> walkthroughs) {
    /**
     * A file that the game names, which may not be there.
     *
     * @param onDisk another path, while a rename that moves the file is not saved
     */
    public record DataFile(Path path, Path onDisk, boolean exists) {}

    static GameFiles of(Analysis analysis, WalkthroughTexts texts) throws UnreadableException {
        MovedFiles moved = texts.open().moved();
        List<DataFile> data = texts.main().location().stream()
                .flatMap(location ->
                        analysis.dataFiles().stream().flatMap(path -> Folders.beside(location, path).stream()))
                .distinct()
                .map(path -> new DataFile(path, moved.locate(path), moved.exists(path)))
                .toList();
        return new GameFiles(analysis.sources().stream().map(Source::origin).toList(), data, texts.files());
    }
}
