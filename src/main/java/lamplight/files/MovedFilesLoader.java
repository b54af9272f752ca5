package lamplight.files;

import java.awt.Image;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.language.SourceLoader;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/**
 * Shows a game's folder as it will be once its renames are saved.
 *
 * @param main the game's main file, from which the paths of moved files start
 */
public record MovedFilesLoader(SourceLoader disk, Path main, MovedFiles moved) implements SourceLoader {
    @Override
    public boolean has(Source from, String path) {
        return fileAt(path).filter(moved::concerns).map(moved::exists).orElseGet(() -> disk.has(from, path));
    }

    @Override
    public boolean isLinkedOutside(Source from, String path) {
        return disk.isLinkedOutside(
                from,
                fileAt(path)
                        .filter(moved::concerns)
                        .map(file -> moved.locate(file).toString())
                        .orElse(path));
    }

    @Override
    public List<String> list(Source from, String folder) {
        return fileAt(folder).stream()
                .flatMap(parent -> Stream.concat(
                        disk.list(from, folder).stream().filter(name -> !moved.isVacated(parent.resolve(name))),
                        moved.onDisk().keySet().stream()
                                .filter(file -> file.startsWith(parent) && !file.equals(parent))
                                .map(file -> file.getName(parent.getNameCount()).toString())))
                .distinct()
                .sorted()
                .toList();
    }

    private Optional<Path> fileAt(String path) {
        return Folders.beside(main, path);
    }

    @Override
    public Source load(Source from, String path) throws UnreadableException {
        return disk.load(from, path);
    }

    @Override
    public Origin originOf(Source from, String path) throws UnreadableException {
        return disk.originOf(from, path);
    }

    @Override
    public byte[] bytes(Source from, String path) throws UnreadableException {
        return disk.bytes(from, path);
    }

    @Override
    public Image decodeImage(byte[] bytes, String name) throws UnreadableException {
        return disk.decodeImage(bytes, name);
    }
}
