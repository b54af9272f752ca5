package lamplight.files;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import lamplight.text.FileAddress;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** Reads the pictures that a game names. Only files in the game's own folder, or below it, are ever opened. */
public final class PictureFiles {
    private static final long MOST_PIXELS = 12_000_000;
    private static final String BASE_64 = ";base64,";

    private PictureFiles() {}

    public static boolean isPicture(Path file) {
        return FileAddress.isPicture(file.toString());
    }

    /** The bytes of a picture that is named as a web page would name it. */
    public static byte[] bytes(Optional<Path> game, MovedFiles moved, String source) throws UnreadableException {
        try {
            if (source.startsWith("data:") && source.contains(BASE_64)) {
                return Base64.getMimeDecoder().decode(source.substring(source.indexOf(BASE_64) + BASE_64.length()));
            }
            Path folder = game.map(Path::toAbsolutePath)
                    .map(Path::getParent)
                    .orElseThrow(() -> new UnreadableException("The game has no folder yet."));
            Optional<Path> file = FileAddress.pathOf(source)
                    .map(folder::resolve)
                    .map(moved::locate)
                    .filter(OrdinaryFile::exists);
            if (file.isEmpty()) {
                throw new UnreadableException(Wording.quote(source) + " is not a file beside the game.");
            }
            if (!FileNames.real(file.get()).startsWith(FileNames.real(folder))) {
                throw new UnreadableException(
                        Wording.quote(source) + " is linked to a file outside the game's folder.");
            }
            return TextFiles.readBytes(file.get());
        } catch (IllegalArgumentException e) {
            throw new UnreadableException(Wording.quote(source) + " names no picture.", e);
        }
    }

    public static BufferedImage decode(byte[] bytes, String name) throws UnreadableException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new UnreadableException(name + " is not a PNG, JPEG or GIF picture.");
            }
            ImageReader reader = readers.next();
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw new UnreadableException(name + " is too large a picture.");
            }
            return reader.read(0);
        } catch (IOException | RuntimeException e) {
            throw new UnreadableException(name + " is a damaged picture.", e);
        }
    }
}
