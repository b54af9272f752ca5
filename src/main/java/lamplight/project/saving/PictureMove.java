package lamplight.project.saving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import lamplight.files.BusyFiles;
import lamplight.files.FileBatch;
import lamplight.files.MovedFiles;
import lamplight.files.NearbyGames;
import lamplight.files.OrdinaryFile;
import lamplight.project.analysis.MainFile;

/** Gives a game's pictures the names that a rename has given them. Each is copied first, so that a crash loses none. */
record PictureMove(MovedFiles moved, MainFile game, NearbyGames others) {
    private static final Logger LOG = Logger.getLogger(PictureMove.class.getName());

    void addNewFilesTo(FileBatch batch) throws IOException {
        for (Map.Entry<Path, Path> picture : moved.onDisk().entrySet()) {
            boolean isFree = !Files.exists(picture.getKey()) || moved.onDisk().containsValue(picture.getKey());
            if (isFree && OrdinaryFile.exists(picture.getValue())) {
                batch.addWithFolders(picture.getKey(), Files.readAllBytes(picture.getValue()));
            }
        }
    }

    /** A picture keeps its old name too if another game in the folder shows it, as the original of a copy does. */
    void deleteOldFiles() {
        if (moved.onDisk().isEmpty()) {
            return;
        }
        Set<Path> stillUsed = others.filesOfGamesBeside(game.location().orElseThrow());
        moved.onDisk().forEach((now, old) -> {
            try {
                boolean isCopied = !Files.isSameFile(old, now) && Files.mismatch(old, now) < 0;
                if (isCopied && moved.isVacated(old) && !stillUsed.contains(old)) {
                    BusyFiles.deleteIfExists(old);
                }
            } catch (IOException e) {
                LOG.log(Level.WARNING, "A picture that has been renamed keeps its old name too", e);
            }
        });
    }
}
